/* Static semantics: what each name stands for, and whether its use fits its declaration. */
#ifndef LOTOS_RESOLVE_H
#define LOTOS_RESOLVE_H

#include "lotos-frontend/data/algebra.h"
#include "lotos-frontend/syntax/tree.h"

/* Fills in the tree and the algebra, and returns all processes that have a body, by their index. */
Processes resolve_names(Process *top, Algebra *algebra, Strings *names, Diagnostics *diagnostics);

#endif
