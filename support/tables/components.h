/* Strongly connected components: Tarjan's algorithm, with an explicit stack. */
#ifndef SUPPORT_COMPONENTS_H
#define SUPPORT_COMPONENTS_H

#include "support/tables/vector.h"

/* The arcs of node n lead to targets[first[n]] up to, and without, targets[first[n + 1]]. */
typedef struct {
    Numbers first, targets;
} Digraph;

/* Ends the current node: the targets pushed since the last call are its own. */
void digraph_end_node(Digraph *digraph);

void digraph_free(Digraph *digraph);

/* A new array with each node's component. No arc leads to a component with a higher number. */
uint32_t *strong_components(const Digraph *digraph, uint32_t *component_count);

#endif
