/* Which infinite paths count. Every finite path can be continued fairly, so fairness changes only EG. */
#ifndef CHECKER_FAIRNESS_H
#define CHECKER_FAIRNESS_H

#include "checker/evaluation/edge_set.h"

/* A zeroed one lets all paths count. */
typedef struct {
    bool choice;           /* a transition that is on offer infinitely often is taken infinitely often */
    VECTOR(Bits *) events; /* the same for each of these sets of labels */
} Fairness;

static inline bool is_restricting(const Fairness *fairness)
{
    return fairness->choice || fairness->events.count > 0;
}

/* A *core* is a strongly connected set of states, within which a path that takes all the edges of `keep` is endless and
   fair. Returns those edges, for all cores. Emerson and Lei's method: linear in the graph for each event. */
EdgeSet fair_core_edges(const Graph *graph, const Bits *keep, const Fairness *fairness);

/* As exists_always, for fair paths. */
EdgeSet exists_fair_always(const Graph *graph, const Bits *keep, bool endless, bool hopeful, const Fairness *fairness);

/* The first edge from the state with a label in the set, or NONE. */
EdgeId first_offer(const Graph *graph, StateId state, const Bits *labels);

#endif
