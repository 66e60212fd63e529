/* Steps a witness through the specification. Labels alone may not say which way a run went, so all ways are followed
   together, and the one is shown that ends as the witness does: in a deadlock, or back at the start of its loop. */
#ifndef LOTOS_REPLAY_H
#define LOTOS_REPLAY_H

#include "lotos-frontend/simulator/simulation.h"
#include "support/io/output.h"

/* A witness that does not fit ends the job, with an error that names the step. Afterwards the witness's notes have
   steps, if it has any edge, and the simulation's run is those steps. */
void replay(Simulation *simulation, Graph *witness, const char *name, Output *output);

#endif
