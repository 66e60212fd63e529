#include "checker/evaluation/fairness.h"

#include "checker/evaluation/paths.h"
#include "support/tables/components.h"

typedef struct {
    const Graph *graph;
    const Bits *keep;
    uint32_t *core; /* NONE for a state that is ruled out */
    uint32_t count;
} Cores;

static bool is_inside(const Cores *cores, StateId source, EdgeId edge)
{
    return cores->core[source] != NONE && bits_has(cores->keep, edge) &&
           cores->core[edge_target(cores->graph, edge)] == cores->core[source];
}

static void split_into_components(Cores *cores)
{
    const Graph *graph = cores->graph;
    Digraph digraph = {0};
    for (StateId state = 0; state < graph->states; state++) {
        if (cores->core[state] != NONE)
            FOR_EACH_EDGE(edge, graph, state)
                if (is_inside(cores, state, edge))
                    PUSH(digraph.targets, edge_target(graph, edge));
        digraph_end_node(&digraph);
    }
    uint32_t *component = strong_components(&digraph, &cores->count);
    digraph_free(&digraph);
    for (StateId state = 0; state < graph->states; state++)
        cores->core[state] = cores->core[state] == NONE ? NONE : component[state];
    release(component);
}

/* The cores that have an edge inside them, with a label in the set if there is one; or with `leaving`, one that is not
 * inside. */
static Bits *cores_with_edge(const Cores *cores, const Bits *labels, bool leaving)
{
    const Graph *graph = cores->graph;
    Bits *found = bits_new(cores->count);
    for (StateId state = 0; state < graph->expanded; state++)
        if (cores->core[state] != NONE)
            FOR_EACH_EDGE(edge, graph, state)
                if (is_inside(cores, state, edge) != leaving && (!labels || bits_has(labels, edge_label(graph, edge))))
                    bits_add(found, cores->core[state]);
    return found;
}

EdgeId first_offer(const Graph *graph, StateId state, const Bits *labels)
{
    FOR_EACH_EDGE(edge, graph, state)
        if (bits_has(labels, edge_label(graph, edge)))
            return edge;
    return NONE;
}

/* Rules out the states of each core that is, or is not, in the set: all of them, or those that offer an event. */
static bool rule_out(Cores *cores, Bits *set, bool member, const Bits *event)
{
    bool changed = false;
    for (StateId state = 0; state < cores->graph->expanded; state++)
        if (cores->core[state] != NONE && bits_has(set, cores->core[state]) == member &&
            (!event || first_offer(cores->graph, state, event) != NONE)) {
            cores->core[state] = NONE;
            changed = true;
        }
    release(set);
    return changed;
}

EdgeSet fair_core_edges(const Graph *graph, const Bits *keep, const Fairness *fairness)
{
    Cores cores = {graph, keep, NEW_ARRAY(uint32_t, graph->states), 0};
    for (StateId state = 0; state < graph->states; state++)
        cores.core[state] = state < graph->expanded && edges_first_from(graph, keep, state) != NONE ? 0 : NONE;
    for (bool changed = true; changed;) {
        split_into_components(&cores);
        rule_out(&cores, cores_with_edge(&cores, NULL, false), false, NULL);
        /* A path that must take every edge of every state that it keeps visiting can only be in a closed core. */
        if (fairness->choice)
            rule_out(&cores, cores_with_edge(&cores, NULL, true), true, NULL);
        changed = false;
        FOR_EACH(Bits *const, event, fairness->events)
            changed |= rule_out(&cores, cores_with_edge(&cores, *event, false), false, *event);
    }
    EdgeSet inside = edges_none(graph);
    for (StateId state = 0; state < graph->expanded; state++)
        FOR_EACH_EDGE(edge, graph, state)
            if (is_inside(&cores, state, edge))
                bits_add(inside, edge);
    release(cores.core);
    return inside;
}

EdgeSet exists_fair_always(const Graph *graph, const Bits *keep, bool endless, bool hopeful, const Fairness *fairness)
{
    EdgeSet candidates = exists_always(graph, keep, endless, hopeful);
    if (!is_restricting(fairness))
        return candidates;
    EdgeSet inside = fair_core_edges(graph, candidates, fairness);
    Bits *ends = bits_new(graph->states);
    for (StateId state = 0; state < graph->states; state++)
        if (state >= graph->expanded || state_is_terminal(graph, state))
            bits_add(ends, state);
    /* A candidate leads to a terminal or unexpanded state only if a path may end there. */
    EdgeSet arriving = edges_unite(graph, edges_intersect(graph, edges_into(graph, ends), candidates), inside);
    EdgeSet edges = exists_until(graph, candidates, arriving, false);
    release(arriving);
    release(ends);
    release(inside);
    release(candidates);
    return edges;
}
