/* The verdict on a formula, from what a graph shows so far. */
#ifndef CHECKER_JUDGE_H
#define CHECKER_JUDGE_H

#include "checker/evaluation/evaluate.h"
#include "checker/result.h"

/* Of which edges a formula is asked: all that leave the root, some of those, or some edge of the model. */
typedef enum { MODE_ALL, MODE_SOME, MODE_ANYWHERE } Mode;

/* Gives the result its verdict and trace, if no continuation of the graph can change them. The root has an edge. */
void judge(Evaluator *evaluator, Mode mode, Result *result, Arena *arena);

#endif
