/* The three pictures of a transition system. Each refuses, with advice, one that would be too large to read. */
#ifndef DOT_DRAW_H
#define DOT_DRAW_H

#include "dot-export/canvas.h"
#include "lts/graph.h"

enum { MOST_STATES_DRAWN = 1000, MOST_EDGES_DRAWN = 2500 };

typedef struct {
    bool force;
    uint64_t depth; /* of a tree; NO_DEPTH unfolds each state once */
    bool by_gate;   /* a chart has a lifeline for each gate even if the trace names its processes */
} DrawOptions;

#define NO_DEPTH UINT64_MAX

static inline bool is_too_large(uint64_t states, uint64_t edges, const DrawOptions *options)
{
    return !options->force && (states > MOST_STATES_DRAWN || edges > MOST_EDGES_DRAWN);
}

/* `advice` says how to get less. */
_Noreturn void refuse_size(const char *advice);

void draw_graph(Agraph_t *canvas, const Graph *graph, const DrawOptions *options);

/* The paper's model: the tree that unfolds the graph. */
void draw_tree(Agraph_t *canvas, const Graph *graph, const DrawOptions *options);

/* A trace as a sequence chart. */
void draw_chart(Agraph_t *canvas, Graph *graph, const DrawOptions *options);

/* Gives the model the witness's roles, steps and caption. A witness of another model ends the job. */
void lay_over(Graph *model, const Graph *witness, const char *witness_name);

#endif
