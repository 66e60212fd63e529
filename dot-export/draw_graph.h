/* A transition system as a picture of its states and transitions. */
#ifndef DOT_DRAW_GRAPH_H
#define DOT_DRAW_GRAPH_H

#include "dot-export/canvas.h"
#include "lts/graph.h"

void draw_graph(Agraph_t *canvas, const Graph *graph);

#endif
