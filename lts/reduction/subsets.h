/* The subset construction, a state at a time. */
#ifndef LTS_SUBSETS_H
#define LTS_SUBSETS_H

#include "lts/system.h"
#include "support/tables/bits.h"
#include "support/tables/tuples.h"

typedef struct {
    const System *system; /* its rows are sorted */
    bool weak;            /* internal steps and divergence are not seen */
    Tuples sets;
    System rows;    /* the deterministic edges of the sets that were expanded, in that order */
    Numbers row_of; /* by set, or NONE */
    Numbers members;
    Bits *in_members;
    VECTOR(Edge) steps;
} Subsets;

void subsets_init(Subsets *subsets, const System *system, bool weak);
void subsets_free(Subsets *subsets);

/* The set that stands for a state. */
uint32_t subset_from(Subsets *subsets, StateId state);

/* The set's row in `rows`, which this makes if need be. */
StateId subset_row(Subsets *subsets, uint32_t set);

/* The set after a label, or NONE. */
uint32_t subset_after(Subsets *subsets, uint32_t set, LabelId label);

bool subset_has(const Subsets *subsets, uint32_t set, StateId state);

#endif
