/* Values, hash-consed, so that equal values are equal numbers.

   An odd Value is a small natural, shifted. An even one is twice the place of a term in the store: its operation, and
   then its arguments. A natural that is too large for the first form is a term with no operation. */
#ifndef LOTOS_VALUES_H
#define LOTOS_VALUES_H

#include "lotos-frontend/data/algebra.h"

typedef uint32_t Value;

/* NONE is no value; in an offer it stands for one that is still open. */
enum { LARGEST_SMALL_NATURAL = 0x7FFFFFFE };

/* This many words after a term's operation can be read, even if it has fewer arguments. */
enum { TERM_SLACK = 2 };

typedef struct {
    const Algebra *algebra;
    HashIndex index;
    Numbers words;
    size_t terms, indexed;
} Values;

void values_free(Values *values);

/* `arguments` must not point into the store. */
Value value_build(Values *values, OperationId operation, const Value *arguments, uint32_t arity);

Value value_of_natural(Values *values, uint64_t number);
uint64_t natural_of(const Values *values, Value value);

/* For a sort of naturals or integers. The number is within the sort. */
__extension__ typedef __int128 Number;
Value value_of_number(Values *values, SortId sort, Number number);
Number number_of(const Values *values, Value value);

static inline bool is_small_natural(Value value)
{
    return value & 1;
}

static inline Value small_natural(uint32_t number)
{
    return number << 1 | 1;
}

/* The operation, and after it the arguments. Good until the next new term. */
static inline const uint32_t *value_term(const Values *values, Value value)
{
    return values->words.items + value / 2;
}

/* A total order on the values of one sort, which for numbers is the usual one: -1, 0 or 1. */
int values_order(const Values *values, Value a, Value b);

/* Prints "..." and stops once the text is `most` bytes long. */
void print_value(Text *text, const Values *values, Value value, size_t most);
void print_application(Text *text, const Values *values, OperationId operation, const Value *arguments, size_t most);

bool is_number(const Values *values, Value value);

#endif
