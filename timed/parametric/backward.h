/* Any formula, from its atoms outwards, by predecessors. */
#ifndef PARAMETRIC_BACKWARD_H
#define PARAMETRIC_BACKWARD_H

#include "timed/parametric/truth.h"

/* The values of the parameters with which some initial state satisfies the formula; or, with `negated`, which a
   universal formula must have and an existential one must not, breaks it. The universe has, for each site, at least the
   states that can be reached. Each fixed point may take so much work. */
Truth solve_backwards(Dynamics *dynamics, const Formula *formula, bool negated, const Region *universe, size_t sites,
                      uint64_t budget);

#endif
