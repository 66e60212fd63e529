#include "ebbttl/syntax/words.h"

#include <string.h>

/* Each symbol, with the characters that look the same in print. */
static const char *const symbols[][4] = {
    {"¬", "￢"}, {"∧", "⋀"},      {"∨", "⋁"},      {"⊕", "⊻"},       {"⇒", "→", "⟹"}, {"⇔", "↔", "⟺"}, {"∀"},
    {"∃"},       {"□", "◻", "☐"}, {"◇", "◊", "⋄"}, {"○", "◯", "〇"}, {"⊙", "⊚", "◎"}, {"∇", "▽"},
};

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* The usual form of the symbol at `*at`, which is passed; or null. */
static const char *take_symbol(const char **at)
{
    for (size_t k = 0; (unsigned char)**at >= 0x80 && k < COUNT_OF(symbols); k++)
        for (const char *const *form = symbols[k]; *form; form++)
            if (starts_with(*at, *form)) {
                *at += strlen(*form);
                return symbols[k][0];
            }
    return NULL;
}

static bool is_curly_quote(const char *at)
{
    return starts_with(at, "“") || starts_with(at, "”");
}

static bool is_relation_sign(const char *at)
{
    return starts_with(at, "≤") || starts_with(at, "≥") || starts_with(at, "≠");
}

static const char *name_end(const char *at)
{
    for (;;) {
        const char *after = at;
        if (is_letter(*at) || is_digit(*at) || *at == '_' || *at == '\'')
            at++;
        else if (utf8_length(at) > 1 && space_length(at) == 0 && !is_curly_quote(at) && !is_relation_sign(at) &&
                 !take_symbol(&after))
            at += utf8_length(at);
        else
            return at;
    }
}

static Span span_between(const Source *source, const char *begin, const char *end)
{
    return (Span){source, (uint32_t)(begin - source->text), (uint32_t)(end - begin)};
}

/* A temporal symbol is followed by its quantifier, which print sets as a subscript. */
static Lexeme symbol_word(LogicName logic, const Source *source, const char *begin, const char *symbol, const char *end)
{
    const Operator *operation = operator_named(logic, (Slice){symbol, strlen(symbol)}, false);
    if (!operation) {
        const char *after = end + strspn(end, " _");
        const char *quantifier = take_symbol(&after);
        Text both = {0};
        text_format(&both, "%s%s", symbol, quantifier ? quantifier : "");
        operation = operator_named(logic, (Slice){both.items, both.count}, false);
        release(both.items);
        if (!operation)
            fail_at(span_between(source, begin, end), STATUS_ERROR,
                    logic & (LOGIC_EBBTTL | LOGIC_CTL) && !strstr("∀∃", symbol)
                        ? "%s needs ∀ or ∃ after it"
                        : "%s, as it stands here, is no operator of this logic",
                    symbol);
        end = after;
    }
    return (Lexeme){WORD_OPERATOR, span_between(source, begin, end), operation};
}

/* A backslash keeps the closing character from closing an expression; a label has no escapes. */
static Lexeme enclosed_word(const Source *source, const char *begin)
{
    const char *at = begin + 1;
    for (; *at != *begin; at += *begin == '/' && at[0] == '\\' && (at[1] == '/' || at[1] == '\\') ? 2 : 1)
        if (*at == '\n' || *at == '\0')
            fail_at(span_between(source, begin, begin + 1), STATUS_ERROR, "this %c is never closed", *begin);
    return (Lexeme){*begin == '"' ? WORD_QUOTED : WORD_REGEX, span_between(source, begin, at + 1), NULL};
}

static Lexeme next_word(LogicName logic, const Source *source, const char *at)
{
    if (*at == '"' || (*at == '/' && logic == LOGIC_EBBTTL))
        return enclosed_word(source, at);
    if (is_relation_sign(at))
        return (Lexeme){WORD_MARK, span_between(source, at, at + utf8_length(at)), NULL};
    const char *end = at;
    const char *symbol = take_symbol(&end);
    if (symbol)
        return symbol_word(logic, source, at, symbol, end);
    end = starts_with(at, "=>") ? at + 2 : starts_with(at, "<=>") ? at + 3 : name_end(at);
    if (end > at) {
        const Operator *operation = operator_named(logic, (Slice){at, (size_t)(end - at)}, false);
        return (Lexeme){operation ? WORD_OPERATOR : WORD_NAME, span_between(source, at, end), operation};
    }
    if (is_curly_quote(at))
        fail_at(span_between(source, at, at + 3), STATUS_ERROR, "this is a typographic quote; write a plain \"");
    if (utf8_length(at) == 0)
        fail_at(span_between(source, at, at + 1), STATUS_ERROR, "the byte 0x%02X is not UTF-8; save the file as UTF-8",
                (unsigned char)*at);
    bool compares = logic != LOGIC_EBBTTL && strchr("<>=!", *at) && at[1] == '=';
    return (Lexeme){WORD_MARK, span_between(source, at, at + 1 + compares), NULL};
}

const Lexeme *split_words(LogicName logic, const Source *source, Arena *arena)
{
    VECTOR(Lexeme) words = {0};
    const char *last_end = source->text;
    APPEND(arena, words, (Lexeme){WORD_END, span_between(source, last_end, last_end), NULL});
    for (const char *at = source->text; *at;) {
        if (space_length(at) > 0) {
            at += space_length(at);
        } else if (*at == '#') {
            at += strcspn(at, "\n");
        } else {
            APPEND(arena, words, next_word(logic, source, at));
            at += LAST(words).span.length;
            last_end = at;
        }
    }
    APPEND(arena, words, (Lexeme){WORD_END, span_between(source, last_end, last_end), NULL});
    return words.items + 1;
}

bool word_is(const Lexeme *word, const char *text)
{
    const char *own = span_text(word->span);
    if (word->kind == WORD_MARK && is_relation_sign(own))
        return strcmp(text, starts_with(own, "≤") ? "<=" : starts_with(own, "≥") ? ">=" : "!=") == 0;
    return word->span.length == strlen(text) && starts_with(own, text);
}
