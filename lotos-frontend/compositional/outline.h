/* What goes on around the parallel parts of a specification: prefixes and choices before them, `>>` and `[>` above.

   It is explored on terms. Each parallel part, as soon as it starts, gives way to a stand-in with the moves of its
   minimal system. The equivalences are congruences for those places: after a step, and left of `>>` and `[>`. */
#ifndef LOTOS_OUTLINE_H
#define LOTOS_OUTLINE_H

#include "lotos-frontend/compositional/parallel.h"

/* A minimal system for the program, whose labels are the probe's events. False if the reducer gave up. */
bool reduce_outline(Reducer *reducer, Component *result);

#endif
