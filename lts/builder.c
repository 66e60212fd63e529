#include "lts/builder.h"

/* A stable counting sort. The row of a state then ends where the next one's starts. */
static Edge *group_by_source(const Transitions *transitions, StateId states, EdgeId *starts)
{
    FOR_EACH(const Transition, transition, *transitions)
        starts[transition->source]++;
    for (StateId state = 0; state < states; state++)
        starts[state + 1] += starts[state];
    Edge *edges = NEW_ARRAY(Edge, transitions->count);
    for (size_t k = transitions->count; k-- > 0;) {
        Transition transition = transitions->items[k];
        edges[--starts[transition.source]] = (Edge){transition.label, transition.target};
    }
    return edges;
}

void graph_build(Graph *graph, Transitions *transitions, StateId states, StateId root)
{
    if (transitions->count >= NONE)
        graph_too_large();
    EdgeId *starts = NEW_ARRAY(EdgeId, (size_t)states + 1);
    Edge *edges = group_by_source(transitions, states, starts);
    release(transitions->items);
    *transitions = (Transitions){0};

    StateId *number_after = NEW_ARRAY(StateId, states); /* the new number plus one */
    number_after[root] = 1;
    PUSH(graph->names, root);
    RESERVE(graph->edges, starts[states]);
    while (!graph_is_complete(graph)) {
        uint64_t source = graph->names.items[graph->expanded];
        for (EdgeId edge = starts[source]; edge < starts[source + 1]; edge++) {
            StateId target = edges[edge].target;
            if (number_after[target] == 0) {
                PUSH(graph->names, target);
                number_after[target] = ++graph->states;
            }
            PUSH(graph->edges, (Edge){edges[edge].label, number_after[target] - 1});
        }
        graph_drop_repeats(graph);
        graph_end_row(graph);
    }
    release(number_after);
    release(edges);
    release(starts);
}
