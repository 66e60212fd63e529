/* A search of all runs up to a time bound, the earliest states first, so that runs that meet are merged before they go
   on. It keeps to the limits, and says which one it met. */
#ifndef POWER_SWEEP_H
#define POWER_SWEEP_H

#include "timed/polyhedra/telling.h"

typedef struct {
    Model *model;
    Fraction bound;
    uint64_t most_steps; /* in a row that need no time */
    uint64_t most_work;
    Toil toil;
} Horizon;

typedef struct Sweep Sweep;

struct Sweep {
    Horizon *horizon;
    Frontier frontier;
    Linear lateness; /* the time less the bound */

    /* Gets each arrival in time, with no tag yet, and takes over its entry. */
    void (*arrive)(Sweep *sweep, Arrival arrival);

    /* May be null. The nodes of such a tag go first, and the latest of them first. */
    bool (*is_urgent)(const Sweep *sweep, uint32_t tag);

    Text gap; /* why some runs were left out */
    uint64_t work, counted_until;
};

/* The sweep has its horizon and its functions, and must not move afterwards. */
void sweep_start(Sweep *sweep, Dynamics *dynamics);
void sweep_free(Sweep *sweep);

/* Or NONE. */
uint32_t sweep_next(Sweep *sweep);
void sweep_expand(Sweep *sweep, uint32_t node);

/* What a result rests on. */
typedef struct {
    Dynamics *dynamics;
    Run run;            /* may have no point */
    const char *reason; /* why it is unknown */
    const char *aside;  /* what the result leaves out of account; or null */
} Evidence;

void evidence_free(Evidence *evidence);

#endif
