#include "lts/reduction/saturate.h"

#include "lts/reduction/quotient.h"

/* `rank` is each state's row in `done`. */
static void add_row_of(System *into, const System *done, const uint32_t *rank, StateId state, LabelId label)
{
    for (EdgeId k = done->starts.items[rank[state]]; k < done->starts.items[rank[state] + 1]; k++) {
        Edge edge = done->edges.items[k];
        PUSH(into->edges, (Edge){label == LABEL_INTERNAL ? edge.label : label, edge.target});
    }
}

/* The rows are made in the order of their ranks, in which each internal edge leads to one that is made already. */
System saturate(const System *system)
{
    StateId states = system_states(system);
    uint32_t count;
    uint32_t *rank = internal_components(system, &count);
    StateId *ranked = NEW_ARRAY(StateId, states);
    for (StateId state = 0; state < states; state++)
        ranked[rank[state]] = state;
    System silent = system_new();
    for (uint32_t k = 0; k < states; k++) {
        PUSH(silent.edges, (Edge){LABEL_INTERNAL, ranked[k]});
        FOR_EACH_STEP(edge, system, ranked[k])
            if (edge->label == LABEL_INTERNAL)
                add_row_of(&silent, &silent, rank, edge->target, LABEL_INTERNAL);
        system_end_row(&silent);
    }
    System weak = system_new();
    for (uint32_t k = 0; k < states; k++) {
        PUSH(weak.edges, (Edge){LABEL_INTERNAL, ranked[k]});
        FOR_EACH_STEP(edge, system, ranked[k])
            add_row_of(&weak, edge->label == LABEL_INTERNAL ? &weak : &silent, rank, edge->target, edge->label);
        system_end_row(&weak);
    }
    system_free(&silent);
    System saturated = system_new();
    for (StateId state = 0; state < states; state++) {
        add_row_of(&saturated, &weak, rank, state, LABEL_INTERNAL);
        PUSH(saturated.starts, (EdgeId)saturated.edges.count);
    }
    system_free(&weak);
    release(rank);
    release(ranked);
    return saturated;
}

static bool has_edge(const System *system, StateId state, LabelId label, StateId target)
{
    const Edge *edge = system_seek(system, state, label, target);
    return edge < system->edges.items + system->starts.items[state + 1] && edge->label == label &&
           edge->target == target;
}

static bool is_redundant(const System *system, const System *saturated, StateId state, const Edge *edge)
{
    FOR_EACH_STEP_WITH(first, system, state, LABEL_INTERNAL)
        if (first != edge && has_edge(saturated, first->target, edge->label, edge->target))
            return true;
    FOR_EACH_STEP_WITH(first, system, state, edge->label)
        if (first != edge && has_edge(saturated, first->target, LABEL_INTERNAL, edge->target))
            return true;
    return false;
}

System without_redundant_edges(const System *system, const System *saturated)
{
    System lean = system_new();
    for (StateId state = 0; state < system_states(system); state++) {
        FOR_EACH_STEP(edge, system, state)
            if (!is_redundant(system, saturated, state, edge))
                PUSH(lean.edges, *edge);
        system_end_row(&lean);
    }
    return lean;
}
