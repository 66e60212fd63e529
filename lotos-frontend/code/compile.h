/* From a checked syntax tree to code. */
#ifndef LOTOS_COMPILE_H
#define LOTOS_COMPILE_H

#include "lotos-frontend/code/program.h"

/* Compiles the program's processes. Equal pieces of text become one piece of code, and so one state. */
void compile(Program *program);

#endif
