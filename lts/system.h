/* A bare transition system, for the algorithms that rebuild one: its states are in any order, and it has no root.
   Its labels are actions, so that the only internal one is LABEL_INTERNAL. */
#ifndef LTS_SYSTEM_H
#define LTS_SYSTEM_H

#include "lts/graph.h"

typedef struct {
    Numbers starts; /* one more than there are states */
    VECTOR(Edge) edges;
} System;

/* A loop with this label stands for an endless run of internal steps. */
#define LABEL_DIVERGENCE (NONE - 1)

#define FOR_EACH_STEP(edge, system, state) \
    for (const Edge *edge = (system)->edges.items + (system)->starts.items[state], \
                    *edge##_end = (system)->edges.items + (system)->starts.items[(state) + 1]; \
         edge < edge##_end; edge++)

/* With no states. */
System system_new(void);
void system_free(System *system);

static inline StateId system_states(const System *system)
{
    return (StateId)system->starts.count - 1;
}

/* Takes the rows of a complete graph, which is left with just its labels and its root. */
System system_take(Graph *graph);

/* Adds a state, whose edges are those pushed since the last: sorted by label and target, without repeats. */
void system_end_row(System *system);

/* Sorts edges by label and target, and drops repeats. Returns how many are left. */
size_t edges_make_set(Edge *edges, size_t count);

/* In a sorted row: the first edge that is not below this label and target, or the row's end. */
const Edge *system_seek(const System *system, StateId state, LabelId label, StateId target);

/* The edges of a sorted row that have one label. */
#define FOR_EACH_STEP_WITH(edge, system, state, wanted) \
    for (const Edge *edge = system_seek(system, state, wanted, 0), \
                    *edge##_end = system_seek(system, state, (wanted) + 1, 0); \
         edge < edge##_end; edge++)

/* Fills an empty graph, whose labels the system uses, with what the root reaches. The states become its names. */
void system_into_graph(const System *system, StateId root, Graph *graph);

typedef struct {
    StateId source;
    LabelId label;
    StateId target;
} Transition;

typedef VECTOR(Transition) Transitions;

/* The rows keep the order of the transitions, which are freed. */
System system_of_transitions(Transitions *transitions, StateId states);

#endif
