#include "lotos-frontend/translation.h"

#include "lotos-frontend/compositional/minimal.h"
#include "lotos-frontend/network/network.h"

#include <unistd.h>

Translation translation_parse(Command command, int argc, char **argv)
{
    Translation translation = {0};
    LoadOptions *loading = &translation.loading;
    GenerateArguments arguments = {.max_states = UINT64_MAX};
    const Option options[] = {
        LOAD_OPTIONS(*loading),
        GENERATE_OPTIONS(arguments),
        {"verbose", 0, NULL, "say how the work is done", .flag = &arguments.verbose},
        {"check-only", 0, NULL, "only check names, sorts and functionalities", .flag = &loading->check_only},
        {"eval", 0, "TERM", "only print the value of TERM", .text = &loading->query},
        {0},
    };
    command.options = options;
    CommandLine line = options_parse(&command, argc, argv);
    translation.generation = generate_options(&arguments, &line);
    loading->quiet = line.quiet;
    bool calculator = loading->query && line.operand_count == 0 && isatty(STDIN_FILENO);
    translation.input = calculator ? NULL : options_input(&line, 0, "specification");
    return translation;
}

bool translation_is_search(const Translation *translation)
{
    return !translation->loading.check_only && !translation->loading.query && !translation->generation.reducing;
}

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

static Status search(Program *program, const GenerateOptions *options)
{
    Graph *graph = graph_new();
    Network *network = network_new(program, graph->labels);
    Status status = generate(network_language(network), graph, options);
    network_free(network);
    graph_free(graph);
    return status;
}

static Status run(Program *program, const Translation *translation)
{
    if (translation_is_search(translation))
        return search(program, &translation->generation);
    if (translation->loading.check_only)
        return STATUS_OK;
    if (!translation->loading.query)
        return generate_minimal(program, &translation->generation);
    print_query(program, translation->generation.path);
    return STATUS_OK;
}

Status translate(const Translation *translation)
{
    Program *program = load_program(translation->input, &translation->loading);
    Status status = run(program, translation);
    program_free(program);
    return status;
}
