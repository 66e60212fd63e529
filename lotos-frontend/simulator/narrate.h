/* A simulation, in words. */
#ifndef LOTOS_NARRATE_H
#define LOTOS_NARRATE_H

#include "lotos-frontend/simulator/simulation.h"
#include "support/io/output.h"

/* A numbered step, and for each process that takes part, its place in the source and its action there. */
void narrate_step(Output *output, Simulation *simulation, size_t number, Choice choice);

/* One line each. */
void narrate_choices(Output *output, Simulation *simulation, const Choices *choices);

/* Each live process: its values, its line, and what it waits for. */
void narrate_state(Output *output, Simulation *simulation);

/* For a run that can go no further. */
void narrate_ending(Output *output, Simulation *simulation);

#endif
