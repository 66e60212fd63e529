/* Linear terms over the real variables of a model, with exact coefficients. What does not fit in 62 bits is an error
   at the place given. */
#ifndef AUTOMATA_LINEAR_H
#define AUTOMATA_LINEAR_H

#include "support/base/text.h"
#include "support/io/source.h"
#include "timed/common/relation.h"

typedef uint32_t RealId;

/* In lowest terms, with a positive denominator. */
typedef struct {
    int64_t numerator, denominator;
} Fraction;

static inline Fraction whole_number(int64_t number)
{
    return (Fraction){number, 1};
}

Fraction fraction_add(Fraction a, Fraction b, Span place);
Fraction fraction_multiply(Fraction a, Fraction b, Span place);
Fraction fraction_invert(Fraction a, Span place);

/* Of digits, with perhaps a decimal point. */
Fraction fraction_read(Span numeral);

int64_t least_multiple(int64_t a, int64_t b, Span place);

typedef struct {
    RealId real;
    Fraction factor; /* not zero */
} Term;

typedef struct {
    VECTOR(Term) terms; /* by ascending variable */
    Fraction constant;
} Linear;

static inline Linear linear_constant(Fraction constant)
{
    return (Linear){.constant = constant};
}

Linear linear_variable(Arena *arena, RealId real);

Linear linear_negation(Arena *arena, Linear linear);
bool linear_mentions(Linear linear, RealId real);

/* a + factor * b */
Linear linear_add(Arena *arena, Linear a, Fraction factor, Linear b, Span place);

/* `operation` is one of + - * /. A result that is not linear is an error. */
Linear linear_apply(Arena *arena, Linear a, char operation, Linear b, Span place);

#endif
