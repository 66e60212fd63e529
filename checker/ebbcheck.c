#include "checker/check.h"
#include "checker/command.h"
#include "ebbttl/print.h"

static const char examples[] = "  lotos2lts spec.lotos | ebbcheck 'INVARIANT (U1 enables U2)'\n"
                               "  ebbcheck -f spec.ebb --fair-choice --witness=why.lts spec.lts\n"
                               "  ebbcheck model.aut          # no deadlock and no livelock\n";

static void print_expanded(Output *output, const Properties *properties)
{
    FOR_EACH(const Property, property, properties->all) {
        if (property->name)
            output_format(output, "%s: ", property->name);
        formula_print_expanded(&output->buffer, property->formula);
        output_add(output, property->name || properties->all.count > 1 ? ";\n" : "\n");
    }
}

int main(int argc, char **argv)
{
    static const char *const modes[] = {[MODE_ALL] = "all", [MODE_SOME] = "some", [MODE_ANYWHERE] = "anywhere", NULL};
    static const char *const extensions[] = {".aut", ".lts", ".lotos", NULL};
    Checker checker = {.extensions = extensions};
    Arguments fair = {0};
    CheckOptions checking = {0};
    const char *mode = modes[MODE_ALL];
    bool expand = false;
    const Option options[] = {
        CHECKER_OPTIONS(checker),
        {"mode", 0, "MODE", "ask it of all first edges (default), some, or anywhere", .text = &mode},
        {"fair", 0, "EVENT", "count only paths that take EVENT if it is on offer infinitely often", .list = &fair},
        {"fair-choice", 0, NULL, "the same for every single transition", .flag = &checking.fair_choice},
        {"expand", 0, NULL, "only print the formulas, with their macros expanded", .flag = &expand},
        {0},
    };
    const Command command = {"ebbcheck",
                             "[FORMULA] [MODEL]",
                             "Check formulas of the temporal logic EBBTTL on a labelled transition system.",
                             examples,
                             options,
                             2};
    checker_start(&checker, &command, argc, argv);
    checking.mode = (Mode)options_choice("--mode", mode, modes);
    checking.quiet = checker.line.quiet;
    checking.wants_witness = checker.witness != NULL;
    Properties *properties = &checker.properties;
    if (!checker_read_properties(&checker, properties_add_formula, properties_add_file)) {
        properties_add_formula(properties, "INVARIANT not deadlock");
        properties_add_formula(properties, "INVARIANT not livelock");
    }
    FOR_EACH(const Argument, event, fair)
        APPEND(&properties->arena, checking.fair_events, properties_add_event(properties, "--fair", event->text));

    Status status = STATUS_OK;
    if (expand) {
        print_expanded(checker.output, properties);
    } else {
        Findings findings = check(properties, checker_model(&checker), &checking);
        status = checker_report(&checker, &findings);
    }
    checker_end(&checker);
    release(fair.items);
    return (int)status;
}
