/* Sets of a graph's edges, a bit each. The bits beyond the last edge mean nothing. */
#ifndef CHECKER_EDGE_SET_H
#define CHECKER_EDGE_SET_H

#include "lts/graph.h"
#include "support/tables/bits.h"

typedef Bits *EdgeSet;

EdgeSet edges_none(const Graph *graph);
EdgeSet edges_copy(const Graph *graph, const Bits *edges);

/* The edges whose label, or whose target, is in a set. */
EdgeSet edges_labelled(const Graph *graph, const Bits *labels);
EdgeSet edges_into(const Graph *graph, const Bits *states);

/* These change their first set, and return it. */
EdgeSet edges_complement(const Graph *graph, EdgeSet edges);
EdgeSet edges_intersect(const Graph *graph, EdgeSet edges, const Bits *other);
EdgeSet edges_unite(const Graph *graph, EdgeSet edges, const Bits *other);

/* The first member from `begin` up to, and without, `end`; or NONE. */
static inline EdgeId edges_first(const Bits *edges, EdgeId begin, EdgeId end)
{
    for (uint64_t at = begin; at < end; at = (at | 63) + 1) {
        Bits rest = edges[at / 64] >> (at % 64);
        if (rest) {
            at += (unsigned)__builtin_ctzll(rest);
            return at < end ? (EdgeId)at : NONE;
        }
    }
    return NONE;
}

static inline EdgeId edges_first_from(const Graph *graph, const Bits *edges, StateId state)
{
    return edges_first(edges, row_begin(graph, state), row_end(graph, state));
}

#endif
