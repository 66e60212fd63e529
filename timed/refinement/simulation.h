/* Timed simulation, and ECDAR's alternating kind, as a game: one side challenges with a step or a delay, and the
   other must answer at the same time. */
#ifndef REFINEMENT_SIMULATION_H
#define REFINEMENT_SIMULATION_H

#include "timed/exploration/reach.h"

/* Whether a composition of two sides can always answer. If not, the walker stands where it cannot. */
bool can_always_answer(const Composition *pair, Walker *walker);

void tell_mismatch(Walker *walker, Teller teller);

/* Refuses internal steps on the right, and a side that cannot start. */
Composition *compose_simulation(Model *model, Effort *effort, const Operand *left, const Operand *right);

bool check_simulation(Model *model, Effort *effort, const Operand *left, const Operand *right, Teller teller);

#endif
