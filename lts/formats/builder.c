#include "lts/formats/builder.h"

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

void graph_build(Graph *graph, Transitions *transitions, StateId states, StateId root)
{
    System system = system_of_transitions(transitions, states);
    system_into_graph(&system, root, graph);
    system_free(&system);
}
