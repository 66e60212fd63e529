/* Makes a graph of transitions that come in any order. */
#ifndef LTS_BUILDER_H
#define LTS_BUILDER_H

#include "lts/system.h"

typedef struct {
    StateId source;
    LabelId label;
    StateId target;
} Transition;

typedef VECTOR(Transition) Transitions;

/* The rows keep the order of the transitions, which are freed. */
System system_of_transitions(Transitions *transitions, StateId states);

/* Fills an empty graph, whose labels the transitions use, with what is reachable from `root`, without repeats.
   The transitions' states are below `states`, and become the graph's names. The transitions are freed. */
void graph_build(Graph *graph, Transitions *transitions, StateId states, StateId root);

#endif
