#include "lts/system.h"

enum { SHORT_ROW = 32 };

System system_new(void)
{
    System system = {0};
    PUSH(system.starts, 0);
    RESERVE(system.edges, 1);
    return system;
}

void system_free(System *system)
{
    release(system->starts.items);
    release(system->edges.items);
    *system = (System){0};
}

System system_take(Graph *graph)
{
    RESERVE(graph->edges, 1);
    System system = {graph->row_starts, {graph->edges.items, graph->edges.count, graph->edges.capacity}};
    FOR_EACH(Edge, edge, system.edges)
        edge->label = label_action(graph->labels, edge->label);
    release(graph->names.items);
    *graph = (Graph){.labels = graph->labels, .states = 1, .notes = graph->notes, .caveats = graph->caveats};
    PUSH(graph->row_starts, 0);
    return system;
}

static inline uint64_t rank_of(Edge edge)
{
    return (uint64_t)edge.label << 32 | edge.target;
}

static int compare_edges(const void *a, const void *b)
{
    return order_of(rank_of(*(const Edge *)a), rank_of(*(const Edge *)b));
}

size_t edges_make_set(Edge *edges, size_t count)
{
    if (count > SHORT_ROW)
        sort_items(edges, count, sizeof *edges, compare_edges);
    for (size_t k = 1; k < count && count <= SHORT_ROW; k++) {
        Edge edge = edges[k];
        size_t place = k;
        for (; place > 0 && rank_of(edges[place - 1]) > rank_of(edge); place--)
            edges[place] = edges[place - 1];
        edges[place] = edge;
    }
    size_t kept = 0;
    for (size_t k = 0; k < count; k++)
        if (kept == 0 || rank_of(edges[kept - 1]) != rank_of(edges[k]))
            edges[kept++] = edges[k];
    return kept;
}

void system_end_row(System *system)
{
    size_t first = LAST(system->starts);
    system->edges.count = first + edges_make_set(system->edges.items + first, system->edges.count - first);
    if (system->edges.count >= NONE)
        graph_too_large();
    PUSH(system->starts, (EdgeId)system->edges.count);
}

const Edge *system_seek(const System *system, StateId state, LabelId label, StateId target)
{
    const Edge *low = system->edges.items + system->starts.items[state];
    const Edge *high = system->edges.items + system->starts.items[state + 1];
    while (low < high) {
        const Edge *middle = low + (high - low) / 2;
        if (rank_of(*middle) < rank_of((Edge){label, target}))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void system_into_graph(const System *system, StateId root, Graph *graph)
{
    StateId *number_after = NEW_ARRAY(StateId, system_states(system)); /* the new number plus one */
    number_after[root] = 1;
    PUSH(graph->names, root);
    RESERVE(graph->edges, system->edges.count);
    while (!graph_is_complete(graph)) {
        FOR_EACH_STEP(edge, system, graph->names.items[graph->expanded]) {
            if (number_after[edge->target] == 0) {
                PUSH(graph->names, edge->target);
                number_after[edge->target] = ++graph->states;
            }
            PUSH(graph->edges, (Edge){edge->label == LABEL_DIVERGENCE ? LABEL_INTERNAL : edge->label,
                                      number_after[edge->target] - 1});
        }
        graph_drop_repeats(graph);
        graph_end_row(graph);
    }
    release(number_after);
}

System system_of_transitions(Transitions *transitions, StateId states)
{
    if (transitions->count >= NONE)
        graph_too_large();
    System system = system_new();
    EXTEND(system.starts, (size_t)states + 1, 0);
    EdgeId *starts = system.starts.items;
    FOR_EACH(const Transition, transition, *transitions)
        starts[transition->source]++;
    for (StateId state = 0; state < states; state++)
        starts[state + 1] += starts[state];
    RESERVE(system.edges, transitions->count);
    system.edges.count = transitions->count;
    for (size_t k = transitions->count; k-- > 0;) {
        Transition transition = transitions->items[k];
        system.edges.items[--starts[transition.source]] = (Edge){transition.label, transition.target};
    }
    release(transitions->items);
    *transitions = (Transitions){0};
    return system;
}
