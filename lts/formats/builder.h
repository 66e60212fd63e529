/* Makes a graph of transitions that come in any order. */
#ifndef LTS_BUILDER_H
#define LTS_BUILDER_H

#include "lts/graph.h"

typedef struct {
    StateId source;
    LabelId label;
    StateId target;
} Transition;

typedef VECTOR(Transition) Transitions;

/* Fills an empty graph, whose labels the transitions use, with what is reachable from `root`, without repeats.
   The transitions' states are below `states`, and become the graph's names. The transitions are freed. */
void graph_build(Graph *graph, Transitions *transitions, StateId states, StateId root);

#endif
