#include "lts/graph.h"

#include "lts/notes.h"
#include "support/base/failure.h"
#include "support/tables/map.h"

/* Up to this length, comparing all pairs beats hashing. */
enum { SHORT_ROW = 48 };

Graph *graph_new(void)
{
    Graph *graph = NEW(Graph);
    graph->labels = labels_new();
    graph->states = 1;
    PUSH(graph->row_starts, 0);
    return graph;
}

void graph_free(Graph *graph)
{
    labels_free(graph->labels);
    if (graph->notes)
        notes_free(graph->notes);
    release(graph->row_starts.items);
    release(graph->edges.items);
    release(graph->names.items);
    release(graph);
}

void name_all_states(Graph *graph)
{
    while (graph->names.count < graph->states)
        PUSH(graph->names, graph->names.count);
}

StateId edge_source(const Graph *graph, EdgeId edge)
{
    StateId low = graph->forgotten;
    StateId high = graph->expanded;
    while (high - low > 1) {
        StateId middle = low + (high - low) / 2;
        if (row_begin(graph, middle) <= edge)
            low = middle;
        else
            high = middle;
    }
    return low;
}

void graph_too_large(void)
{
    fail(STATUS_UNKNOWN, "a graph in memory holds at most 4,294,967,294 states, and as many transitions");
}

static bool row_has(const Labels *labels, const Edge *row, size_t count, Edge edge)
{
    for (size_t k = 0; k < count; k++)
        if (row[k].target == edge.target && label_action(labels, row[k].label) == label_action(labels, edge.label))
            return true;
    return false;
}

void graph_drop_repeats(Graph *graph)
{
    size_t count = graph->edges.count - graph_edge_count(graph);
    if (count < 2)
        return;
    Edge *row = graph->edges.items + graph_edge_count(graph);
    Map seen = {0};
    size_t kept = 0;
    for (size_t k = 0; k < count; k++)
        if (count <= SHORT_ROW ? !row_has(graph->labels, row, kept, row[k])
                               : map_add(&seen, pair_key(label_action(graph->labels, row[k].label), row[k].target)))
            row[kept++] = row[k];
    graph->edges.count -= count - kept;
    if (seen.slots)
        map_free(&seen);
}

void graph_forget(Graph *graph)
{
    graph->forgotten = graph->expanded;
    graph->row_starts.count = 1;
    graph->edges.count = 0;
}
