/* What the parts of the formula reader share.

   A macro is kept as its tokens, and an argument as the tokens of the call. Each is read anew wherever it is used, with
   the names that were in scope where it was written. So an argument can be a formula, a gate or a value, and no name
   is ever captured. */
#ifndef EBBTTL_READING_H
#define EBBTTL_READING_H

#include "ebbttl/properties.h"
#include "ebbttl/syntax/words.h"

/* A variable or a macro's parameter, and those outside it. */
typedef struct Local {
    Span name;
    const Variable *variable;
    const Lexeme *begin, *end; /* the argument; null while a definition is only being checked */
    const struct Local *scope; /* the argument's */
    const struct Local *outer;
} Local;

struct Macro {
    Span name;
    VECTOR(Span) parameters;
    const Lexeme *body; /* null until its definition has ended */
};

struct Reading {
    Properties *properties;
    Arena *arena;
    const Lexeme *word;
    const Local *scope;
    size_t depth;
    bool checking; /* a definition: what is read is thrown away */
};

static inline bool take_word(Reading *reading, const char *text)
{
    bool found = word_is(reading->word, text);
    reading->word += found;
    return found;
}

/* From `first` to the word last passed. */
static inline Span span_from(const Reading *reading, const Lexeme *first)
{
    return span_join(first->span, reading->word[-1].span);
}

void need_word(Reading *reading, const char *text);
_Noreturn void unexpected_word(const Reading *reading, const char *wanted);

/* Around every rule that can contain itself. */
void reading_descend(Reading *reading);

/* The innermost local of that name, or null. */
const Local *find_local(const Reading *reading, const Lexeme *name);

/* A reading of the local's argument, and the check that all of it was read. */
Reading enter_argument(const Reading *reading, const Local *local);
void leave_argument(const Reading *argument, const Local *local, const char *used_as);

/* The name of something in a model: quoted, or words joined by dots and dashes. It may be a macro's argument, and is
   then null while the macro's definition is checked. */
Span read_name(Reading *reading, const char *wanted);

/* An atom of a logic of states, from `first` to here. */
Formula *atom_new(Reading *reading, const Lexeme *first, const void *detail, Text *text);

const Formula *read_formula(Reading *reading);
Pattern *read_pattern(Reading *reading);

/* `i` or `exit`, for a built-in macro. */
Pattern *implicit_pattern(Reading *reading, bool internal);

#endif
