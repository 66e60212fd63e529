/* The part of the model that settles a verdict, so that the same check on it gives the same verdict.

   A claim that some path exists gets that path; a claim about all paths gets every edge of the states that it
   passes. No claim rests on a state whose edges are left out, and so it does no harm that such a state looks dead. */
#ifndef CHECKER_WITNESS_H
#define CHECKER_WITNESS_H

#include "checker/evidence/reasons.h"

/* A new graph, with notes. `story` holds the edges of the result's trace, which come first. */
Graph *make_witness(Evaluator *evaluator, Question question, const Result *result, const Numbers *story);

#endif
