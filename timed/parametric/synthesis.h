/* The values of the parameters for which a formula holds.

   No one method ends on every model with loops. So they take turns, with four times the work in each round, until the
   bounds that they give agree or the limit is reached. */
#ifndef PARAMETRIC_SYNTHESIS_H
#define PARAMETRIC_SYNTHESIS_H

#include "timed/parametric/forward.h"

typedef struct {
    Dynamics *dynamics;
    uint64_t limit; /* on the work of one search or fixed point */
    Region domain;  /* the values with which there is an initial state */
    Toil toil;
} Synthesis;

Synthesis synthesis_new(Model *model, const Formula *formula, uint64_t limit);
void synthesis_free(Synthesis *synthesis);

/* For one place. */
Truth synthesise(Synthesis *synthesis, const Formula *formula);

#endif
