#include "dot-export/draw.h"
#include "dot-export/styles.h"

#include <inttypes.h>

enum { STEPS_LISTED_BYTES = 24 };

void refuse_size(const char *advice)
{
    fail(
        STATUS_ERROR,
        "the picture would have more than %d states or %d transitions, which is too large to read. %s; or give --force",
        MOST_STATES_DRAWN, MOST_EDGES_DRAWN, advice);
}

/* By edge: the numbers of the steps that take it. */
static Text *number_steps(const Graph *graph)
{
    Text *numbers = NEW_ARRAY(Text, graph_edge_count(graph));
    for (size_t k = 0; graph->notes && k < graph->notes->steps.count; k++) {
        Text *text = &numbers[graph->notes->steps.items[k].edge];
        text_format(text, "%s%zu", text->count ? ", " : "", k + 1);
        text_shorten(text, STEPS_LISTED_BYTES);
    }
    return numbers;
}

void draw_graph(Agraph_t *canvas, const Graph *graph, const DrawOptions *options)
{
    if (is_too_large(graph->states, graph->transitions, options))
        refuse_size("Draw a witness from ebbcheck --witness, or the first steps with --unfold=DEPTH");
    bool overlaid = false;
    for (EdgeId edge = 0; edge < graph_edge_count(graph); edge++)
        overlaid |= (roles_of(graph, edge) & ROLE_EVIDENCE) != 0;
    Agnode_t **nodes = NEW_ARRAY(Agnode_t *, graph->states);
    bool *in_witness = NEW_ARRAY(bool, graph->states);
    for (StateId state = 0; state < graph->states; state++) {
        nodes[state] = canvas_node(canvas, "%" PRIu64, state_name(graph, state));
        style_state(nodes[state], graph, state);
    }
    canvas_style(nodes[0], "penwidth=2.5");
    Text *steps = number_steps(graph);
    for (StateId state = 0; state < graph->expanded; state++)
        FOR_EACH_EDGE(edge, graph, state) {
            Agedge_t *arrow = canvas_edge(canvas, nodes[state], nodes[edge_target(graph, edge)]);
            style_edge(arrow, graph, edge, text_string(&steps[edge]));
            release(steps[edge].items);
            if (roles_of(graph, edge) & ROLE_EVIDENCE)
                in_witness[edge_target(graph, edge)] = true;
            else if (overlaid)
                style_faded(arrow);
        }
    for (StateId state = 1; overlaid && state < graph->states; state++)
        if (!in_witness[state] && mark_of(graph, state) != MARK_DEADLOCK)
            style_faded(nodes[state]);
    add_caption(canvas, graph, true);
    release(steps);
    release(in_witness);
    release(nodes);
}
