/* Graphviz has no sequence charts, so every part gets its own place, in points, and neato only draws it. */
#include "dot-export/draw.h"
#include "dot-export/styles.h"
#include "lts/event.h"

#include <string.h>

static const double row_height = 30;
static const double character_width = 6.6;
static const double least_column = 70;
static const double number_margin = 26;

typedef struct {
    const char *label;
    uint32_t left, right; /* the outermost of its lifelines */
    Numbers lifelines;
    Numbers senders; /* some of those */
} Event;

typedef struct {
    Agraph_t *canvas;
    const Graph *graph;
    Arena arena;
    Strings lifelines;
    Event *events;
    size_t count;
    double *places; /* by lifeline, and then the right edge */
    size_t nodes;
    bool by_gate;
} Chart;

static double width_of(const char *text)
{
    return character_width * (double)strlen(text);
}

/* Time runs down, and a loop's frame takes some room. */
static double height_at(const Chart *chart, double step)
{
    uint32_t loop = chart->graph->notes->loop;
    return -(step + 1.3 + (loop != NONE && step >= loop ? 0.7 : 0)) * row_height;
}

static Agnode_t *place(Chart *chart, double x, double y, const char *style)
{
    Agnode_t *node = canvas_node(chart->canvas, "%zu", chart->nodes++);
    canvas_style(node, "pos=%.1f,%.1f! label= %s", x, y, style);
    return node;
}

static Agnode_t *corner(Chart *chart, double x, double y)
{
    return place(chart, x, y, "shape=point style=invis width=0 height=0");
}

static Agnode_t *write_at(Chart *chart, double x, double y, const char *text)
{
    Agnode_t *node = place(chart, x, y, "shape=plaintext width=0 height=0 margin=0.02,0.01");
    canvas_text(node, "label", "%s", text);
    return node;
}

static void add_lifeline(Chart *chart, Event *event, const char *name, bool sends)
{
    uint32_t lifeline = strings_intern(&chart->lifelines, name, strlen(name));
    APPEND(&chart->arena, event->lifelines, lifeline);
    if (sends)
        APPEND(&chart->arena, event->senders, lifeline);
    event->left = event->lifelines.count == 1 || lifeline < event->left ? lifeline : event->left;
    event->right = lifeline > event->right ? lifeline : event->right;
}

static void add_gate(Chart *chart, Event *event, const Label *label)
{
    Slices parts = {0};
    event_split(label->origin ? label->origin : label->text, &parts);
    Text name = {0};
    text_format(&name, label->origin ? "(%.*s)" : "%.*s", (int)parts.items[0].length, parts.items[0].text);
    add_lifeline(chart, event, text_string(&name), false);
    release(name.items);
    release(parts.items);
}

static void list_events(Chart *chart)
{
    const Graph *graph = chart->graph;
    FOR_EACH(const NotedStep, step, graph->notes->steps)
        chart->by_gate |= step->participants.count == 0;
    chart->events = ARENA_ARRAY(&chart->arena, Event, graph->notes->steps.count);
    FOR_EACH(const NotedStep, step, graph->notes->steps) {
        Event *event = &chart->events[chart->count++];
        Text label = {0};
        print_short_label(&label, graph, step->edge);
        event->label = text_keep(&label, &chart->arena);
        if (chart->by_gate)
            add_gate(chart, event, &graph->labels->all.items[edge_label(graph, step->edge)]);
        else
            FOR_EACH(const Participant, participant, step->participants)
                add_lifeline(chart, event, participant->name, participant->sends);
    }
}

/* A label stands right of its leftmost lifeline, and must end before the next. */
static void place_lifelines(Chart *chart)
{
    size_t count = chart->lifelines.texts.count;
    double *gaps = ARENA_ARRAY(&chart->arena, double, count);
    for (size_t k = 0; k < count; k++) {
        double heads = (width_of(chart->lifelines.texts.items[k]) +
                        (k + 1 < count ? width_of(chart->lifelines.texts.items[k + 1]) : 0)) /
                           2 +
                       30;
        gaps[k] = heads > least_column ? heads : least_column;
    }
    for (const Event *event = chart->events; event < chart->events + chart->count; event++)
        if (width_of(event->label) + 26 > gaps[event->left])
            gaps[event->left] = width_of(event->label) + 26;
    chart->places = ARENA_ARRAY(&chart->arena, double, count + 1);
    chart->places[0] = 2 * number_margin;
    for (size_t k = 0; k < count; k++)
        chart->places[k + 1] = chart->places[k] + gaps[k];
}

static void draw_lifelines(Chart *chart)
{
    for (size_t k = 0; k < chart->lifelines.texts.count; k++) {
        Agnode_t *head = place(chart, chart->places[k], 0,
                               "shape=box style=filled fillcolor=#eeeeee margin=0.1,0.05 class=lifeline");
        canvas_text(head, "label", "%s", chart->lifelines.texts.items[k]);
        Agnode_t *foot = corner(chart, chart->places[k], height_at(chart, (double)chart->count - 0.3));
        canvas_style(canvas_edge(chart->canvas, head, foot), "dir=none color=%s", COLOUR_OF_FADED);
    }
}

/* One sender has an arrow to each of the others; any other meeting is a plain line. */
static void draw_meeting(Chart *chart, const Event *event, double y, const char *style)
{
    uint32_t from = event->senders.count == 1 ? event->senders.items[0] : event->left;
    Agnode_t *start = place(chart, chart->places[from], y, "shape=point width=0.09");
    canvas_style(start, "%s", style);
    FOR_EACH(const uint32_t, lifeline, event->lifelines) {
        if (*lifeline == from)
            continue;
        Agnode_t *end = place(chart, chart->places[*lifeline], y, "shape=point width=0.09");
        canvas_style(end, "%s", style);
        canvas_style(canvas_edge(chart->canvas, start, end), "dir=%s %s",
                     event->senders.count == 1 ? "forward" : "none", style);
    }
}

static void draw_event(Chart *chart, size_t step, bool culprit)
{
    const Event *event = &chart->events[step];
    double y = height_at(chart, (double)step);
    const char *colour = !culprit ? "black"
                         : roles_of(chart->graph, chart->graph->notes->steps.items[step].edge) & ROLE_GOAL
                             ? COLOUR_OF_GOAL
                             : COLOUR_OF_FAULT;
    Text text = {0};
    text_format(&text, "color=%s penwidth=%d", colour, culprit ? 3 : 1);
    draw_meeting(chart, event, y, text_string(&text));
    Agnode_t *label = write_at(chart, chart->places[event->left] + width_of(event->label) / 2 + 11,
                               y + (event->right > event->left ? 9 : 0), event->label);
    text.count = 0;
    text_format(&text, "%s%zu", culprit ? "► " : "", step + 1);
    Agnode_t *number = write_at(chart, culprit ? -6 : 0, y, text_string(&text));
    for (int k = 0; culprit && k < 2; k++)
        canvas_style(k ? number : label, "fontcolor=%s fontname=Helvetica-Bold", colour);
    release(text.items);
}

static void draw_loop(Chart *chart, uint32_t loop)
{
    double left = number_margin * 0.7;
    double right = chart->places[chart->lifelines.texts.count];
    double top = height_at(chart, loop) + 1.15 * row_height;
    double bottom = height_at(chart, (double)chart->count - 0.5);
    Agnode_t *corners[] = {corner(chart, left, top), corner(chart, right, top), corner(chart, right, bottom),
                           corner(chart, left, bottom)};
    for (size_t k = 0; k < COUNT_OF(corners); k++)
        canvas_style(canvas_edge(chart->canvas, corners[k], corners[(k + 1) % COUNT_OF(corners)]),
                     "dir=none style=dashed penwidth=1.5 color=%s", COLOUR_OF_LOOP);
    canvas_style(write_at(chart, right - 46, top - 9, "loop, for ever"),
                 "fontcolor=%s fontname=Helvetica-Bold style=filled fillcolor=white", COLOUR_OF_LOOP);
}

static void draw_ending(Chart *chart, Mark mark)
{
    double last = chart->places[chart->lifelines.texts.count - 1];
    Agnode_t *bar =
        place(chart, (chart->places[0] + last) / 2, height_at(chart, (double)chart->count), "shape=box height=0.25");
    canvas_style(bar, "width=%.2f", (last - chart->places[0] + least_column) / 72);
    canvas_text(bar, "label", mark == MARK_DEADLOCK ? "deadlock" : "terminated");
    if (mark == MARK_DEADLOCK)
        canvas_style(bar, "style=filled fillcolor=%s fontcolor=white", COLOUR_OF_FAULT);
    else
        canvas_style(bar, "style=filled fillcolor=white peripheries=2");
}

/* An edge may be taken several times; it is the last time that offends, unless that is in the loop. */
static size_t find_culprit(const Graph *graph)
{
    size_t culprit = NONE;
    for (size_t k = 0; k < graph->notes->steps.count; k++)
        if (roles_of(graph, graph->notes->steps.items[k].edge) & (ROLE_OFFENDING | ROLE_GOAL) &&
            (culprit == NONE || k < graph->notes->loop))
            culprit = k;
    return culprit;
}

void draw_chart(Agraph_t *canvas, Graph *graph, const DrawOptions *options)
{
    if (!find_steps(graph))
        fail(STATUS_ERROR,
             "a sequence chart shows one trace, and this system %s; draw it without --msc, or chart a run from "
             "lotossim --save",
             graph->transitions ? "branches, and has no main line" : "has no step");
    const Notes *notes = graph->notes;
    if (is_too_large(notes->steps.count, notes->steps.count, options))
        refuse_size("Chart a shorter trace");
    Chart chart = {.canvas = canvas, .graph = graph, .by_gate = options->by_gate};
    canvas_style(canvas, "layout=neato inputscale=72 splines=false outputorder=edgesfirst");
    list_events(&chart);
    place_lifelines(&chart);
    draw_lifelines(&chart);
    size_t culprit = find_culprit(graph);
    for (size_t step = 0; step < chart.count; step++)
        draw_event(&chart, step, step == culprit);
    Mark ending = mark_of(graph, edge_target(graph, LAST(notes->steps).edge));
    if (notes->loop != NONE)
        draw_loop(&chart, notes->loop);
    else if (ending == MARK_DEADLOCK || ending == MARK_EXIT)
        draw_ending(&chart, ending);
    add_caption(canvas, graph, false);
    strings_free(&chart.lifelines);
    arena_free(&chart.arena);
}
