/* An upper bound on a difference of times: `< c` is 2c, and `<= c` is 2c + 1. So a tighter bound is a smaller number.
 */
#ifndef ZONES_BOUND_H
#define ZONES_BOUND_H

#include <stdbool.h>
#include <stdint.h>

typedef int64_t Bound;

/* Sums of many constants stay far from overflow. */
#define MAX_TIME_CONSTANT ((int64_t)1 << 40)

#define UNBOUNDED (INT64_MAX / 4)
#define AT_MOST_ZERO ((Bound)1)

static inline Bound bound_of(int64_t constant, bool strict)
{
    return constant * 2 + !strict;
}

static inline int64_t bound_constant(Bound bound)
{
    return (bound - (bound & 1)) / 2;
}

static inline bool bound_is_strict(Bound bound)
{
    return !(bound & 1);
}

static inline Bound bound_add(Bound a, Bound b)
{
    return a == UNBOUNDED || b == UNBOUNDED ? UNBOUNDED : a + b - ((a | b) & 1);
}

/* x - y breaks a bound just if y - x keeps this one. */
static inline Bound bound_negate(Bound bound)
{
    return 1 - bound;
}

static inline Bound bound_min(Bound a, Bound b)
{
    return a < b ? a : b;
}

#endif
