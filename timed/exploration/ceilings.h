/* The largest constants that can still matter to each clock, by location (Behrmann, Bouyer, Fleury and Larsen).
   No verdict rests on them: ceilings that are too low only let a search find runs that do not exist. */
#ifndef EXPLORATION_CEILINGS_H
#define EXPLORATION_CEILINGS_H

#include "timed/exploration/composition.h"

typedef struct {
    Numbers clocks;
    Ceiling *table; /* by location, and then as the clocks */
} SeatCeilings;

typedef struct {
    const Composition *composition;
    Arena arena;
    bool symmetric; /* the lower and the upper are made equal */
    SeatCeilings *seats;
    Ceiling *everywhere, *now;
} Ceilings;

Ceilings ceilings_new(const Composition *composition, bool symmetric);
void ceilings_free(Ceilings *ceilings);

/* For a predicate of a query on the whole model, which may be null. */
void ceilings_watch(Ceilings *ceilings, const Expression *predicate);

/* By clock; good until the next call. With null cells, they are the largest of all locations. */
const Ceiling *ceilings_at(Ceilings *ceilings, const Cell *cells);

/* One that compares two clocks, or null. */
const Expression *find_difference(const Composition *composition);

#endif
