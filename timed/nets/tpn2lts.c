#include "lts/explorer/generate.h"
#include "timed/nets/classes.h"

static const char examples[] = "  tpn2lts plant.net | ebbcheck 'INVARIANT not deadlock'\n"
                               "  tpn2lts --count model.pnml\n"
                               "  tpn2lts small.net | lts2dot -o classes.svg\n";

int main(int argc, char **argv)
{
    GenerateArguments arguments = {.max_states = UINT64_MAX};
    bool check_only = false;
    const Option options[] = {
        GENERATE_OPTIONS(arguments),
        {"check-only", 0, NULL, "only read the net", .flag = &check_only},
        {0},
    };
    const Command command = {"tpn2lts", "[NET]", "Write the state-class graph of a time Petri net.",
                             examples,  options, 1};
    CommandLine line = options_parse(&command, argc, argv);
    GenerateOptions generation = generate_options(&arguments, &line);
    Net *net = net_read(options_input(&line, 0, "net"));
    Graph *graph = graph_new();
    Classes *classes = classes_new(net, graph);
    Status status = check_only ? STATUS_OK : generate(classes_language(classes), graph, &generation);
    classes_free(classes);
    graph_free(graph);
    net_free(net);
    return (int)status;
}
