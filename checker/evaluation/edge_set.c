#include "checker/evaluation/edge_set.h"

#include <string.h>

static size_t words_of(const Graph *graph)
{
    return bits_words(graph_edge_count(graph));
}

EdgeSet edges_none(const Graph *graph)
{
    return bits_new(graph_edge_count(graph));
}

EdgeSet edges_copy(const Graph *graph, const Bits *edges)
{
    return memcpy(edges_none(graph), edges, words_of(graph) * sizeof(Bits));
}

/* Whole words are unrolled, so that their 64 look-ups do not wait for one another. */
static inline __attribute__((always_inline)) EdgeSet edges_by(const Graph *graph, const Bits *members, bool by_label)
{
    EdgeSet edges = edges_none(graph);
    const Edge *all = graph->edges.items;
    size_t count = graph_edge_count(graph);
    for (size_t first = 0; first + 64 <= count; first += 64) {
        Bits word = 0;
#pragma GCC unroll 64
        for (unsigned k = 0; k < 64; k++)
            word |= (Bits)bits_has(members, by_label ? all[first + k].label : all[first + k].target) << k;
        edges[first / 64] = word;
    }
    for (size_t k = count / 64 * 64; k < count; k++)
        if (bits_has(members, by_label ? all[k].label : all[k].target))
            bits_add(edges, k);
    return edges;
}

EdgeSet edges_labelled(const Graph *graph, const Bits *labels)
{
    return edges_by(graph, labels, true);
}

EdgeSet edges_into(const Graph *graph, const Bits *states)
{
    return edges_by(graph, states, false);
}

EdgeSet edges_complement(const Graph *graph, EdgeSet edges)
{
    for (size_t k = words_of(graph); k-- > 0;)
        edges[k] = ~edges[k];
    return edges;
}

EdgeSet edges_intersect(const Graph *graph, EdgeSet edges, const Bits *other)
{
    for (size_t k = words_of(graph); k-- > 0;)
        edges[k] &= other[k];
    return edges;
}

EdgeSet edges_unite(const Graph *graph, EdgeSet edges, const Bits *other)
{
    for (size_t k = words_of(graph); k-- > 0;)
        edges[k] |= other[k];
    return edges;
}
