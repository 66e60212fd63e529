/* Breadth-first search of any language's states, a batch at a time. */
#ifndef LTS_EXPLORER_H
#define LTS_EXPLORER_H

#include "lts/explorer/next_state.h"
#include "lts/graph.h"

typedef struct Explorer Explorer;

typedef struct {
    uint64_t max_states;
    unsigned threads;
} ExplorerLimits;

/* The graph is new, and the language's labels are its labels. It is the same for any number of threads. */
Explorer *explorer_new(NextState language, Graph *graph, ExplorerLimits limits);
void explorer_free(Explorer *explorer);

/* Adds some rows to the graph; false once it is complete or at its limit. If the job is abandoned, the graph is
   still a valid partial one. */
bool explorer_advance(Explorer *explorer);

/* After the language has abandoned the job: the labels on a shortest path to the state that it was expanding, and of
   the step that it was taking there. No parents are stored, so this searches each level once more. */
Numbers explorer_trace(Explorer *explorer);

#endif
