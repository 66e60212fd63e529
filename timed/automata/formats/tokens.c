#include "timed/automata/formats/tokens.h"

#include <stdio.h>
#include <string.h>

static const char *const long_marks[] = {"-->", "<=>", "<<=", ">>=", "<=", ">=", "==", "!=", ":=", "&&",
                                         "||",  "++",  "--",  "+=",  "-=", "*=", "/=", "%=", "|=", "&=",
                                         "^=",  "<<",  ">>",  "<?",  ">?", "->", "=>", "<>", "//"};

/* What print makes of them. */
static const char *const symbols[][2] = {{"≤", "<="}, {"≥", ">="},  {"≠", "!="}, {"→", "->"}, {"∧", "and"},
                                         {"∨", "or"}, {"¬", "not"}, {"⇒", "=>"}, {"−", "-"},  {"∥", "||"}};

typedef struct {
    Excerpt excerpt;
    Dialect dialect;
    const char *at;
    bool has_quotient; /* a query of ECDAR has begun, in which // is an operator */
} Splitter;

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static Span span_between(const Excerpt *excerpt, const char *begin, const char *end)
{
    uint32_t first = (uint32_t)(begin - excerpt->text);
    uint32_t last = (uint32_t)(end - excerpt->text);
    if (excerpt->offsets)
        return (Span){excerpt->source, excerpt->offsets[first], excerpt->offsets[last] - excerpt->offsets[first]};
    return (Span){excerpt->source, first, last - first};
}

static void skip_block_comment(Splitter *splitter, const char *opener, const char *closer, bool nests)
{
    const char *begin = splitter->at;
    splitter->at += 2;
    for (size_t depth = 1; depth > 0;) {
        if (*splitter->at == '\0')
            fail_at(span_between(&splitter->excerpt, begin, begin + 2), STATUS_ERROR, "this comment is never closed");
        bool opens = nests && starts_with(splitter->at, opener);
        bool closes = starts_with(splitter->at, closer);
        depth = depth + opens - closes;
        splitter->at += opens || closes ? 2 : 1;
    }
}

static bool skip_blank(Splitter *splitter)
{
    const char *at = splitter->at;
    Dialect dialect = splitter->dialect;
    bool like_c = dialect == DIALECT_UPPAAL || dialect == DIALECT_QUERIES;
    if (*at != '\n' || dialect != DIALECT_TA)
        splitter->at += space_length(at);
    if ((*at == '#' && (dialect == DIALECT_QUERIES || dialect == DIALECT_TA)) ||
        (like_c && !splitter->has_quotient && starts_with(at, "//")))
        splitter->at += strcspn(at, "\n");
    if (like_c && starts_with(at, "/*"))
        skip_block_comment(splitter, "/*", "*/", false);
    if (dialect == DIALECT_IMITATOR && starts_with(at, "(*"))
        skip_block_comment(splitter, "(*", "*)", true);
    splitter->has_quotient &= *at != '\n' && *at != ';';
    return splitter->at > at;
}

static const char *symbol_at(const char *at)
{
    for (size_t k = 0; (unsigned char)*at >= 0x80 && k < COUNT_OF(symbols); k++)
        if (starts_with(at, symbols[k][0]))
            return symbols[k][1];
    return NULL;
}

static size_t letter_length(const char *at)
{
    if (is_letter(*at) || *at == '_')
        return 1;
    return utf8_length(at) > 1 && space_length(at) == 0 && !symbol_at(at) ? utf8_length(at) : 0;
}

static TokenKind pass_token(const char **at)
{
    if (is_digit(**at)) {
        *at += strspn(*at, "0123456789");
        if (**at == '.' && is_digit((*at)[1]))
            *at += 1 + strspn(*at + 1, "0123456789");
        return TOKEN_NUMBER;
    }
    if (letter_length(*at) > 0) {
        while (letter_length(*at) > 0 || is_digit(**at))
            *at += utf8_length(*at);
        return TOKEN_NAME;
    }
    for (size_t k = 0; k < COUNT_OF(long_marks); k++)
        if (**at == *long_marks[k] && starts_with(*at, long_marks[k])) {
            *at += strlen(long_marks[k]);
            return TOKEN_MARK;
        }
    TokenKind kind = **at == '\n' ? TOKEN_LINE_END : TOKEN_MARK;
    *at += utf8_length(*at);
    return kind;
}

const Token *split_tokens(Arena *arena, Excerpt excerpt, Dialect dialect)
{
    static const char *const with_quotient[] = {"refinement", "consistency", "determinism", NULL};
    Splitter splitter = {excerpt, dialect, excerpt.text, false};
    VECTOR(Token) tokens = {0};
    const char *end = excerpt.text;
    while (*splitter.at) {
        if (skip_blank(&splitter))
            continue;
        const char *begin = splitter.at;
        if (utf8_length(begin) == 0)
            fail_at(span_between(&excerpt, begin, begin + 1), STATUS_ERROR,
                    "the byte 0x%02X is not UTF-8; save the file as UTF-8", (unsigned char)*begin);
        TokenKind kind = pass_token(&splitter.at);
        end = splitter.at;
        const char *text = symbol_at(begin) ? symbol_at(begin) : arena_string(arena, begin, (size_t)(end - begin));
        PUSH(tokens, (Token){kind, text, span_between(&excerpt, begin, end)});
        splitter.has_quotient |= *end == ':' && token_is_among(&LAST(tokens), with_quotient);
    }
    /* Twice, so that a reader may look one token ahead. */
    PUSH(tokens, (Token){TOKEN_END, "", span_between(&excerpt, end, end)});
    PUSH(tokens, (Token){TOKEN_END, "", span_between(&excerpt, end, end)});
    const Token *kept = arena_copy(arena, tokens.items, tokens.count * sizeof(Token));
    release(tokens.items);
    return kept;
}

bool token_is(const Token *token, const char *text)
{
    return *token->text == *text && strcmp(token->text, text) == 0;
}

bool token_is_among(const Token *token, const char *const *words)
{
    while (*words && !token_is(token, *words))
        words++;
    return *words != NULL;
}

bool take_token(Cursor *cursor, const char *text)
{
    bool found = token_is(cursor->token, text);
    cursor->token += found;
    return found;
}

void unexpected_token(const Cursor *cursor, const char *wanted)
{
    const Token *token = cursor->token;
    if (token->kind == TOKEN_END || token->kind == TOKEN_LINE_END)
        fail_at(token->span, STATUS_ERROR, "expected %s, but the %s ends here", wanted,
                token->kind == TOKEN_END ? "text" : "line");
    if ((unsigned char)*token->text < ' ')
        fail_at(token->span, STATUS_ERROR, "expected %s, found the control character 0x%02X", wanted, *token->text);
    fail_at(token->span, STATUS_ERROR, "expected %s, found '%s'", wanted, token->text);
}

void need_token(Cursor *cursor, const char *text)
{
    if (take_token(cursor, text))
        return;
    char quoted[32];
    snprintf(quoted, sizeof quoted, "'%s'", text);
    unexpected_token(cursor, quoted);
}

const Token *need_name(Cursor *cursor, const char *wanted)
{
    if (cursor->token->kind != TOKEN_NAME)
        unexpected_token(cursor, wanted);
    return cursor->token++;
}

void need_end(const Cursor *cursor, const char *wanted)
{
    if (cursor->token->kind != TOKEN_END)
        unexpected_token(cursor, wanted);
}

Span span_since(const Cursor *cursor, const Token *first)
{
    return cursor->token > first ? span_join(first->span, cursor->token[-1].span) : first->span;
}

void descend_tokens(Cursor *cursor)
{
    if (++cursor->depth > MAX_EXPRESSION_DEPTH)
        fail_at(cursor->token->span, STATUS_ERROR, "this is nested deeper than the limit of %d levels",
                MAX_EXPRESSION_DEPTH);
}

const char *tokens_text(Arena *arena, const Token *first, const Token *end)
{
    Text text = {0};
    for (const Token *token = first; token < end; token++) {
        bool joins_words = token > first && is_letter(*token->text) && is_letter(*token[-1].text);
        if (joins_words || (token > first && token->span.offset != token[-1].span.offset + token[-1].span.length))
            text_add(&text, " ");
        text_add(&text, token->text);
    }
    return text_keep(&text, arena);
}
