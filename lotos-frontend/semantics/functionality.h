/* Whether a behaviour can terminate, and with which sorts: inferred where a process does not say, and checked where it
 * does. */
#ifndef LOTOS_FUNCTIONALITY_H
#define LOTOS_FUNCTIONALITY_H

#include "lotos-frontend/data/algebra.h"
#include "lotos-frontend/syntax/tree.h"

/* The names are resolved, as far as they could be. */
void check_functionality(const Processes *processes, const Algebra *algebra, Diagnostics *diagnostics);

#endif
