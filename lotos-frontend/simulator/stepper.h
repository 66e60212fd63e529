/* Runs that the user, or chance, chooses. */
#ifndef LOTOS_STEPPER_H
#define LOTOS_STEPPER_H

#include "lotos-frontend/simulator/simulation.h"
#include "support/io/output.h"

/* Takes and tells up to `steps` steps. The same seed gives the same run. Whether the run can go on. */
bool step_at_random(Simulation *simulation, uint64_t steps, uint64_t *seed, Output *output);

/* Obeys commands from standard input. On a terminal a bad one is only a complaint; from a pipe it ends the job. */
void step_by_hand(Simulation *simulation, uint64_t seed, Output *output);

#endif
