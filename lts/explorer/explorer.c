#include "lts/explorer/explorer.h"

#include "lts/explorer/state_set.h"

/* Enough probes in flight to hide the latency of memory, and few enough to stay in the first-level cache. */
enum { BATCH_SUCCESSORS = 256 };

struct Explorer {
    NextState language;
    Graph *graph;
    uint64_t max_states;
    StateSet visited;
    Successors batch;
    Numbers row_ends;     /* within the batch */
    Numbers targets;      /* the numbers of the batch's states */
    Numbers level_starts; /* the first state at each distance from the root; the last level is not yet begun */
    StateId expanding;
};

static void number_batch(Explorer *explorer)
{
    RESERVE(explorer->targets, explorer->batch.count);
    state_set_add_all(&explorer->visited, &explorer->batch, explorer->targets.items);
}

Explorer *explorer_new(NextState language, Graph *graph, uint64_t max_states)
{
    Explorer *explorer = NEW(Explorer);
    *explorer = (Explorer){.language = language, .graph = graph, .max_states = max_states, .batch = {.width = 1}};
    PUSH(explorer->level_starts, 0);
    language.initial(language.model, &explorer->batch);
    number_batch(explorer);
    return explorer;
}

void explorer_free(Explorer *explorer)
{
    state_set_free(&explorer->visited);
    successors_free(&explorer->batch);
    release(explorer->row_ends.items);
    release(explorer->targets.items);
    release(explorer->level_starts.items);
    release(explorer);
}

static void expand(Explorer *explorer, StateId state)
{
    const StateSet *visited = &explorer->visited;
    explorer->language.expand(explorer->language.model, state_set_get(visited, state), visited->width,
                              &explorer->batch);
}

/* A batch stays within one level. */
static void expand_batch(Explorer *explorer)
{
    const Graph *graph = explorer->graph;
    if (graph->expanded == LAST(explorer->level_starts))
        PUSH(explorer->level_starts, graph->states);
    explorer->batch.count = 0;
    explorer->row_ends.count = 0;
    explorer->expanding = graph->expanded;
    do {
        expand(explorer, explorer->expanding);
        PUSH(explorer->row_ends, (uint32_t)explorer->batch.count);
    } while (++explorer->expanding < LAST(explorer->level_starts) && explorer->batch.count < BATCH_SUCCESSORS &&
             explorer->row_ends.count < BATCH_SUCCESSORS);
}

/* False if the row would take the graph past its limit. */
static bool add_row(Explorer *explorer, size_t begin, size_t end)
{
    Graph *graph = explorer->graph;
    Edge *edge = graph->edges.items + graph->edges.count;
    const StateId *targets = explorer->targets.items;
    const LabelId *labels = explorer->batch.labels;
    StateId states = graph->states;
    /* Targets that differ in their low bits are no repeats, and most rows need no closer look. */
    uint64_t seen = 0;
    uint64_t seen_twice = 0;
    for (size_t k = begin; k < end; k++) {
        StateId target = targets[k];
        uint64_t bit = (uint64_t)1 << (target % 64);
        seen_twice |= seen & bit;
        seen |= bit;
        states += target == states;
        *edge++ = (Edge){labels[k], target};
    }
    if (states > explorer->max_states)
        return false;
    graph->edges.count += end - begin;
    if (seen_twice)
        graph_drop_repeats(graph);
    graph_end_row(graph);
    graph->states = states;
    return true;
}

bool explorer_advance(Explorer *explorer)
{
    Graph *graph = explorer->graph;
    expand_batch(explorer);
    number_batch(explorer);
    RESERVE(graph->edges, graph->edges.count + explorer->batch.count + 1);
    size_t begin = 0;
    FOR_EACH(const uint32_t, end, explorer->row_ends) {
        if (!add_row(explorer, begin, *end))
            return false;
        begin = *end;
    }
    return !graph_is_complete(graph);
}

/* The label of an edge from `source` to `target`, or NONE. */
static LabelId label_between(Explorer *explorer, StateId source, StateId target)
{
    Successors *batch = &explorer->batch;
    batch->count = 0;
    expand(explorer, source);
    number_batch(explorer);
    for (size_t k = 0; k < batch->count; k++)
        if (explorer->targets.items[k] == target)
            return batch->labels[k];
    return NONE;
}

Numbers explorer_trace(Explorer *explorer)
{
    Numbers trace = {0};
    size_t depth = explorer->level_starts.count - 2;
    EXTEND(trace, depth, 0xFF);
    LabelId last = explorer->language.failed_step ? explorer->language.failed_step(explorer->language.model) : NONE;
    if (last != NONE)
        PUSH(trace, last);
    for (StateId state = explorer->expanding; depth-- > 0;) {
        StateId source = explorer->level_starts.items[depth];
        while ((trace.items[depth] = label_between(explorer, source, state)) == NONE)
            source++;
        state = source;
    }
    return trace;
}
