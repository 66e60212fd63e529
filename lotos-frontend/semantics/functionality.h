/* Whether a behaviour can terminate: inferred where a process does not say, and checked where it does. */
#ifndef LOTOS_FUNCTIONALITY_H
#define LOTOS_FUNCTIONALITY_H

#include "lotos-frontend/syntax/tree.h"
#include "support/io/diagnostics.h"

/* The names are resolved, as far as they could be. */
void check_functionality(const Processes *processes, Diagnostics *diagnostics);

#endif
