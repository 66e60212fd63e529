/* Why a claim is true of an edge: one step of the reason, from which both the report and the witness are made.
   All of it rests on what is surely true, so it is sound on a partial graph too. */
#ifndef CHECKER_REASONS_H
#define CHECKER_REASONS_H

#include "checker/evidence/routes.h"
#include "checker/judge.h"

/* What is kept for one claim. */
typedef struct {
    EdgeSet truth;
    EdgeSet inside;  /* for EG: the edges of its fair cores */
    Bits *known;     /* the states from which its path has been given already */
    uint32_t weight; /* plus one; 0 until it is computed */
} Dossier;

typedef struct {
    Evaluator *evaluator;
    const Graph *graph;
    const Circuit *circuit;
    Router router;
    VECTOR(Dossier) dossiers; /* by claim */
} Reasoner;

void reasoner_init(Reasoner *reasoner, Evaluator *evaluator);
void reasoner_free(Reasoner *reasoner);

const Bits *truth_of(Reasoner *reasoner, Claim claim);

static inline bool is_true_of(Reasoner *reasoner, Claim claim, EdgeId edge)
{
    return bits_has(truth_of(reasoner, claim), edge);
}

/* Roughly how much it takes to show the claim: 0 if the edge's label does. */
uint32_t weight_of(Reasoner *reasoner, Claim claim);

/* For a negated conjunction: the index of the false operand that is easiest to show. */
size_t false_operand(Reasoner *reasoner, Claim claim, EdgeId edge);

/* For an exclusive or, negated or not: the operand, or its negation, whichever is true. */
Claim true_side(Reasoner *reasoner, Claim claim, size_t index, EdgeId edge);

/* For EX, EU or EG, true of the edge: adds the path after it to `path`, and returns where its loop starts, or NONE.
   A path stops early where it joins one that was given for the same claim. */
uint32_t add_path_for(Reasoner *reasoner, Claim claim, EdgeId edge, Numbers *path);

/* Adds a shortest path from the root that ends with an edge of the set, and says whether there is one. */
bool add_path_from_root(Reasoner *reasoner, const Bits *edges, Numbers *path);

#endif
