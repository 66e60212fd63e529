/* One run with exact values, out of a search. */
#ifndef POLYHEDRA_RUN_H
#define POLYHEDRA_RUN_H

#include "timed/polyhedra/frontier.h"

/* The initial state, or the state just after a step. */
typedef struct {
    const Move *move; /* null at the start */
    SiteId site;
    Valuation values;
} RunPoint;

typedef struct {
    VECTOR(RunPoint) points;
    Valuation end; /* after the last delay */
} Run;

/* A run to one of `states`, which lie in the node; or to a state that can do as much. The search had no slack in time.
 */
Run run_to(const Frontier *frontier, uint32_t node, const Polyhedron *states);

/* Shortens its last delay, if that goes past the time. */
void run_cut_at(Run *run, const Dynamics *dynamics, Fraction time);

void run_free(Run *run);

#endif
