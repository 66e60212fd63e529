/* Breadth-first search of the zone graph, with extrapolation and inclusion. Its zones hold every reachable state,
   and perhaps more. */
#ifndef EXPLORATION_SEARCH_H
#define EXPLORATION_SEARCH_H

#include "timed/exploration/ceilings.h"
#include "timed/exploration/goal.h"

typedef struct {
    uint32_t state;
    uint32_t parent, move; /* by which it was reached; the parent is NONE at the start */
    uint32_t next;         /* that has a zone, in the same state */
    Bound *zone;           /* null once it lies in another */
} Node;

typedef struct {
    const Composition *composition;
    Ceilings ceilings;
    Tuples states; /* the initial ones first, in their order */
    Numbers first; /* node, by state */
    VECTOR(Node) nodes;
} Search;

Search search_new(const Composition *composition, const Goal *goal, bool symmetric);
void zone_search_free(Search *search);

/* The first node that meets the goal, or NONE. With a null goal it passes over faults. */
uint32_t search_run(Search *search, const Goal *goal);

#endif
