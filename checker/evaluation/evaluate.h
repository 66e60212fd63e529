/* Where a claim is true. On a partial graph that has three values, given by two bounds: the edges of which it is true
   however the model goes on, and those of which it may be. */
#ifndef CHECKER_EVALUATE_H
#define CHECKER_EVALUATE_H

#include "checker/evaluation/circuit.h"
#include "checker/evaluation/fairness.h"

typedef enum { SURELY, POSSIBLY } Bound;

typedef struct {
    const Graph *graph;
    const Fairness *fairness;
    Circuit circuit;
    bool keeps_all;        /* every path operator is taken to be needed more than once */
    VECTOR(EdgeSet) known; /* by node and bound, for nodes that are needed more than once */
} Evaluator;

/* The graph holds all of its rows, and the atoms have seen them. Neither may change while the evaluator is in use. */
void evaluator_init(Evaluator *evaluator, const Graph *graph, Atoms *atoms, const Fairness *fairness);
void evaluator_free(Evaluator *evaluator);

/* A new set. */
EdgeSet edges_where(Evaluator *evaluator, Claim claim, Bound bound);

#endif
