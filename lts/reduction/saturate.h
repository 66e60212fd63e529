/* Weak steps. A saturated system may be quadratic in the one that it comes from, so that should be minimal first. */
#ifndef LTS_SATURATE_H
#define LTS_SATURATE_H

#include "lts/system.h"

/* The same states, with an internal edge for any run of internal steps, even the empty one, and a visible edge for such
   a run around one visible step. The internal edges must form no cycle. */
System saturate(const System *system);

/* Drops each edge that other edges can stand in for. Both have sorted rows, and no two states are weakly bisimilar. */
System without_redundant_edges(const System *system, const System *saturated);

#endif
