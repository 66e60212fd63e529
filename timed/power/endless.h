/* Runs that take steps without end and never reach the time bound. A search that has merged its states has covered
   their beginnings, but such a run could break a formula by what it never does. */
#ifndef POWER_ENDLESS_H
#define POWER_ENDLESS_H

#include "timed/power/sweep.h"

/* A move between two compartments of a search. */
typedef struct {
    uint32_t source, target;
    const Move *move;
} Passage;

typedef VECTOR(Passage) Passages;

/* A cycle of these passages that such a run may follow; empty if there surely is none. */
Moves find_endless_cycle(Sweep *sweep, const Passages *passages);

#endif
