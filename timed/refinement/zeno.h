/* Definition 8: a reachable maximal strongly connected component of regions that has an output, and within which time
   cannot diverge. The region graph is never built: only the components that allow endless outputs within one tick
   are looked at, each as a union of zones. */
#ifndef REFINEMENT_ZENO_H
#define REFINEMENT_ZENO_H

#include "timed/exploration/reach.h"

/* The board's domains are widened. */
bool has_zeno_trap(Board *board, Teller teller);

#endif
