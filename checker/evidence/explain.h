/* Everything that goes with a verdict on a graph. */
#ifndef CHECKER_EXPLAIN_H
#define CHECKER_EXPLAIN_H

#include "checker/judge.h"

/* Gives a result whose verdict is known its trace and remarks. With `witness`, also makes that. */
void explain(Evaluator *evaluator, Mode mode, Result *result, Arena *arena, Graph **witness);

#endif
