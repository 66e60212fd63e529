/* Formulas that may hold for the wrong reason: a misspelt event, or an implication that never applies. */
#ifndef CHECKER_VACUITY_H
#define CHECKER_VACUITY_H

#include "checker/evaluation/evaluate.h"
#include "checker/result.h"

/* Adds the result's warnings; all of the model has been read. With no evaluator, it is a plain invariant. */
void find_vacuity(const Atoms *atoms, Evaluator *evaluator, Result *result, Arena *arena);

/* The first event of the formula that no label has matched so far, or null. */
const Pattern *first_unmatched(const Atoms *atoms, const Formula *formula);

#endif
