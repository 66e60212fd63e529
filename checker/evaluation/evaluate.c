#include "checker/evaluation/evaluate.h"

#include "checker/evaluation/paths.h"

void evaluator_init(Evaluator *evaluator, const Graph *graph, Atoms *atoms, const Fairness *fairness)
{
    *evaluator = (Evaluator){.graph = graph, .fairness = fairness};
    circuit_init(&evaluator->circuit, atoms, graph_is_complete(graph));
}

void evaluator_free(Evaluator *evaluator)
{
    FOR_EACH(EdgeSet, edges, evaluator->known)
        release(*edges);
    release(evaluator->known.items);
    circuit_free(&evaluator->circuit);
}

static bool is_about_label(const Circuit *circuit, Claim claim)
{
    return claim_kind(circuit, claim) == NODE_ATOM || claim_kind(circuit, claim) == NODE_INTERNAL;
}

static void add_labels(const Evaluator *evaluator, Claim atom, Bits *labels)
{
    const Circuit *circuit = &evaluator->circuit;
    if (claim_kind(circuit, atom) == NODE_ATOM) {
        FOR_EACH(const LabelId, label, circuit->atoms->labels_of.items[claim_operand(circuit, atom, 0)])
            bits_add(labels, *label);
        return;
    }
    FOR_EACH(const LabelId, label, circuit->atoms->used_labels)
        if (label_is_internal(evaluator->graph->labels, *label))
            bits_add(labels, *label);
}

static EdgeSet edges_of_atom(const Evaluator *evaluator, Claim atom)
{
    Bits *labels = bits_new(evaluator->graph->labels->all.count);
    add_labels(evaluator, atom, labels);
    EdgeSet edges = edges_labelled(evaluator->graph, labels);
    release(labels);
    return edges;
}

/* All negated events take one pass together, so a long `or` of events costs no more than one. */
static EdgeSet edges_of_conjunction(Evaluator *evaluator, Claim claim, Bound bound)
{
    const Graph *graph = evaluator->graph;
    const Circuit *circuit = &evaluator->circuit;
    EdgeSet edges = NULL;
    Bits *excluded = NULL;
    for (size_t k = 0; k < claim_arity(circuit, claim); k++) {
        Claim part = claim_operand(circuit, claim, k);
        if (is_negated(part) && is_about_label(circuit, part)) {
            excluded = excluded ? excluded : bits_new(graph->labels->all.count);
            add_labels(evaluator, part, excluded);
            continue;
        }
        EdgeSet more = edges_where(evaluator, part, bound);
        if (edges)
            edges_intersect(graph, more, edges);
        release(edges);
        edges = more;
    }
    EdgeSet allowed = edges_complement(graph, excluded ? edges_labelled(graph, excluded) : edges_none(graph));
    if (edges)
        edges_intersect(graph, allowed, edges);
    release(edges);
    release(excluded);
    return allowed;
}

static EdgeSet edges_where_both(Evaluator *evaluator, Claim a, Claim b, Bound bound)
{
    EdgeSet edges = edges_where(evaluator, a, bound);
    EdgeSet other = edges_where(evaluator, b, bound);
    edges_intersect(evaluator->graph, edges, other);
    release(other);
    return edges;
}

static EdgeSet edges_of_xor(Evaluator *evaluator, Claim a, Claim b, Bound bound)
{
    EdgeSet edges = edges_where_both(evaluator, a, negated(b), bound);
    EdgeSet other = edges_where_both(evaluator, negated(a), b, bound);
    edges_unite(evaluator->graph, edges, other);
    release(other);
    return edges;
}

static EdgeSet edges_of_path(Evaluator *evaluator, Claim claim, Bound bound)
{
    const Graph *graph = evaluator->graph;
    NodeKind kind = claim_kind(&evaluator->circuit, claim);
    EdgeSet first = edges_where(evaluator, claim_operand(&evaluator->circuit, claim, 0), bound);
    EdgeSet edges;
    if (kind == NODE_UNTIL) {
        EdgeSet goal = edges_where(evaluator, claim_operand(&evaluator->circuit, claim, 1), bound);
        edges = exists_until(graph, first, goal, bound == POSSIBLY);
        release(goal);
    } else if (kind == NODE_NEXT) {
        edges = exists_next(graph, first, bound == POSSIBLY);
    } else {
        edges = exists_fair_always(graph, first, kind == NODE_FOREVER, bound == POSSIBLY, evaluator->fairness);
    }
    release(first);
    return edges;
}

static EdgeSet compute(Evaluator *evaluator, Claim claim, Bound bound)
{
    const Circuit *circuit = &evaluator->circuit;
    switch (claim_kind(circuit, claim)) {
    case NODE_UNKNOWN:
        if (bound == SURELY)
            return edges_none(evaluator->graph);
        /* fall through */
    case NODE_TRUE:
        return edges_complement(evaluator->graph, edges_none(evaluator->graph));
    case NODE_ATOM:
    case NODE_INTERNAL:
        return edges_of_atom(evaluator, claim);
    case NODE_AND:
        return edges_of_conjunction(evaluator, claim, bound);
    case NODE_XOR:
        return edges_of_xor(evaluator, claim_operand(circuit, claim, 0), claim_operand(circuit, claim, 1), bound);
    default:
        return edges_of_path(evaluator, claim, bound);
    }
}

EdgeSet edges_where(Evaluator *evaluator, Claim claim, Bound bound)
{
    const Circuit *circuit = &evaluator->circuit;
    if (is_negated(claim))
        return edges_complement(evaluator->graph,
                                edges_where(evaluator, negated(claim), bound == SURELY ? POSSIBLY : SURELY));
    if (circuit->complete)
        bound = SURELY;
    bool shared =
        circuit->users.items[claim / 2] > 1 || (evaluator->keeps_all && claim_kind(circuit, claim) >= NODE_NEXT);
    if (!shared || claim == CLAIM_TRUE || is_about_label(circuit, claim))
        return compute(evaluator, claim, bound);
    size_t slot = claim + bound;
    EXTEND(evaluator->known, slot + 1, 0);
    if (!evaluator->known.items[slot]) {
        EdgeSet edges = compute(evaluator, claim, bound);
        evaluator->known.items[slot] = edges;
    }
    return edges_copy(evaluator->graph, evaluator->known.items[slot]);
}
