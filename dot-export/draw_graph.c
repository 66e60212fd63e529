#include "dot-export/draw_graph.h"

#include <inttypes.h>

void draw_graph(Agraph_t *canvas, const Graph *graph)
{
    Agnode_t **nodes = NEW_ARRAY(Agnode_t *, graph->states);
    for (StateId state = 0; state < graph->states; state++) {
        nodes[state] = canvas_node(canvas, "%" PRIu64, state_name(graph, state));
        if (state >= graph->expanded)
            canvas_style(nodes[state], "style=dotted");
    }
    canvas_style(nodes[0], "penwidth=2.5");
    for (StateId state = 0; state < graph->expanded; state++)
        FOR_EACH_EDGE(edge, graph, state) {
            Agedge_t *arrow = canvas_edge(canvas, nodes[state], nodes[edge_target(graph, edge)]);
            canvas_text(arrow, "label", label_text(graph->labels, edge_label(graph, edge)));
            if (label_is_internal(graph->labels, edge_label(graph, edge)))
                canvas_style(arrow, "style=dashed");
        }
    release(nodes);
}
