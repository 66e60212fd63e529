#include "lts/explorer/explorer.h"

#include "lts/explorer/crew.h"
#include "lts/explorer/state_set.h"

enum {
    /* Enough probes in flight to hide the latency of memory, and few enough to stay in the first-level cache. */
    BATCH_SUCCESSORS = 1024,
    CHUNK_SUCCESSORS = 1024,
    /* Threads start only for a model that is not small. */
    STATES_BEFORE_THREADS = 5000,
    /* Where most states change the language's tables, threads only get in the way, and rest for ever longer. */
    SHORTEST_REST = 256,
    LONGEST_REST = 1 << 16,
};

struct Explorer {
    NextState language;
    Graph *graph;
    ExplorerLimits limits;
    StateSet visited;
    Successors batch;
    Numbers row_ends;     /* within the batch */
    Numbers targets;      /* the numbers of the batch's states */
    Numbers level_starts; /* the first state at each distance from the root; the last level may not have begun */
    StateId expanding;

    Crew *crew;
    StateId posted;     /* the states before this are expanded, or with the crew */
    uint64_t rest_ends; /* the state from which the crew is given work again */
    uint32_t rest;
};

static void number_all(Explorer *explorer, Successors *successors)
{
    successors_widen(successors, explorer->visited.width);
    RESERVE(explorer->targets, successors->count);
    state_set_add_all(&explorer->visited, successors, explorer->targets.items);
}

Explorer *explorer_new(NextState language, Graph *graph, ExplorerLimits limits)
{
    Explorer *explorer = NEW(Explorer);
    *explorer = (Explorer){
        .language = language, .graph = graph, .limits = limits, .batch = {.width = 1}, .rest = SHORTEST_REST};
    explorer->rest_ends = limits.threads > 1 && language.fork ? STATES_BEFORE_THREADS : UINT64_MAX;
    explorer->visited.may_use_thread = limits.threads > 1;
    PUSH(explorer->level_starts, 0);
    language.initial(language.model, &explorer->batch);
    number_all(explorer, &explorer->batch);
    return explorer;
}

static void dismiss_crew(Explorer *explorer)
{
    if (explorer->crew)
        crew_free(explorer->crew);
    explorer->crew = NULL;
}

void explorer_free(Explorer *explorer)
{
    dismiss_crew(explorer);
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
    explorer->expanding = state;
    explorer->language.expand(explorer->language.model, state_set_get(visited, state), visited->width,
                              &explorer->batch);
}

/* False if the row would take the graph past its limit. */
static bool add_row(Explorer *explorer, const LabelId *labels, size_t begin, size_t end)
{
    Graph *graph = explorer->graph;
    Edge *edge = graph->edges.items + graph->edges.count;
    const StateId *targets = explorer->targets.items;
    StateId states = graph->states;
    if (graph->expanded == LAST(explorer->level_starts))
        PUSH(explorer->level_starts, states);
    RepeatFilter filter = {0};
    for (size_t k = begin; k < end; k++) {
        StateId target = targets[k];
        repeat_filter_add(&filter, target);
        states += target == states;
        *edge++ = (Edge){labels[k], target};
    }
    if (states > explorer->limits.max_states)
        return false;
    graph->edges.count += end - begin;
    if (filter.seen_twice)
        graph_drop_repeats(graph);
    graph_end_row(graph);
    graph->states = states;
    return true;
}

static bool add_rows(Explorer *explorer, Successors *successors, const Numbers *row_ends)
{
    Graph *graph = explorer->graph;
    number_all(explorer, successors);
    RESERVE(graph->edges, graph->edges.count + successors->count + 1);
    size_t begin = 0;
    FOR_EACH(const uint32_t, end, *row_ends) {
        if (!add_row(explorer, successors->labels, begin, *end))
            return false;
        begin = *end;
    }
    return !graph_is_complete(graph);
}

/* No chunk is with the crew, so nobody else runs the language. */
static bool advance_alone(Explorer *explorer)
{
    const Graph *graph = explorer->graph;
    explorer->batch.count = explorer->row_ends.count = 0;
    explorer->posted = graph->expanded;
    do {
        expand(explorer, explorer->posted);
        PUSH(explorer->row_ends, (uint32_t)explorer->batch.count);
    } while (++explorer->posted < graph->states && explorer->batch.count < BATCH_SUCCESSORS &&
             explorer->row_ends.count < BATCH_SUCCESSORS);
    return add_rows(explorer, &explorer->batch, &explorer->row_ends);
}

/* Chunks are smaller where the frontier is narrow, so that each thread still gets some. */
static void post_chunks(Explorer *explorer)
{
    const Graph *graph = explorer->graph;
    size_t size = (size_t)CHUNK_SUCCESSORS * graph->expanded / (graph->transitions + graph->expanded) + 1;
    size_t share = (graph->states - graph->expanded) / (4 * explorer->limits.threads) + 1;
    size = share < size ? share : size;
    while (crew_has_room(explorer->crew) && explorer->posted + size <= graph->states) {
        crew_post(explorer->crew, state_set_get(&explorer->visited, explorer->posted), explorer->visited.width, size);
        explorer->posted += (StateId)size;
    }
}

/* Makes the batch the chunk's rows, with its gaps filled. */
static void fill_gaps(Explorer *explorer, const Chunk *chunk)
{
    Successors *batch = &explorer->batch;
    batch->count = explorer->row_ends.count = 0;
    successors_widen(batch, chunk->successors.width);
    crew_halt(explorer->crew);
    size_t gap = 0;
    for (uint32_t k = 0; k < chunk->count; k++) {
        if (gap < chunk->gaps.count && chunk->gaps.items[gap] == k) {
            expand(explorer, explorer->graph->expanded + k);
            if (++gap == chunk->gaps.count)
                crew_resume(explorer->crew);
        }
        successors_append(batch, &chunk->successors, k ? chunk->row_ends.items[k - 1] : 0, chunk->row_ends.items[k]);
        PUSH(explorer->row_ends, (uint32_t)batch->count);
    }
}

/* They lie in another core's cache. */
static void prefetch_successors(const Successors *successors)
{
    for (size_t k = 0; k < successors->count * successors->width; k += CACHE_LINE / sizeof(Word))
        __builtin_prefetch(successors->states + k);
    for (size_t k = 0; k < successors->count; k += CACHE_LINE / sizeof(LabelId))
        __builtin_prefetch(successors->labels + k);
}

static bool advance_together(Explorer *explorer)
{
    Chunk *chunk = crew_await(explorer->crew);
    prefetch_successors(&chunk->successors);
    if (chunk->gaps.count * 2 <= chunk->count) {
        explorer->rest -= explorer->rest > SHORTEST_REST ? explorer->rest / 8 : 0;
    } else if (explorer->posted >= explorer->rest_ends) {
        explorer->rest_ends = (uint64_t)explorer->posted + explorer->rest;
        explorer->rest *= explorer->rest < LONGEST_REST ? 4 : 1;
    }
    if (chunk->gaps.count > 0)
        fill_gaps(explorer, chunk);
    bool more = chunk->gaps.count > 0 ? add_rows(explorer, &explorer->batch, &explorer->row_ends)
                                      : add_rows(explorer, &chunk->successors, &chunk->row_ends);
    crew_drop(explorer->crew);
    return more;
}

bool explorer_advance(Explorer *explorer)
{
    const Graph *graph = explorer->graph;
    if (explorer->posted >= explorer->rest_ends && graph->states - graph->expanded >= 4 * explorer->limits.threads) {
        if (!explorer->crew)
            explorer->crew = crew_new(explorer->language, explorer->limits.threads);
        post_chunks(explorer);
    }
    return explorer->crew && crew_backlog(explorer->crew) > 0 ? advance_together(explorer) : advance_alone(explorer);
}

/* The label of an edge from `source` to `target`, or NONE. */
static LabelId label_between(Explorer *explorer, StateId source, StateId target)
{
    Successors *batch = &explorer->batch;
    batch->count = 0;
    expand(explorer, source);
    number_all(explorer, batch);
    for (size_t k = 0; k < batch->count; k++)
        if (explorer->targets.items[k] == target)
            return batch->labels[k];
    return NONE;
}

Numbers explorer_trace(Explorer *explorer)
{
    Numbers trace = {0};
    LabelId last = explorer->language.recover ? explorer->language.recover(explorer->language.model) : NONE;
    if (last != NONE)
        PUSH(trace, last);
    dismiss_crew(explorer);
    StateId state = explorer->expanding;
    for (size_t level = explorer->level_starts.count - 1; level > 0; level--) {
        if (state < explorer->level_starts.items[level])
            continue;
        StateId source = explorer->level_starts.items[level - 1];
        LabelId label;
        while ((label = label_between(explorer, source, state)) == NONE)
            source++;
        PUSH(trace, label);
        state = source;
    }
    numbers_reverse(&trace);
    return trace;
}
