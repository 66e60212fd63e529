/* The coarsest strong or branching bisimulation, by signature refinement. */
#ifndef LTS_PARTITION_H
#define LTS_PARTITION_H

#include "lts/system.h"

typedef uint32_t BlockId;

/* Where a block came from. */
typedef struct {
    BlockId parent;
    uint32_t time; /* of the split, counted from 1 */
} Birth;

typedef struct {
    BlockId *block_of; /* by state */
    VECTOR(Birth) blocks;
} Partition;

/* For `branching`, every internal edge must lead to a lower state. */
Partition refine(const System *system, bool branching);
void partition_free(Partition *partition);

/* The time of the split that parted two states, or NONE if they are equivalent. For strong bisimulation, one of them
   then had a step whose target had been parted from every target of the other's steps with that label. */
uint32_t time_apart(const Partition *partition, StateId a, StateId b);

#endif
