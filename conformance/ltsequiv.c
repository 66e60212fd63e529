#include "conformance/verdict.h"
#include "lts/formats/reader.h"
#include "support/cli/options.h"
#include "support/io/input.h"

#include <string.h>

static const char examples[] = "  lotos2lts protocol.lotos | ltsequiv -e weak - service.lts\n"
                               "  ltsequiv --preorder -e weak-trace protocol.lts service.lts\n"
                               "  ltsequiv --loose ours.aut from-mcrl2.aut\n";

static Relation choose_relation(const char *name, bool preorder)
{
    static const char *const names[] = {EQUIVALENCE_NAMES, "simulation", NULL};
    size_t choice = options_choice("-e", name, names);
    Relation relation = choice > EQUIVALENCE_WEAK_TRACE ? (Relation){EQUIVALENCE_STRONG, true}
                                                        : (Relation){(Equivalence)choice, preorder};
    if (preorder && (relation.equivalence == EQUIVALENCE_BRANCHING || relation.equivalence == EQUIVALENCE_DIVBRANCHING))
        usage_error("--preorder goes with simulation, weak, trace or weak-trace, not with %s", name);
    return relation;
}

int main(int argc, char **argv)
{
    const char *equivalence = "strong";
    bool preorder = false;
    bool loose = false;
    bool json = false;
    const Option options[] = {
        {"equivalence", 'e', "NAME", "strong (default), branching, divbranching, weak, trace, weak-trace or simulation",
         .text = &equivalence},
        {"preorder", 0, NULL, "ask whether RIGHT can do all that LEFT can", .flag = &preorder},
        {"loose", 0, NULL, "compare labels as events: no case, spacing or notation", .flag = &loose},
        {"json", 0, NULL, "print the result as one JSON object", .flag = &json},
        {0},
    };
    const Command command = {
        "ltsequiv", "LEFT RIGHT", "Compare two labelled transition systems, and explain how they differ.",
        examples,   options,      2};
    CommandLine line = options_parse(&command, argc, argv);
    Outcome outcome = {.relation = choose_relation(equivalence, preorder)};
    if (line.operand_count < 2)
        usage_error("name two systems; one of them may be - for standard input");
    if (strcmp(line.operands[LEFT], "-") == 0 && strcmp(line.operands[RIGHT], "-") == 0)
        usage_error("only one of the systems can come from standard input");
    Graph *graphs[2];
    for (Side side = LEFT; side <= RIGHT; side++) {
        graphs[side] = lts_read_whole(line.operands[side], line.quiet);
        outcome.names[side] = input_name_of(line.operands[side]);
    }
    Pair pair = pair_up(graphs[LEFT], graphs[RIGHT], loose);
    outcome.pair = &pair;
    outcome.difference = compare(&pair, outcome.relation);
    Output *output = output_open(line.output);
    (json ? outcome_as_json : outcome_in_words)(output, &outcome);
    output_close(output);
    difference_free(&outcome.difference);
    pair_free(&pair);
    graph_free(graphs[LEFT]);
    graph_free(graphs[RIGHT]);
    return outcome.difference.kind == DIFFERENCE_NONE ? STATUS_OK : STATUS_FAILS;
}
