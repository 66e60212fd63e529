/* Directed graphs, and their strongly connected components: Tarjan's algorithm, with an explicit stack. */
#ifndef SUPPORT_COMPONENTS_H
#define SUPPORT_COMPONENTS_H

#include "support/tables/vector.h"

/* The arcs of node n lead to targets[first[n]] up to, and without, targets[first[n + 1]]. */
typedef struct {
    Numbers first, targets;
} Digraph;

/* Ends the current node: the targets pushed since the last call are its own. */
void digraph_end_node(Digraph *digraph);

typedef struct {
    uint32_t source, target;
} Arc;

typedef VECTOR(Arc) ArcList;

/* Of arcs in any order; those of one node keep theirs. The list is left empty. The targets may be any numbers. */
Digraph digraph_of(ArcList *arcs, uint32_t nodes);

/* Some numbers that lie elsewhere. */
typedef struct {
    const uint32_t *items;
    size_t count;
} Arcs;

static inline Arcs digraph_arcs(const Digraph *digraph, uint32_t node)
{
    const uint32_t *first = digraph->first.items + node;
    return (Arcs){digraph->targets.items + first[0], first[1] - first[0]};
}

void digraph_free(Digraph *digraph);

/* A new array with each node's component. No arc leads to a component with a higher number. */
uint32_t *strong_components(const Digraph *digraph, uint32_t *component_count);

#endif
