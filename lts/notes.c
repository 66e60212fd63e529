#include "lts/notes.h"

#include <string.h>

Notes *notes_of(Graph *graph)
{
    if (!graph->notes) {
        graph->notes = NEW(Notes);
        graph->notes->loop = NONE;
    }
    return graph->notes;
}

void notes_free(Notes *notes)
{
    arena_free(&notes->arena);
    release(notes->roles.items);
    release(notes->marks.items);
    release(notes->descriptions.items);
    release(notes);
}

void add_role(Notes *notes, EdgeId edge, unsigned role)
{
    EXTEND(notes->roles, (size_t)edge + 1, 0);
    notes->roles.items[edge] |= (uint8_t)role;
}

void set_mark(Notes *notes, StateId state, Mark mark)
{
    EXTEND(notes->marks, (size_t)state + 1, 0);
    notes->marks.items[state] = (uint8_t)mark;
}

void describe_state(Notes *notes, StateId state, const char *description)
{
    EXTEND(notes->descriptions, (size_t)state + 1, 0);
    notes->descriptions.items[state] = arena_string(&notes->arena, description, strlen(description));
}

const char *description_of(const Graph *graph, StateId state)
{
    return graph->notes && state < graph->notes->descriptions.count ? graph->notes->descriptions.items[state] : NULL;
}

unsigned roles_of(const Graph *graph, EdgeId edge)
{
    return graph->notes && edge < graph->notes->roles.count ? graph->notes->roles.items[edge] : 0;
}

Mark mark_of(const Graph *graph, StateId state)
{
    return graph->notes && state < graph->notes->marks.count ? (Mark)graph->notes->marks.items[state] : MARK_NONE;
}

void mark_terminal_states(Graph *graph)
{
    for (int exits = 0; exits < 2; exits++)
        FOR_EACH(const Edge, edge, graph->edges)
            if (state_is_terminal(graph, edge->target) && mark_of(graph, edge->target) == MARK_NONE &&
                label_is_exit(graph->labels, edge->label) == exits)
                set_mark(notes_of(graph), edge->target, exits ? MARK_EXIT : MARK_DEADLOCK);
}

bool find_steps(Graph *graph)
{
    Notes *notes = notes_of(graph);
    if (notes->steps.count > 0)
        return true;
    for (StateId state = 0; state < graph->expanded; state++)
        if (row_end(graph, state) - row_begin(graph, state) > 1)
            return false;
    /* Breadth-first, the states of a path are in its order, and so are the edges. */
    EdgeId count = graph_edge_count(graph);
    for (EdgeId edge = 0; edge < count; edge++)
        APPEND(&notes->arena, notes->steps, (NotedStep){.edge = edge});
    if (count == graph->states)
        notes->loop = edge_target(graph, count - 1);
    return count > 0;
}
