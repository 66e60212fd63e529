/* Exact dates for the events of a run, from bounds on their differences. Date 0 is the start, and no date is before an
   earlier one. Each is as early as it can be, in the coarsest fractions that will do. A zeroed schedule is empty. */
#ifndef ZONES_SCHEDULE_H
#define ZONES_SCHEDULE_H

#include "support/base/text.h"
#include "timed/zones/bound.h"

typedef struct {
    uint32_t later, earlier; /* in any order */
    Bound bound;
} Deadline;

typedef struct {
    VECTOR(Deadline) deadlines;
    VECTOR(int64_t) dates; /* times the denominator */
    int64_t denominator;
} Schedule;

/* date[later] - date[earlier] keeps the bound. */
void schedule_bound(Schedule *schedule, uint32_t later, uint32_t earlier, Bound bound);

/* Whether there are dates for so many events. */
bool schedule_solve(Schedule *schedule, uint32_t count);

void schedule_free(Schedule *schedule);

#endif
