/* What can already be said of a demand, on all the states of a polyhedron. Time and weights never fall, so some
   comparisons are settled for good. */
#ifndef POWER_OUTLOOK_H
#define POWER_OUTLOOK_H

#include "timed/polyhedra/dynamics.h"
#include "timed/power/demand.h"

/* A frozen variable, and those frozen outside it. */
typedef struct Binding {
    RealId variable;
    uint32_t dimension;
    bool later; /* it is yet to be frozen; the dimension is its source's */
    const struct Binding *outer;
} Binding;

/* A demand with values for its free variables. */
typedef struct {
    const Demand *demand;
    const Binding *bindings;
} Duty;

/* The point of a run at which duties are looked at. */
typedef struct {
    const Demands *demands;
    const Site *site;
    Arena *scratch;
} Viewpoint;

typedef enum { OUTLOOK_NO, OUTLOOK_OPEN, OUTLOOK_YES } Outlook;

/* At this point; or, with `later`, at this one and every one that may follow. */
Outlook outlook_of(const Viewpoint *view, Duty duty, const Polyhedron *states, bool later);

/* Of two duties with one demand: whether each comparison is at least as hard to meet for the first. */
bool duty_implies(const Viewpoint *view, Duty one, Duty other, const Polyhedron *states);

uint32_t dimension_of(const Binding *bindings, RealId variable);

/* A comparison's term, over dimensions. */
Linear bound_term(const Viewpoint *view, Duty comparison);

/* The part of a freeze, with one more binding. */
Duty frozen_part(const Viewpoint *view, Duty freeze, bool later);

#endif
