/* Two systems side by side, and how they differ. */
#ifndef CONFORMANCE_COMPARISON_H
#define CONFORMANCE_COMPARISON_H

#include "lts/reduction/reduce.h"

typedef enum { LEFT, RIGHT } Side;

typedef struct {
    System system; /* both, as one */
    StateId roots[2];
    Labels *labels;           /* those of the system; with `loose`, each stands for all of its spellings */
    Labels *spellings;        /* every label of either side */
    VECTOR(Numbers) spelt_as; /* by label */
    Arena arena;
} Pair;

/* Takes the rows of two complete graphs. With `loose`, labels are the same if they are the same event. */
Pair pair_up(Graph *left, Graph *right, bool loose);
void pair_free(Pair *pair);

/* Whether two labels would be one with `loose`. */
bool pair_has_near_labels(const Pair *pair);

typedef struct {
    Equivalence equivalence;
    bool preorder; /* for a bisimulation, its simulation; for traces, inclusion */
} Relation;

typedef enum {
    DIFFERENCE_NONE,
    DIFFERENCE_TRACE,   /* `side` has the trace, and the other has all of it but the last step */
    DIFFERENCE_PARTING, /* both have the trace, and it can leave them where they have different offers */
} DifferenceKind;

typedef struct {
    DifferenceKind kind;
    Side side;
    Numbers trace;
    bool weak;            /* the trace leaves out internal steps */
    bool offers_are_weak; /* an offer may need internal steps first */
    bool traces_agree;    /* that was checked, to the end */
    Numbers offers[2];
    Text formula; /* empty if there is none */
    Side formula_side;
} Difference;

/* Changes the pair's system. */
Difference compare(Pair *pair, Relation relation);
void difference_free(Difference *difference);

#endif
