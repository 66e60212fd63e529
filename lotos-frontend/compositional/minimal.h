/* The minimal system of a program, by whichever is first done: composition, or the plain search.

   The search gets a fixed share of the work. So composition, where it does not pay, costs no more than a small factor,
   and an error in the specification comes with its trace. The shares are counted, not timed, so every run is the same.
 */
#ifndef LOTOS_MINIMAL_H
#define LOTOS_MINIMAL_H

#include "lotos-frontend/code/program.h"
#include "lts/explorer/generate.h"

Status generate_minimal(Program *program, const GenerateOptions *options);

#endif
