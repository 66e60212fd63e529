#include "ebbttl/syntax/reading.h"

#include <stdio.h>
#include <string.h>

enum { MAX_EXPANSION = 2000000 };

static const char *hint_for(const Reading *reading, const Lexeme *word)
{
    if (reading->properties->logic && word_is(word, "!"))
        return "; write not";
    if (logic_of(reading->properties) == LOGIC_TCTL && word_is(word, "U"))
        return "; write f EU g or f AW g";
    static const char *const hints[][2] = {
        {"!", "; write not for negation, and G.1 or \"G !1\" for an event with a value"},
        {"&", "; write and"},
        {"|", "; write or"},
        {"~", "; write not"},
        {"-", "; write => for an implication"},
        {"U", "; write f AU g, f EU g, A[f U g] or E[f U g]"},
    };
    for (size_t k = 0; k < COUNT_OF(hints); k++)
        if (word_is(word, hints[k][0]))
            return hints[k][1];
    return "";
}

static void refuse_miscased(const Reading *reading, const Lexeme *word)
{
    const Operator *meant =
        word->kind == WORD_NAME ? operator_named(logic_of(reading->properties), word_text(word), true) : NULL;
    if (meant && meant->level != LEVEL_ATOM)
        fail_at(word->span, STATUS_ERROR, "'%.*s' is not an operator: keywords have case, so write %s",
                SPAN_ARGUMENTS(word->span), meant->word);
}

void unexpected_word(const Reading *reading, const char *wanted)
{
    const Lexeme *word = reading->word;
    if (word->kind == WORD_END)
        fail_at(word->span, STATUS_ERROR, "expected %s, but the text ends here", wanted);
    /* A keyword in the wrong case reads as an event, and the trouble shows there or at the next word. */
    refuse_miscased(reading, word);
    refuse_miscased(reading, word - 1);
    fail_at(word->span, STATUS_ERROR, "expected %s, found '%.*s'%s", wanted, SPAN_ARGUMENTS(word->span),
            hint_for(reading, word));
}

void need_word(Reading *reading, const char *text)
{
    if (take_word(reading, text))
        return;
    char quoted[16];
    snprintf(quoted, sizeof quoted, "'%s'", text);
    unexpected_word(reading, quoted);
}

void reading_descend(Reading *reading)
{
    if (++reading->depth > MAX_FORMULA_DEPTH)
        fail_at(reading->word->span, STATUS_ERROR, "the formula is nested deeper than the limit of %d levels",
                MAX_FORMULA_DEPTH);
    if (++reading->properties->expansion > MAX_EXPANSION)
        fail_at(reading->word->span, STATUS_ERROR,
                "with their macros expanded, the formulas have more than the limit of %d parts", MAX_EXPANSION);
}

const Local *find_local(const Reading *reading, const Lexeme *name)
{
    for (const Local *local = reading->scope; local && name->kind == WORD_NAME; local = local->outer)
        if (local->name.length == name->span.length &&
            memcmp(span_text(local->name), span_text(name->span), name->span.length) == 0)
            return local;
    return NULL;
}

Reading enter_argument(const Reading *reading, const Local *local)
{
    Reading argument = *reading;
    argument.word = local->begin;
    argument.scope = local->scope;
    reading_descend(&argument);
    return argument;
}

void leave_argument(const Reading *argument, const Local *local, const char *used_as)
{
    if (argument->word != local->end)
        fail_at(span_join(local->begin->span, local->end[-1].span), STATUS_ERROR,
                "the macro uses its parameter %.*s as %s, and this is not one", SPAN_ARGUMENTS(local->name), used_as);
}

static bool is_wordlike(const Lexeme *word)
{
    return word->kind == WORD_NAME || (word->kind == WORD_OPERATOR && is_letter(*span_text(word->span)));
}

Span read_name(Reading *reading, const char *wanted)
{
    const Lexeme *first = reading->word;
    if (!is_wordlike(first) && first->kind != WORD_QUOTED)
        unexpected_word(reading, wanted);
    reading->word++;
    if (first->kind == WORD_QUOTED)
        return word_contents(first);
    const Local *local = find_local(reading, first);
    if (local && !local->begin)
        return (Span){0};
    if (local) {
        Reading argument = enter_argument(reading, local);
        Span name = read_name(&argument, wanted);
        leave_argument(&argument, local, "a name");
        return name;
    }
    while (name_goes_on(reading->word) && is_wordlike(reading->word + 1))
        reading->word += 2;
    return span_join(first->span, reading->word[-1].span);
}

Formula *atom_new(Reading *reading, const Lexeme *first, const void *detail, Text *text)
{
    Formula *atom =
        formula_new(reading->arena, FORMULA_ATOM, span_join(first->span, reading->word[-1].span), NULL, NULL);
    atom->detail = detail;
    atom->text = text_keep(text, reading->arena);
    return atom;
}
