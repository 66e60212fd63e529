/* A labelled transition system, or as much of one as is known so far.

   States are numbered breadth-first from the root, 0. So every state is reachable, no state is further from the root
   than a later one, and the first edge into a state ends a shortest path to it. A state is *expanded* once its row of
   edges is known; the expanded states come first. Producers append rows, and a consumer that needs no graph forgets
   them as it goes. */
#ifndef LTS_GRAPH_H
#define LTS_GRAPH_H

#include "lts/labels.h"

typedef uint32_t StateId;
typedef uint32_t EdgeId;

typedef struct {
    LabelId label;
    StateId target;
} Edge;

/* Flags: what a graph does not show of the model that it stands for. */
enum {
    CAVEAT_CLASSES = 1, /* a state is a class of timed states, which may differ in what they can do */
    CAVEAT_IDLES = 2,   /* the model can wait for ever in some state that has edges */
};

typedef struct {
    Labels *labels;
    StateId states, expanded;
    StateId forgotten;    /* the rows held are those of the states from here to `expanded` */
    uint64_t transitions; /* forgotten ones too */
    Numbers row_starts;
    VECTOR(Edge) edges;
    VECTOR(uint64_t) names; /* each state's number in the model that it came from; empty if that is its own */
    struct Notes *notes;    /* may be null */
    unsigned caveats;
} Graph;

/* A graph with its root, not yet expanded. It owns its labels. */
Graph *graph_new(void);
void graph_free(Graph *graph);

/* For systems that are too large for a Graph. */
typedef struct {
    uint64_t label, target;
} WideEdge;

typedef struct {
    uint64_t states, expanded, transitions;
} Tally;

static inline bool tally_is_complete(Tally tally)
{
    return tally.expanded == tally.states;
}

static inline Tally graph_tally(const Graph *graph)
{
    return (Tally){graph->states, graph->expanded, graph->transitions};
}

static inline bool graph_is_complete(const Graph *graph)
{
    return graph->expanded == graph->states;
}

static inline EdgeId row_begin(const Graph *graph, StateId state)
{
    return graph->row_starts.items[state - graph->forgotten];
}

static inline EdgeId row_end(const Graph *graph, StateId state)
{
    return graph->row_starts.items[state - graph->forgotten + 1];
}

#define FOR_EACH_EDGE(edge, graph, state) \
    for (EdgeId edge = row_begin(graph, state), edge##_end = row_end(graph, state); edge < edge##_end; edge++)

static inline StateId edge_target(const Graph *graph, EdgeId edge)
{
    return graph->edges.items[edge].target;
}

static inline LabelId edge_label(const Graph *graph, EdgeId edge)
{
    return graph->edges.items[edge].label;
}

/* The number of edges in the rows held. */
static inline EdgeId graph_edge_count(const Graph *graph)
{
    return LAST(graph->row_starts);
}

/* Whether the state is known to have no edge. */
static inline bool state_is_terminal(const Graph *graph, StateId state)
{
    return state < graph->expanded && row_begin(graph, state) == row_end(graph, state);
}

/* The number by which the user knows the state. */
static inline uint64_t state_name(const Graph *graph, StateId state)
{
    return graph->names.count ? graph->names.items[state] : state;
}

/* Gives each state that has no name its own number. */
void name_all_states(Graph *graph);

/* By binary search. */
StateId edge_source(const Graph *graph, EdgeId edge);

_Noreturn void graph_too_large(void);

/* Expands the next state: the edges pushed since the last row are its own. */
static inline void graph_end_row(Graph *graph)
{
    if (graph->edges.count >= NONE)
        graph_too_large();
    EdgeId begin = LAST(graph->row_starts);
    PUSH(graph->row_starts, (EdgeId)graph->edges.count);
    graph->transitions += graph->edges.count - begin;
    graph->expanded++;
}

/* Before graph_end_row: of the edges with one action and target, keeps the first. */
void graph_drop_repeats(Graph *graph);

/* Targets that differ in their low bits are no repeats, and so most rows need no closer look. */
typedef struct {
    uint64_t seen[4], seen_twice;
} RepeatFilter;

static inline void repeat_filter_add(RepeatFilter *filter, StateId target)
{
    uint64_t bit = (uint64_t)1 << (target % 64);
    filter->seen_twice |= filter->seen[target / 64 % 4] & bit;
    filter->seen[target / 64 % 4] |= bit;
}

void graph_forget(Graph *graph);

#endif
