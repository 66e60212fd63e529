/* A program as a language for the explorer. Each component's moves are remembered by local state, so a successor is a
   table look-up and a patch. */
#ifndef LOTOS_NETWORK_H
#define LOTOS_NETWORK_H

#include "lotos-frontend/code/program.h"
#include "lts/explorer/next_state.h"

typedef struct Network Network;

Network *network_new(Program *program, Labels *labels);
void network_free(Network *network);

NextState network_language(Network *network);

#endif
