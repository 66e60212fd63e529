/* Where a formula holds, as far as is known: a region for each of some places, from inside and from outside. */
#ifndef PARAMETRIC_TRUTH_H
#define PARAMETRIC_TRUTH_H

#include "ebbttl/formula.h"
#include "timed/polyhedra/dynamics.h"

typedef enum { INSIDE, OUTSIDE } Side;

typedef struct {
    Region *sides[2]; /* the same array, if it is exact */
    size_t count;
} Truth;

/* What is kept of a fixed point that was cut short. More would only slow what follows. */
enum { MOST_INEXACT_PIECES = 24 };

/* False everywhere. */
Truth truth_new(size_t count, bool exact);
void truth_free(Truth *truth);

static inline bool is_exact(const Truth *truth)
{
    return truth->sides[INSIDE] == truth->sides[OUTSIDE];
}

/* How many different sides it has. */
static inline Side side_count(const Truth *truth)
{
    return is_exact(truth) ? 1 : 2;
}

/* Makes it exact if its sides agree, and otherwise trims them. */
void truth_settle(Truth *truth, size_t most_pieces);

/* Within the universe, which has a region for each place. */
void truth_negate(Truth *truth, const Region *universe);

/* Of a Boolean operator, given that of its operands. */
Truth truth_of_connective(const Formula *formula, const Region *universe,
                          Truth (*truth_of)(void *context, const Formula *formula), void *context);

/* Adds to `values` those of the parameters that some of the states have. */
void add_parameter_values(const Dynamics *dynamics, Region *values, const Region *states);

#endif
