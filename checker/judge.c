#include "checker/judge.h"

Question question_for(Evaluator *evaluator, const Formula *formula, Mode mode)
{
    const Circuit *circuit = &evaluator->circuit;
    Claim sought = circuit_add(&evaluator->circuit, formula) ^ (mode == MODE_ALL);
    Question question = {sought, mode != MODE_ANYWHERE, mode == MODE_ALL ? VERDICT_FAILS : VERDICT_HOLDS};
    /* Every edge is reachable, so to find where EF is true needs no fixed point. */
    if (claim_kind(circuit, sought) == NODE_UNTIL && !is_negated(sought) &&
        claim_operand(circuit, sought, 0) == CLAIM_TRUE) {
        question.sought = claim_operand(circuit, sought, 1);
        question.at_root = false;
    }
    return question;
}

static bool is_found(Evaluator *evaluator, Question question, Bound bound)
{
    const Graph *graph = evaluator->graph;
    EdgeSet edges = edges_where(evaluator, question.sought, bound);
    EdgeId first = edges_first(edges, 0, question.at_root ? row_end(graph, 0) : graph_edge_count(graph));
    release(edges);
    return first != NONE;
}

Verdict judge(Evaluator *evaluator, Question question)
{
    if (is_found(evaluator, question, SURELY))
        return question.if_found;
    if (evaluator->circuit.complete || (question.at_root && !is_found(evaluator, question, POSSIBLY)))
        return question.if_found == VERDICT_HOLDS ? VERDICT_FAILS : VERDICT_HOLDS;
    return VERDICT_UNKNOWN;
}
