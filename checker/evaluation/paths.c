#include "checker/evaluation/paths.h"

/* Both fixed points are over states, as an edge's truth follows from the edge and its target. Most edges lead to a
   later state, so a few sweeps from the last state to the first nearly always settle them, and need no memory. Only
   what is still open then gets lists of predecessors, which keep the worst case linear. */
enum { SWEEPS = 6 };

typedef struct {
    const Graph *graph;
    const Bits *keep;
    Bits *settled; /* for a least fixed point the states that are in it, for a greatest those that are not */
    bool least;
} Fixpoint;

typedef struct {
    EdgeId *starts;
    StateId *sources;
} Predecessors;

/* Whether a kept edge leads from the state into what is so far taken for the fixed point. */
static inline bool leads_in(const Fixpoint *fixpoint, StateId state)
{
    FOR_EACH_EDGE(edge, fixpoint->graph, state)
        if (bits_has(fixpoint->keep, edge) &&
            bits_has(fixpoint->settled, edge_target(fixpoint->graph, edge)) == fixpoint->least)
            return true;
    return false;
}

/* A state with no edge has been given its value beforehand. */
static inline bool is_open(const Fixpoint *fixpoint, StateId state)
{
    return !bits_has(fixpoint->settled, state) && !state_is_terminal(fixpoint->graph, state);
}

static bool sweep(const Fixpoint *fixpoint)
{
    bool changed = false;
    for (StateId state = fixpoint->graph->expanded; state-- > 0;)
        if (is_open(fixpoint, state) && leads_in(fixpoint, state) == fixpoint->least) {
            bits_add(fixpoint->settled, state);
            changed = true;
        }
    return changed;
}

static inline bool joins_open_states(const Fixpoint *fixpoint, EdgeId edge)
{
    return bits_has(fixpoint->keep, edge) && !bits_has(fixpoint->settled, edge_target(fixpoint->graph, edge));
}

/* Along the kept edges between states that are not settled. `degrees` gets the number of those that leave each. */
static Predecessors list_predecessors(const Fixpoint *fixpoint, uint32_t *degrees)
{
    const Graph *graph = fixpoint->graph;
    EdgeId *starts = NEW_ARRAY(EdgeId, (size_t)graph->states + 1);
    for (StateId state = 0; state < graph->expanded; state++)
        if (is_open(fixpoint, state))
            FOR_EACH_EDGE(edge, graph, state)
                if (joins_open_states(fixpoint, edge)) {
                    starts[edge_target(graph, edge)]++;
                    degrees[state]++;
                }
    for (StateId state = 0; state < graph->states; state++)
        starts[state + 1] += starts[state];
    StateId *sources = NEW_ARRAY(StateId, starts[graph->states]);
    for (StateId state = 0; state < graph->expanded; state++)
        if (degrees[state] > 0)
            FOR_EACH_EDGE(edge, graph, state)
                if (joins_open_states(fixpoint, edge))
                    sources[--starts[edge_target(graph, edge)]] = state;
    return (Predecessors){starts, sources};
}

static void propagate(const Fixpoint *fixpoint)
{
    uint32_t *degrees = NEW_ARRAY(uint32_t, fixpoint->graph->states);
    Predecessors predecessors = list_predecessors(fixpoint, degrees);
    Numbers work = {0};
    for (StateId state = 0; state < fixpoint->graph->expanded; state++)
        if (is_open(fixpoint, state) && leads_in(fixpoint, state) == fixpoint->least)
            PUSH(work, state);
    FOR_EACH(const StateId, state, work)
        bits_add(fixpoint->settled, *state);
    while (work.count > 0) {
        StateId target = POP(work);
        for (EdgeId k = predecessors.starts[target]; k < predecessors.starts[target + 1]; k++) {
            StateId source = predecessors.sources[k];
            if (!bits_has(fixpoint->settled, source) && (fixpoint->least || --degrees[source] == 0)) {
                bits_add(fixpoint->settled, source);
                PUSH(work, source);
            }
        }
    }
    release(work.items);
    release(predecessors.starts);
    release(predecessors.sources);
    release(degrees);
}

/* The kept edges that lead into the fixed point. Frees `settled`. */
static EdgeSet solve(Fixpoint fixpoint)
{
    int sweeps = 0;
    while (sweeps < SWEEPS && sweep(&fixpoint))
        sweeps++;
    if (sweeps == SWEEPS)
        propagate(&fixpoint);
    EdgeSet edges = edges_into(fixpoint.graph, fixpoint.settled);
    release(fixpoint.settled);
    return edges_intersect(fixpoint.graph, fixpoint.least ? edges : edges_complement(fixpoint.graph, edges),
                           fixpoint.keep);
}

static Bits *unexpanded_states(const Graph *graph, bool wanted)
{
    Bits *states = bits_new(graph->states);
    for (StateId state = graph->expanded; wanted && state < graph->states; state++)
        bits_add(states, state);
    return states;
}

static Bits *sources_of(const Graph *graph, const Bits *edges, bool hopeful)
{
    Bits *states = unexpanded_states(graph, hopeful);
    for (StateId state = 0; state < graph->expanded; state++)
        if (edges_first_from(graph, edges, state) != NONE)
            bits_add(states, state);
    return states;
}

EdgeSet exists_next(const Graph *graph, const Bits *goal, bool hopeful)
{
    Bits *states = sources_of(graph, goal, hopeful);
    EdgeSet edges = edges_into(graph, states);
    release(states);
    return edges;
}

EdgeSet exists_until(const Graph *graph, const Bits *keep, const Bits *goal, bool hopeful)
{
    return edges_unite(graph, solve((Fixpoint){graph, keep, sources_of(graph, goal, hopeful), .least = true}), goal);
}

EdgeSet exists_always(const Graph *graph, const Bits *keep, bool endless, bool hopeful)
{
    Bits *lost = unexpanded_states(graph, !hopeful);
    for (StateId state = 0; endless && state < graph->expanded; state++)
        if (state_is_terminal(graph, state))
            bits_add(lost, state);
    return solve((Fixpoint){graph, keep, lost, .least = false});
}
