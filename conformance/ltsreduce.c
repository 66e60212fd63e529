#include "lts/formats/reader.h"
#include "lts/formats/writer.h"
#include "lts/reduction/reduce.h"
#include "support/cli/options.h"

static const char examples[] = "  lotos2lts protocol.lotos | ltsreduce -e branching | lts2dot -o service.svg\n"
                               "  ltsreduce large.aut -o small.aut\n";

int main(int argc, char **argv)
{
    static const char *const names[] = {EQUIVALENCE_NAMES, NULL};
    const char *name = names[EQUIVALENCE_STRONG];
    const char *format_name = NULL;
    const Option options[] = {
        {"equivalence", 'e', "NAME", "strong (default), branching, divbranching, weak, trace or weak-trace",
         .text = &name},
        FORMAT_OPTION(format_name),
        {0},
    };
    const Command command = {"ltsreduce", "[LTS]", "Minimise a labelled transition system.", examples, options, 1};
    CommandLine line = options_parse(&command, argc, argv);
    Equivalence equivalence = (Equivalence)options_choice("-e", name, names);
    LtsFormat format = lts_format(format_name, line.output);
    const char *path = options_input(&line, 0, "transition system");
    Output *output = output_open(line.output);
    Graph *graph = lts_read_whole(path, line.quiet);
    reduce(graph, equivalence);
    lts_write(output, graph, format);
    output_close(output);
    graph_free(graph);
    return STATUS_OK;
}
