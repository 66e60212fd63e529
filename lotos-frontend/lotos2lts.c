#include "lotos-frontend/load.h"
#include "lotos-frontend/network/network.h"
#include "lts/explorer/generate.h"
#include "support/cli/options.h"

static const char examples[] = "  lotos2lts spec.lotos | ebbcheck 'INVARIANT not deadlock'\n"
                               "  lotos2lts spec.lotos -o spec.aut\n"
                               "  lotos2lts --count spec.lotos\n";

int main(int argc, char **argv)
{
    GenerateOptions generation = {.max_states = UINT64_MAX};
    Arguments folders = {0};
    const char *format = NULL;
    const Option options[] = {
        {"include", 'I', "DIR", "look for libraries in DIR too", .list = &folders},
        {"format", 0, "FORMAT", "write lts (the default) or aut, whatever the file is called", .text = &format},
        {"max-states", 0, "N", "stop at N states, and mark the output as partial", .number = &generation.max_states},
        {"count", 0, NULL, "print only the numbers of states and transitions", .flag = &generation.count_only},
        {0},
    };
    const Command command = {
        "lotos2lts", "[SPEC]", "Translate a LOTOS specification into a labelled transition system.",
        examples,    options,  1};
    CommandLine line = options_parse(&command, argc, argv);
    generation.path = line.output;
    generation.format = lts_format(format, line.output);
    generation.quiet = line.quiet;
    if (generation.max_states == 0)
        usage_error("--max-states must be at least 1");

    LoadOptions loading = {.quiet = line.quiet};
    FOR_EACH(const Argument, folder, folders)
        PUSH(loading.folders, folder->text);
    Program *program = load_program(options_input(&line, 0, "specification"), &loading);
    Graph *graph = graph_new();
    Network *network = network_new(program, graph->labels);
    Status status = generate(network_language(network), graph, &generation);
    network_free(network);
    graph_free(graph);
    program_free(program);
    release(loading.folders.items);
    release(folders.items);
    return (int)status;
}
