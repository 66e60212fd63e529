/* A short description of a region, as a disjunction of conjunctions. */
#ifndef PARAMETRIC_COVER_H
#define PARAMETRIC_COVER_H

#include "timed/polyhedra/region.h"

typedef VECTOR(Inequalities) Cover;

/* It has all of `inside` and nothing of `outside`; what is in neither does not matter. No inequality and no conjunction
   of it can be left out. */
Cover cover_of(const Region *inside, const Region *outside);
void cover_free(Cover *cover);

bool is_same_inequality(const Inequality *a, const Inequality *b);

/* Whether they are the two halves of an equation. */
bool are_opposite(const Inequality *a, const Inequality *b);

size_t variable_count(const Inequality *inequality);

#endif
