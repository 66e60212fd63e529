/* One run with exact values, out of a search. */
#ifndef POLYHEDRA_RUN_H
#define POLYHEDRA_RUN_H

#include "timed/common/story.h"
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

/* The locations, and the values of the weights and of the other variables that still matter. */
void print_state(Text *text, const Dynamics *dynamics, SiteId site, Valuation values);

/* An event's name, or the automaton and the location that an internal step leads to. */
void print_move(Text *text, const Dynamics *dynamics, const Move *move);

/* Tells the step to a point, or for the first point the start. */
void tell_point(Teller teller, const Dynamics *dynamics, const RunPoint *point);

/* In the arena. */
const char *rational_text(Arena *arena, const mpq_t number);

#endif
