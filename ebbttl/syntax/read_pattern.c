#include "ebbttl/syntax/reading.h"

#include <string.h>

static bool is_special(const Lexeme *word)
{
    return word->kind == WORD_MARK && strchr("%&*+-@\\^~", *span_text(word->span));
}

/* A numeral with a sign, or an operation made of special characters, such as {} or <>. */
static bool take_symbolic_name(Reading *reading)
{
    const Lexeme *first = reading->word;
    if (word_is(first, "-") && first[1].kind == WORD_NAME && adjoins(first + 1)) {
        reading->word += 2;
        return true;
    }
    const char *closer = word_is(first, "{") ? "}" : word_is(first, "<") ? ">" : word_is(first, "[") ? "]" : NULL;
    reading->word += closer != NULL;
    while (is_special(reading->word) && (reading->word == first || adjoins(reading->word)))
        reading->word++;
    if (closer)
        need_word(reading, closer);
    return reading->word > first;
}

static ValuePattern *read_value(Reading *reading, Pattern *pattern);

static ValuePattern *read_local_value(Reading *reading, Pattern *pattern, const Local *local)
{
    Slice name = word_text(reading->word++);
    if (local->begin) {
        Reading argument = enter_argument(reading, local);
        ValuePattern *value = read_value(&argument, pattern);
        leave_argument(&argument, local, "a value");
        return value;
    }
    ValuePattern *value = ARENA_NEW(reading->arena, ValuePattern);
    *value =
        (ValuePattern){.kind = local->variable ? VALUE_VARIABLE : VALUE_ANY, .name = name, .variable = local->variable};
    if (local->variable)
        APPEND(reading->arena, pattern->variables, local->variable);
    return value;
}

/* value = "_" | variable | quoted | name ("(" value ("," value)* ")")? */
static ValuePattern *read_value(Reading *reading, Pattern *pattern)
{
    const Lexeme *first = reading->word;
    const Local *local = find_local(reading, first);
    if (local && !word_is(first + 1, "("))
        return read_local_value(reading, pattern, local);
    if (first->kind == WORD_NAME || first->kind == WORD_QUOTED ||
        (first->kind == WORD_OPERATOR && is_letter(*span_text(first->span))))
        reading->word++;
    else if (!take_symbolic_name(reading))
        unexpected_word(reading, "a value or '_'");
    ValuePattern *value = ARENA_NEW(reading->arena, ValuePattern);
    value->kind = word_is(first, "_") ? VALUE_ANY : VALUE_TERM;
    value->quoted = first->kind == WORD_QUOTED;
    Span name = value->quoted ? word_contents(first) : span_join(first->span, reading->word[-1].span);
    value->name = (Slice){span_text(name), name.length};
    if (value->kind == VALUE_TERM && take_word(reading, "(")) {
        reading_descend(reading);
        do {
            ValuePattern *argument = read_value(reading, pattern);
            APPEND(reading->arena, value->arguments, argument);
        } while (take_word(reading, ","));
        need_word(reading, ")");
        reading->depth--;
    }
    return value;
}

static Pattern *pattern_new(Reading *reading, Pattern pattern)
{
    pattern.index = (uint32_t)reading->properties->patterns.count;
    APPEND(reading->arena, reading->properties->patterns, arena_copy(reading->arena, &pattern, sizeof pattern));
    return LAST(reading->properties->patterns);
}

static Pattern *keyword_pattern(Reading *reading, bool internal, Span span)
{
    const char *name = internal ? "i" : "exit";
    return pattern_new(reading,
                       (Pattern){internal ? PATTERN_INTERNAL : PATTERN_EXIT, span, .text = {name, strlen(name)}});
}

Pattern *implicit_pattern(Reading *reading, bool internal)
{
    Pattern *pattern = keyword_pattern(reading, internal, reading->word[-1].span);
    pattern->implicit = true;
    return pattern;
}

static Pattern *read_head(Reading *reading)
{
    const Lexeme *word = reading->word;
    const Local *local = find_local(reading, word);
    if (word->kind != WORD_NAME && word->kind != WORD_QUOTED && word->kind != WORD_REGEX)
        unexpected_word(reading, "an event");
    reading->word++;
    if (local && local->begin) {
        Reading argument = enter_argument(reading, local);
        Pattern *pattern = read_pattern(&argument);
        leave_argument(&argument, local, "a gate");
        return pattern;
    }
    if (word_is(word, "i") || word_is(word, "exit") || word_is(word, "δ"))
        return keyword_pattern(reading, word_is(word, "i"), word->span);
    if (word->kind == WORD_NAME)
        return pattern_new(reading, (Pattern){PATTERN_GATE, word->span, .text = word_text(word)});
    Span contents = word_contents(word);
    Pattern *pattern =
        pattern_new(reading, (Pattern){PATTERN_LABEL, word->span, .text = {span_text(contents), contents.length}});
    if (word->kind == WORD_REGEX) {
        pattern->kind = PATTERN_REGEX;
        pattern->regex = regex_compile(contents);
    }
    return pattern;
}

/* event = (gate | "exit") ("." value)* | "i" | quoted | regex */
Pattern *read_pattern(Reading *reading)
{
    Pattern *pattern = read_head(reading);
    if (word_is(reading->word, ".") && pattern->kind != PATTERN_GATE && pattern->kind != PATTERN_EXIT)
        fail_at(reading->word->span, STATUS_ERROR, "only a gate or exit can have values");
    while (take_word(reading, ".")) {
        ValuePattern *value = read_value(reading, pattern);
        APPEND(reading->arena, pattern->values, value);
        pattern->span = span_join(pattern->span, reading->word[-1].span);
    }
    return pattern;
}
