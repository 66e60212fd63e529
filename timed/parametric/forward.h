/* Searches from the initial states, each of which may take so much work. */
#ifndef PARAMETRIC_FORWARD_H
#define PARAMETRIC_FORWARD_H

#include "timed/parametric/truth.h"
#include "timed/polyhedra/telling.h"

/* Whether it is an until whose operands speak of one state. */
bool suits_forward_search(Model *model, const Formula *formula);

/* The values of the parameters with which some initial state satisfies the existential form of such a formula. */
Truth solve_forwards(Dynamics *dynamics, const Formula *until, uint64_t budget, Toil *toil);

/* A run that shows it, for values among those. It has no point if the work did not suffice. */
Run find_run(Dynamics *dynamics, const Formula *until, const Polyhedron *values, uint64_t budget);

/* The reachable states of each site that there is now; or null. */
Region *reachable_states(Dynamics *dynamics, uint64_t budget, Toil *toil);

#endif
