/* States, runs and cycles in words. */
#ifndef POLYHEDRA_TELLING_H
#define POLYHEDRA_TELLING_H

#include "timed/common/rational.h"
#include "timed/common/story.h"
#include "timed/polyhedra/run.h"

/* The locations, and the values of the weights and of the other variables that still matter. */
void print_state(Text *text, const Dynamics *dynamics, SiteId site, Valuation values);

/* Tells the step to a point, or for the first point the start. */
void tell_point(Teller teller, const Dynamics *dynamics, const RunPoint *point);

typedef VECTOR(const Move *) Moves;

/* The moves are in order, and the last leads back to the first. */
void print_cycle(Text *text, const Dynamics *dynamics, const Moves *cycle);

#endif
