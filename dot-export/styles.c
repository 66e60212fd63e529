#include "dot-export/styles.h"

#include <inttypes.h>

enum { LONGEST_LABEL = 400, CAPTION_WIDTH = 70, STATE_WIDTH = 40 };

static void wrap(Text *text, size_t width)
{
    size_t line = 0;
    for (size_t k = 0, space = 0; k < text->count; k++) {
        space = text->items[k] == ' ' ? k : space;
        if (k - line > width && space > line) {
            text->items[space] = '\n';
            line = space;
        }
    }
}

void style_state(Agnode_t *node, const Graph *graph, StateId state)
{
    Mark mark = mark_of(graph, state);
    Text name = {0};
    if (description_of(graph, state)) {
        text_add(&name, description_of(graph, state));
        text_shorten(&name, LONGEST_LABEL);
        wrap(&name, STATE_WIDTH);
        canvas_style(node, "shape=box style=rounded margin=0.08");
    } else {
        text_format(&name, "%" PRIu64, state_name(graph, state));
    }
    canvas_text(node, "label", "%s%s", text_string(&name), mark == MARK_DEADLOCK ? "\ndeadlock" : "");
    release(name.items);
    if (mark == MARK_DEADLOCK)
        canvas_style(node, "shape=octagon style=filled fillcolor=%s fontcolor=white", COLOUR_OF_FAULT);
    else if (mark == MARK_EXIT)
        canvas_style(node, "shape=doublecircle");
    else if (state >= graph->expanded || (mark == MARK_CUT && state_is_terminal(graph, state)))
        canvas_style(node, "style=dotted");
}

void print_short_label(Text *text, const Graph *graph, EdgeId edge)
{
    size_t end = text->count + LONGEST_LABEL;
    print_label(text, graph->labels, edge_label(graph, edge));
    text_shorten(text, end);
    /* In a timed run, the steps are the edges. */
    const Notes *notes = graph->notes;
    if (notes && edge < notes->steps.count && notes->steps.items[edge].edge == edge && notes->steps.items[edge].time)
        text_format(text, " at %s", notes->steps.items[edge].time);
}

void style_edge(Agedge_t *arrow, const Graph *graph, EdgeId edge, const char *steps)
{
    unsigned roles = roles_of(graph, edge);
    Text label = {0};
    print_short_label(&label, graph, edge);
    const char *remark = roles & ROLE_OFFENDING ? " \n  (offending)" : roles & ROLE_GOAL ? " \n  (goal)" : "";
    canvas_text(arrow, "label", " %s%s%s%s ", steps, *steps ? ": " : "", text_string(&label), remark);
    release(label.items);
    if (label_is_internal(graph->labels, edge_label(graph, edge)))
        canvas_style(arrow, "style=dashed");
    const char *colour = roles & ROLE_OFFENDING ? COLOUR_OF_FAULT
                         : roles & ROLE_GOAL    ? COLOUR_OF_GOAL
                         : roles & ROLE_LOOP    ? COLOUR_OF_LOOP
                                                : "black";
    if (roles & ROLE_LOOP)
        canvas_style(arrow, "class=loop color=%s:invis:%s fontcolor=%s penwidth=1.2 arrowsize=0.9", colour, colour,
                     colour);
    else if (roles & ROLE_STEM)
        canvas_style(arrow, "class=stem color=%s fontcolor=%s penwidth=2.2", colour, colour);
    if (*remark)
        canvas_style(arrow, "fontname=Helvetica-Bold%s", roles & ROLE_LOOP ? "" : " penwidth=3.5");
}

void style_faded(void *object)
{
    canvas_style(object, "color=%s fontcolor=%s penwidth=0.7", COLOUR_OF_FADED, COLOUR_OF_FADED);
}

void add_caption(Agraph_t *canvas, const Graph *graph, bool with_key)
{
    if (!graph->notes || !graph->notes->caption)
        return;
    unsigned roles = 0;
    FOR_EACH(const uint8_t, role, graph->notes->roles)
        roles |= with_key ? *role : 0;
    Text text = {0};
    text_add(&text, graph->notes->caption);
    text_shorten(&text, LONGEST_LABEL);
    wrap(&text, CAPTION_WIDTH);
    text_format(&text, "%s%s%s", roles & (ROLE_STEM | ROLE_LOOP) ? "\n" : "",
                roles & ROLE_STEM ? roles & ROLE_LOOP ? "thick: the stem;  " : "thick: the path" : "",
                roles & ROLE_LOOP ? "doubled: the loop" : "");
    canvas_text(canvas, "label", "%s\n ", text_string(&text));
    canvas_style(canvas, "labelloc=t");
    release(text.items);
}
