#include "checker/judge.h"

static EdgeId first_where(Evaluator *evaluator, Claim claim, Bound bound, bool at_root)
{
    const Graph *graph = evaluator->graph;
    EdgeSet edges = edges_where(evaluator, claim, bound);
    EdgeId first = edges_first(edges, 0, at_root ? row_end(graph, 0) : graph_edge_count(graph));
    release(edges);
    return first;
}

static Trace shortest_trace(const Graph *graph, EdgeId last, Arena *arena)
{
    Numbers first_into = {0};
    PUSH(first_into, NONE);
    for (EdgeId edge = 0; edge < last; edge++)
        if (edge_target(graph, edge) == first_into.count)
            PUSH(first_into, edge);
    Numbers backwards = {0};
    for (EdgeId edge = last; edge != NONE; edge = first_into.items[edge_source(graph, edge)])
        PUSH(backwards, edge);
    Trace trace = {0};
    while (backwards.count > 0) {
        EdgeId edge = POP(backwards);
        APPEND(arena, trace, (TraceStep){edge_source(graph, edge), edge_label(graph, edge), edge_target(graph, edge)});
    }
    release(backwards.items);
    release(first_into.items);
    return trace;
}

/* Every mode asks whether there is an edge of some kind: for `all`, one of which the formula is false. */
void judge(Evaluator *evaluator, Mode mode, Result *result, Arena *arena)
{
    const Circuit *circuit = &evaluator->circuit;
    Claim sought = circuit_add(&evaluator->circuit, result->property->formula) ^ (mode == MODE_ALL);
    bool at_root = mode != MODE_ANYWHERE;
    /* Every edge is reachable, so to find where EF is true needs no fixed point. */
    while (claim_kind(circuit, sought) == NODE_UNTIL && !is_negated(sought) &&
           claim_operand(circuit, sought, 0) == CLAIM_TRUE) {
        sought = claim_operand(circuit, sought, 1);
        at_root = false;
    }
    EdgeId found = first_where(evaluator, sought, SURELY, at_root);
    if (found != NONE) {
        result->verdict = mode == MODE_ALL ? VERDICT_FAILS : VERDICT_HOLDS;
        if (!at_root)
            result->trace = shortest_trace(evaluator->graph, found, arena);
    } else if (circuit->complete || (at_root && first_where(evaluator, sought, POSSIBLY, true) == NONE)) {
        result->verdict = mode == MODE_ALL ? VERDICT_HOLDS : VERDICT_FAILS;
    }
}
