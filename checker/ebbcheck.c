#include "checker/check.h"
#include "checker/report.h"
#include "ebbttl/print.h"
#include "lts/formats/writer.h"
#include "support/cli/options.h"

#include <string.h>
#include <sys/stat.h>

static const char examples[] = "  lotos2lts spec.lotos | ebbcheck 'INVARIANT (U1 enables U2)'\n"
                               "  ebbcheck -f spec.ebb --fair-choice --witness=why.lts spec.lts\n"
                               "  ebbcheck model.aut          # no deadlock and no livelock\n";

/* A missing model.aut would also read as an event, the gate `model` with a value. */
static bool names_a_file(const char *operand)
{
    struct stat status;
    bool has_extension = has_suffix(operand, ".aut") || has_suffix(operand, ".lts") || has_suffix(operand, ".lotos");
    return strcmp(operand, "-") == 0 || (stat(operand, &status) == 0 && !S_ISDIR(status.st_mode)) ||
           (has_extension && !strchr(operand, ' '));
}

/* Returns how many operands were formulas. */
static size_t read_properties(Properties *properties, const Arguments *given, const CommandLine *line)
{
    if (given->count == 0 &&
        (line->operand_count == 2 || (line->operand_count == 1 && !names_a_file(line->operands[0])))) {
        properties_add_formula(properties, line->operands[0]);
        return 1;
    }
    if (line->operand_count == 2)
        usage_error("with -e or -f, the only operand is the model");
    FOR_EACH(const Argument, argument, *given)
        (argument->letter == 'e' ? properties_add_formula : properties_add_file)(properties, argument->text);
    if (given->count == 0) {
        properties_add_formula(properties, "INVARIANT not deadlock");
        properties_add_formula(properties, "INVARIANT not livelock");
    }
    if (properties->all.count == 0)
        fail(STATUS_ERROR, "%s holds no property to check", given->items[0].text);
    return 0;
}

static void print_expanded(Output *output, const Properties *properties)
{
    FOR_EACH(const Property, property, properties->all) {
        if (property->name)
            output_format(output, "%s: ", property->name);
        formula_print_expanded(&output->buffer, property->formula);
        output_add(output, property->name || properties->all.count > 1 ? ";\n" : "\n");
    }
}

/* Prints the warnings too. */
static Status status_of(const Findings *findings, bool strict, bool quiet)
{
    static const Status statuses[] = {
        [VERDICT_UNKNOWN] = STATUS_UNKNOWN, [VERDICT_HOLDS] = STATUS_OK, [VERDICT_FAILS] = STATUS_FAILS};
    Status status = STATUS_OK;
    FOR_EACH(const Result, result, findings->results) {
        status = status_worst(status, strict && result->warnings.count > 0 ? STATUS_ERROR : statuses[result->verdict]);
        FOR_EACH(const Warning, warning, result->warnings)
            if (strict || !quiet)
                message_at(warning->span, strict ? SEVERITY_ERROR : SEVERITY_WARNING, "%s", warning->text);
    }
    return status;
}

static Status save_witness(const Findings *findings, const char *path)
{
    if (findings->witness) {
        lts_save(path, findings->witness);
        return STATUS_OK;
    }
    message(NULL, SEVERITY_NOTE, "no witness is written, as %s",
            findings->results.items[0].verdict == VERDICT_UNKNOWN ? "the verdict is unknown" : "memory ran out");
    return STATUS_UNKNOWN;
}

int main(int argc, char **argv)
{
    static const char *const modes[] = {[MODE_ALL] = "all", [MODE_SOME] = "some", [MODE_ANYWHERE] = "anywhere", NULL};
    Arguments given = {0};
    Arguments fair = {0};
    CheckOptions checking = {0};
    const char *mode = modes[MODE_ALL];
    const char *witness = NULL;
    bool json = false;
    bool expand = false;
    bool strict = false;
    const Option options[] = {
        {"formula", 'e', "FORMULA", "check FORMULA; may be repeated", .list = &given},
        {"file", 'f', "FILE", "check the properties in FILE; may be repeated", .list = &given},
        {"mode", 0, "MODE", "ask it of all first edges (default), some, or anywhere", .text = &mode},
        {"fair", 0, "EVENT", "count only paths that take EVENT if it is on offer infinitely often", .list = &fair},
        {"fair-choice", 0, NULL, "the same for every single transition", .flag = &checking.fair_choice},
        {"witness", 0, "FILE", "write the evidence for the first failure, or else the first verdict",
         .flag = &checking.wants_witness, .text = &witness},
        {"json", 0, NULL, "print the results as one JSON object", .flag = &json},
        {"expand", 0, NULL, "only print the formulas, with their macros expanded", .flag = &expand},
        {"strict", 0, NULL, "make the warnings about formulas errors", .flag = &strict},
        {0},
    };
    const Command command = {"ebbcheck",
                             "[FORMULA] [MODEL]",
                             "Check formulas of the temporal logic EBBTTL on a labelled transition system.",
                             examples,
                             options,
                             2};
    CommandLine line = options_parse(&command, argc, argv);
    checking.mode = (Mode)options_choice("--mode", mode, modes);
    checking.quiet = line.quiet;
    Properties properties = {0};
    size_t formula_operands = read_properties(&properties, &given, &line);

    FOR_EACH(const Argument, event, fair)
        APPEND(&properties.arena, checking.fair_events, properties_add_event(&properties, "--fair", event->text));

    Status status = STATUS_OK;
    Output *output = output_open_beside(line.output, witness);
    if (expand) {
        print_expanded(output, &properties);
    } else {
        Findings findings = check(&properties, options_input(&line, formula_operands, "model"), &checking);
        status = status_of(&findings, strict, line.quiet);
        if (witness)
            status = status_worst(status, save_witness(&findings, witness));
        (json ? report_as_json : report_in_words)(output, &findings);
        findings_free(&findings);
    }
    output_close(output);
    properties_free(&properties);
    release(given.items);
    release(fair.items);
    return (int)status;
}
