#include "checker/evidence/explain.h"

#include "checker/evidence/story.h"
#include "checker/evidence/witness.h"

static bool speaks_of_endless_paths(const Circuit *circuit)
{
    for (Claim claim = 0; claim < 2 * circuit->users.count; claim += 2)
        if (claim_kind(circuit, claim) >= NODE_ALWAYS)
            return true;
    return false;
}

static bool holds_with_fair_choice(const Evaluator *evaluator, Mode mode, const Formula *formula)
{
    Evaluator fair;
    evaluator_init(&fair, evaluator->graph, evaluator->circuit.atoms, &(Fairness){.choice = true});
    Verdict verdict = judge(&fair, question_for(&fair, formula, mode));
    evaluator_free(&fair);
    return verdict == VERDICT_HOLDS;
}

void explain(Evaluator *evaluator, Mode mode, Result *result, Arena *arena, Graph **witness)
{
    const Formula *formula = result->property->formula;
    Question question = question_for(evaluator, formula, mode);
    /* A story goes down the formula, and would otherwise compute each part once for each level above it. */
    evaluator->keeps_all = true;
    Numbers edges = {0};
    Reasoner reasoner;
    reasoner_init(&reasoner, evaluator);
    tell_story(&reasoner, question, result, arena, &edges);
    reasoner_free(&reasoner);
    if (result->verdict == VERDICT_FAILS && result->remarks.count == 0)
        APPEND(arena, result->remarks, (Remark){0, "It is false of every step of the model."});
    result->only_unfair = result->verdict == VERDICT_FAILS && !evaluator->fairness->choice &&
                          speaks_of_endless_paths(&evaluator->circuit) &&
                          holds_with_fair_choice(evaluator, mode, formula);
    if (witness)
        *witness = make_witness(evaluator, question, result, &edges);
    release(edges.items);
}
