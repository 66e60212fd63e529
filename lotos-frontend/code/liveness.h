/* Which variables a piece of code still needs. A state keeps no others, so values that no longer matter do not tell
   states apart. */
#ifndef LOTOS_LIVENESS_H
#define LOTOS_LIVENESS_H

#include "lotos-frontend/code/program.h"

/* Sets the code's `live`, `kept`, `selects` and `frame_size`, from those of its operands. */
void find_live_variables(Program *program, Code *code);

/* Adds each expression of the behaviour itself, but not of its operands. */
void list_expressions(const Behaviour *behaviour, Expressions *expressions);

#endif
