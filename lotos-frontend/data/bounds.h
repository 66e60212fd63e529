/* What a condition says of one variable, read off its form: comparisons with known values, under `and`, `or` and `not`.
 */
#ifndef LOTOS_BOUNDS_H
#define LOTOS_BOUNDS_H

#include "lotos-frontend/data/domains.h"

/* A variable that is about to get its values. The others are known if they are below `known_below`, and not NONE. */
typedef struct {
    Machine *machine;
    const Value *variables;
    Slot slot, known_below;
    const Condition *whole; /* while a condition is read: it may bound another variable, and so this one */
    int detours;            /* through other variables, so far */
} Unknown;

/* The condition is false for every value outside these. */
Limits limits_from(const Unknown *unknown, const Condition *condition);

Limits limits_of_both(Limits a, Limits b);
Limits limits_of_either(Limits a, Limits b);

static inline bool limits_are_empty(Limits limits)
{
    return limits.low > limits.high;
}

#endif
