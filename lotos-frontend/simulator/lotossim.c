#include "lotos-frontend/load.h"
#include "lotos-frontend/simulator/narrate.h"
#include "lotos-frontend/simulator/record.h"
#include "lotos-frontend/simulator/replay.h"
#include "lotos-frontend/simulator/stepper.h"
#include "lts/formats/reader.h"

#include "support/io/input.h"

#include <string.h>

static const char examples[] = "  lotossim spec.lotos\n"
                               "  lotos2lts spec.lotos | ebbcheck --witness=- | lotossim --replay=- spec.lotos\n"
                               "  lotossim --random=20 --save=- spec.lotos | lts2dot --msc -o run.svg\n";

int main(int argc, char **argv)
{
    LoadOptions loading = {.for_people = true};
    const char *witness_path = NULL;
    const char *save = NULL;
    bool random = false;
    uint64_t steps = 0;
    uint64_t seed = 0;
    const Option options[] = {
        {"replay", 0, "WITNESS", "step WITNESS through the specification", .text = &witness_path},
        {"random", 0, "STEPS", "take up to STEPS steps by chance", .flag = &random, .number = &steps},
        {"seed", 0, "N", "which chances; 0 by default", .number = &seed},
        {"save", 0, "FILE", "write the run, with who took part in each step", .text = &save},
        LOAD_OPTIONS(loading),
        {0},
    };
    const Command command = {
        "lotossim", "SPEC",  "Step through a LOTOS specification: by hand, by chance, or as a witness says.",
        examples,   options, 1};
    CommandLine line = options_parse(&command, argc, argv);
    loading.quiet = line.quiet;
    if (random && witness_path)
        usage_error("choose either --random or --replay");
    const char *path = options_input(&line, 0, "specification");
    if (strcmp(path, "-") == 0 && !random && (!witness_path || strcmp(witness_path, "-") == 0))
        usage_error("name the specification's file, as standard input is for the %s",
                    witness_path ? "witness" : "commands");

    Program *program = load_program(path, &loading);
    Graph *witness = witness_path ? lts_read_noted(witness_path, line.quiet, NULL, NULL) : NULL;
    Simulation *simulation = simulation_new(program);
    Output *output = output_open_beside(line.output, save);
    if (witness)
        replay(simulation, witness, input_name_of(witness_path), output);
    else if (!random)
        step_by_hand(simulation, seed, output);
    else if (!step_at_random(simulation, steps, &seed, output))
        narrate_ending(output, simulation);
    output_close(output);
    if (save)
        save_run(simulation, witness, save);
    simulation_free(simulation);
    if (witness)
        graph_free(witness);
    program_free(program);
    load_options_free(&loading);
    return STATUS_OK;
}
