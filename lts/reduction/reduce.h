/* Minimal systems. */
#ifndef LTS_REDUCE_H
#define LTS_REDUCE_H

#include "lts/system.h"

typedef enum {
    EQUIVALENCE_STRONG,
    EQUIVALENCE_BRANCHING,
    EQUIVALENCE_DIVBRANCHING,
    EQUIVALENCE_WEAK,
    EQUIVALENCE_TRACE,
    EQUIVALENCE_WEAK_TRACE,
} Equivalence;

/* In that order, for options_choice. */
#define EQUIVALENCE_NAMES "strong", "branching", "divbranching", "weak", "trace", "weak-trace"

/* Merges the states that are bisimilar, in one of the first four senses, and gives the roots their new numbers. The
   rows are then sorted. Divergence is a loop labelled LABEL_DIVERGENCE. */
void merge_bisimilar(System *system, Equivalence equivalence, StateId *roots, size_t root_count);

/* Replaces a complete graph by the least one that is equivalent; for traces, the least deterministic one. */
void reduce(Graph *graph, Equivalence equivalence);

#endif
