/* A simulation's run as a transition system: a chain of steps, with who took part in each. */
#ifndef LOTOS_RECORD_H
#define LOTOS_RECORD_H

#include "lotos-frontend/simulator/simulation.h"

/* If the run replays the steps of a witness, the file gets that one's loop, roles and caption; else it is null. */
void save_run(Simulation *simulation, const Graph *witness, const char *path);

#endif
