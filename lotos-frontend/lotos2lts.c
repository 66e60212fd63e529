#include "lotos-frontend/load.h"
#include "lotos-frontend/network/network.h"
#include "lts/explorer/generate.h"

#include <unistd.h>

static const char examples[] = "  lotos2lts spec.lotos | ebbcheck 'INVARIANT not deadlock'\n"
                               "  lotos2lts --range=Nat=0..3 spec.lotos -o spec.aut\n"
                               "  lotos2lts --count --process='Buffer [put, get] (nil)' spec.lotos\n"
                               "  lotos2lts --eval='size (cons (1, nil))' spec.lotos\n";

static void print_query(Program *program, const char *path)
{
    const Value no_variables[] = {NONE};
    Machine machine = {.rewriter = program->rewriter};
    Value value = evaluate(&machine, program->query, no_variables);
    machine_free(&machine);
    Output *output = output_open(path);
    print_value(&output->buffer, &program->rewriter->values, value, SIZE_MAX);
    output_add(output, "\n");
    output_close(output);
}

static Status translate(Program *program, const GenerateOptions *options)
{
    Graph *graph = graph_new();
    Network *network = network_new(program, graph->labels);
    Status status = generate(network_language(network), graph, options);
    network_free(network);
    graph_free(graph);
    return status;
}

int main(int argc, char **argv)
{
    GenerateOptions generation = {.max_states = UINT64_MAX};
    LoadOptions loading = {0};
    const char *format = NULL;
    const Option options[] = {
        LOAD_OPTIONS(loading),
        FORMAT_OPTION(format),
        {"max-states", 0, "N", "stop at N states, and mark the output as partial", .number = &generation.max_states},
        {"threads", 0, "N", "expand states on N threads; the output is the same", .number = &generation.threads},
        {"count", 0, NULL, "print only the numbers of states and transitions", .flag = &generation.count_only},
        {"check-only", 0, NULL, "only check names, sorts and functionalities", .flag = &loading.check_only},
        {"eval", 0, "TERM", "only print the value of TERM", .text = &loading.query},
        {0},
    };
    const Command command = {
        "lotos2lts", "[SPEC]", "Translate a LOTOS specification into a labelled transition system.",
        examples,    options,  1};
    CommandLine line = options_parse(&command, argc, argv);
    generation.path = line.output;
    generation.format = lts_format(format, line.output);
    generation.quiet = loading.quiet = line.quiet;
    if (generation.max_states == 0)
        usage_error("--max-states must be at least 1");

    bool calculator = loading.query && line.operand_count == 0 && isatty(STDIN_FILENO);
    Program *program = load_program(calculator ? NULL : options_input(&line, 0, "specification"), &loading);
    Status status = STATUS_OK;
    if (loading.query && !loading.check_only)
        print_query(program, line.output);
    else if (!loading.check_only)
        status = translate(program, &generation);
    program_free(program);
    load_options_free(&loading);
    return (int)status;
}
