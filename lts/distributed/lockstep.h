/* Expands states on every rank, and keeps the language's tables the same on all of them.

   A packed state names values and local states by their places in those tables. A rank expands its own states by
   speculation, which changes no table. The states that would change one are sent to all ranks, and all expand them in
   the same order. So a packed state means the same everywhere, whatever data it holds, and travels as it is. */
#ifndef LTS_LOCKSTEP_H
#define LTS_LOCKSTEP_H

#include "lts/distributed/team.h"
#include "lts/explorer/crew.h"

typedef struct {
    uint32_t begin, end;
} RowSpan;

typedef struct {
    Team *team;
    NextState language;
    Crew *crew;
    Successors found;     /* the result */
    VECTOR(RowSpan) rows; /* by source, within `found` */
    Word checksum;        /* of all that the ranks have expanded together */
    uint64_t shared;      /* how many states that was */
    Words current;        /* the state that they are expanding together, or empty */

    Numbers gaps, retried;
    Successors spare;
    Words chunk;
} Lockstep;

Lockstep lockstep_new(Team *team, NextState language, unsigned threads);
void lockstep_free(Lockstep *lockstep);

/* Every rank calls this with its own sources, which may be none. The successors are in the order of their sources. */
void lockstep_expand(Lockstep *lockstep, const Successors *sources);

#endif
