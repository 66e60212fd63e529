/* The tokens of formulas and property files. */
#ifndef EBBTTL_WORDS_H
#define EBBTTL_WORDS_H

#include "ebbttl/operators.h"

#include <string.h>

typedef enum {
    WORD_END,
    WORD_NAME,     /* also a numeral, `_`, and a keyword that is no operator */
    WORD_OPERATOR, /* as a word or as a symbol */
    WORD_QUOTED,
    WORD_REGEX,
    WORD_MARK, /* any other one character; in a logic of states, also <=, >=, == and != */
} WordKind;

typedef struct {
    WordKind kind;
    Span span;
    const Operator *operation;
} Lexeme;

/* The source's first token, in the arena. There is a WORD_END before it, and one after the last. */
const Lexeme *split_words(LogicName logic, const Source *source, Arena *arena);

static inline Slice word_text(const Lexeme *word)
{
    return (Slice){span_text(word->span), word->span.length};
}

/* What is between the quotes or slashes. */
static inline Span word_contents(const Lexeme *word)
{
    return (Span){word->span.source, word->span.offset + 1, word->span.length - 2};
}

/* Whether no space stands before it. */
static inline bool adjoins(const Lexeme *word)
{
    return word->span.offset == word[-1].span.offset + word[-1].span.length;
}

/* Whether it is this name or mark. */
bool word_is(const Lexeme *word, const char *text);

static inline bool is_numeral(const Lexeme *word)
{
    return word->kind == WORD_NAME && strspn(span_text(word->span), "0123456789") >= word->span.length;
}

/* Whether it is a dot or a dash within a name. */
static inline bool name_goes_on(const Lexeme *word)
{
    return (word_is(word, ".") || word_is(word, "-")) && adjoins(word) && adjoins(word + 1);
}

#endif
