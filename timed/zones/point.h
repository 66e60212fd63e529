/* One valuation of the clocks, in exact rationals, and the time that has passed. */
#ifndef ZONES_POINT_H
#define ZONES_POINT_H

#include "timed/common/rational.h"
#include "timed/zones/federation.h"

typedef struct {
    size_t dimension;
    mpq_t *clocks;
    mpq_t now;
} Point;

/* At the origin. */
void point_init(Point *point, size_t dimension);
void point_copy(Point *copy, const Point *point);
void point_free(Point *point);

bool point_is_in(const Point *point, const Federation *federation);

/* Lets time pass into the first zone on its way: to its start, or if that is open, to the simplest date in it.
   False if there is none. */
bool point_wait(Point *point, const Federation *federation);

void point_reset(Point *point, ClockId clock, int64_t value);

/* The region that holds it, for these largest constants. A clock with NO_CEILING is left free. */
Federation point_region(const Point *point, const int64_t *largest);

#endif
