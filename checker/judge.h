/* The verdict on a formula, from what a graph shows so far. */
#ifndef CHECKER_JUDGE_H
#define CHECKER_JUDGE_H

#include "checker/evaluation/evaluate.h"
#include "checker/result.h"

/* Of which edges a formula is asked: all that leave the root, some of those, or some edge of the model. */
typedef enum { MODE_ALL, MODE_SOME, MODE_ANYWHERE } Mode;

/* Every mode asks whether there is an edge of some kind: for `all`, one of which the formula is false. */
typedef struct {
    Claim sought;
    bool at_root;
    Verdict if_found;
} Question;

Question question_for(Evaluator *evaluator, const Formula *formula, Mode mode);

/* Known only if no continuation of the graph can change it. The root has an edge. */
Verdict judge(Evaluator *evaluator, Question question);

#endif
