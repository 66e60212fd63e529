#include "dot-export/draw_graph.h"
#include "lts/formats/reader.h"
#include "support/cli/options.h"

static const char examples[] = "  lotos2lts spec.lotos | lts2dot | dot -Tsvg > spec.svg\n"
                               "  lts2dot model.aut -o model.dot\n";

int main(int argc, char **argv)
{
    const Option options[] = {{0}};
    const Command command = {"lts2dot", "[LTS]", "Draw a labelled transition system, in Graphviz's DOT language.",
                             examples,  options, 1};
    CommandLine line = options_parse(&command, argc, argv);
    Graph *graph = lts_read(options_input(&line, 0, "transition system"), line.quiet);
    Agraph_t *canvas = canvas_new();
    draw_graph(canvas, graph);
    Output *output = output_open(line.output);
    canvas_write(canvas, output);
    output_close(output);
    graph_free(graph);
    return STATUS_OK;
}
