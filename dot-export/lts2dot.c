#include "dot-export/apart.h"
#include "dot-export/draw.h"
#include "lts/formats/reader.h"
#include "lts/notes.h"
#include "support/cli/options.h"

#include <string.h>

static const char examples[] = "  lotos2lts spec.lotos | lts2dot -o spec.svg\n"
                               "  ebbcheck --witness=- -f spec.ebb spec.lts | lts2dot --msc -T png > why.png\n"
                               "  lts2dot --witness=why.lts spec.lts -o where.pdf\n";

static const char *const formats[] = {"dot", "svg", "png", "pdf", NULL};

static const char *choose_format(const char *option, const char *path)
{
    if (option)
        return formats[options_choice("-T", option, formats)];
    const char *dot = path ? strrchr(path, '.') : NULL;
    for (size_t k = 0; dot && formats[k]; k++)
        if (strcasecmp(dot + 1, formats[k]) == 0)
            return formats[k];
    return formats[0];
}

/* So that an endless stream is refused, or unfolded as far as was asked, and not read for ever. */
static bool has_enough(const Graph *graph, const void *context)
{
    const DrawOptions *options = context;
    if (options->depth == NO_DEPTH)
        return is_too_large(graph->states, graph->transitions, options);
    if (!is_too_large(graph->states, graph->transitions, &(DrawOptions){0}))
        return false;
    /* Each level ends where the highest target of the one before it is. */
    StateId begin = 0;
    StateId end = 1;
    for (uint64_t depth = 0; depth < options->depth && begin < end && end <= graph->expanded; depth++) {
        StateId next_end = end;
        for (EdgeId edge = row_begin(graph, begin); edge < row_end(graph, end - 1); edge++)
            next_end += edge_target(graph, edge) == next_end;
        begin = end;
        end = next_end;
    }
    return end <= graph->expanded || is_too_large(end, end, options);
}

static bool has_enough_for_chart(const Graph *graph, const void *context)
{
    enum { STATES_READ_FOR_A_CHART = 10000000 };
    return !((const DrawOptions *)context)->force && graph->states > STATES_READ_FOR_A_CHART;
}

typedef struct {
    Graph *graph;
    const DrawOptions *options;
    const char *format;
    bool chart, unfold;
} Picture;

static void paint(void *context, Output *output)
{
    const Picture *picture = context;
    Agraph_t *canvas = canvas_new();
    if (picture->chart)
        draw_chart(canvas, picture->graph, picture->options);
    else
        (picture->unfold ? draw_tree : draw_graph)(canvas, picture->graph, picture->options);
    canvas_write(canvas, picture->format, output);
}

int main(int argc, char **argv)
{
    static const char *const lifelines[] = {"processes", "gates", NULL};
    DrawOptions drawing = {.depth = NO_DEPTH};
    const char *format = NULL;
    const char *witness_path = NULL;
    const char *lifeline = lifelines[0];
    bool unfold = false;
    bool chart = false;
    const Option options[] = {
        {"format", 'T', "FORMAT", "write dot, svg, png or pdf; by default, as the file is called", .text = &format},
        {"unfold", 0, "[DEPTH]", "draw the tree that unfolds the system", .flag = &unfold, .number = &drawing.depth},
        {"msc", 0, "[gates]", "draw a trace as a sequence chart", .flag = &chart, .text = &lifeline},
        {"witness", 0, "FILE", "lay the witness in FILE over the system", .text = &witness_path},
        {"force", 0, NULL, "draw it, however large it is", .flag = &drawing.force},
        {0},
    };
    const Command command = {
        "lts2dot", "[LTS]", "Draw a labelled transition system, a witness or a trace, with Graphviz.",
        examples,  options, 1};
    CommandLine line = options_parse(&command, argc, argv);
    format = choose_format(format, line.output);
    drawing.by_gate = options_choice("--msc", lifeline, lifelines) == 1;
    if (chart && (unfold || witness_path))
        usage_error("--msc draws just the trace, so it goes with neither --unfold nor --witness");

    Graph *graph = lts_read_noted(options_input(&line, 0, "transition system"), line.quiet,
                                  chart ? has_enough_for_chart : has_enough, &drawing);
    mark_terminal_states(graph);
    if (witness_path && (unfold || !is_too_large(graph->states, graph->transitions, &drawing))) {
        Graph *witness = lts_read_noted(witness_path, line.quiet, NULL, NULL);
        lay_over(graph, witness, witness_path);
        graph_free(witness);
    }
    Picture picture = {graph, &drawing, format, chart, unfold};
    Output *output = output_open(line.output);
    run_apart(paint, &picture, output);
    output_close(output);
    graph_free(graph);
    return STATUS_OK;
}
