#include "checker/command.h"

#include "checker/report.h"
#include "lts/formats/writer.h"

#include <string.h>
#include <sys/stat.h>

/* A missing model.aut would also read as an event, the gate `model` with a value. */
static bool is_a_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

static bool names_a_model(const Checker *checker, const char *operand)
{
    struct stat status;
    if (strcmp(operand, "-") == 0 ||
        (stat(operand, &status) == 0 && (checker->reads_folders || !S_ISDIR(status.st_mode))))
        return true;
    if (has_suffix(operand, ".gz") && !strchr(operand, ' '))
        return true;
    for (const char *const *extension = checker->extensions; *extension; extension++)
        if (has_suffix(operand, *extension) && !strchr(operand, ' '))
            return true;
    return false;
}

void checker_start(Checker *checker, const Command *command, int argc, char **argv)
{
    CommandLine line = checker->line = options_parse(command, argc, argv);
    if (checker->given.count > 0 && line.operand_count == 2)
        usage_error("with -e or -f, the only operand is the model");
    checker->formula_operands =
        checker->given.count == 0 &&
        (line.operand_count == 2 || (line.operand_count == 1 && !names_a_model(checker, line.operands[0])));
    if (line.operand_count == 2 && is_a_file(line.operands[0]) && strchr(line.operands[0], '.'))
        usage_error(is_a_file(line.operands[1])
                        ? "%s is a file, where a formula should be; a property file goes with -f"
                        : "the formula comes first, and the model %s after it",
                    line.operands[0]);
    bool plots_to_output = checker->plot && strcmp(checker->plot, "-") == 0;
    if (checker->plot && checker->witness && strcmp(checker->plot, checker->witness) == 0)
        usage_error("--plot and --witness cannot both go to %s", checker->plot);
    checker->output = output_open_beside(line.output, plots_to_output ? checker->plot : checker->witness);
}

void checker_end(Checker *checker)
{
    output_close(checker->output);
    properties_free(&checker->properties);
    release(checker->given.items);
}

const char *checker_model(const Checker *checker)
{
    return options_input(&checker->line, checker->formula_operands, "model");
}

bool checker_read_properties(Checker *checker, void (*add_formula)(Properties *properties, const char *text),
                             void (*add_file)(Properties *properties, const Source *source))
{
    Properties *properties = &checker->properties;
    if (checker->formula_operands > 0)
        add_formula(properties, checker->line.operands[0]);
    FOR_EACH(const Argument, argument, checker->given)
        if (argument->letter == 'e')
            add_formula(properties, argument->text);
        else
            add_file(properties, source_expecting(&properties->arena, source_read(&properties->arena, argument->text),
                                                  KIND_PROPERTIES | checker->foreign_properties,
                                                  "a property file for this command"));
    if (checker->given.count > 0 && properties->all.count == 0)
        fail(STATUS_ERROR, "%s holds no property to check", checker->given.items[0].text);
    return properties->all.count > 0;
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

Status checker_report(Checker *checker, Findings *findings)
{
    Status status = status_of(findings, checker->strict, checker->line.quiet);
    if (checker->witness)
        status = status_worst(status, save_witness(findings, checker->witness));
    (checker->json ? report_as_json : report_in_words)(checker->output, findings);
    findings_free(findings);
    return status;
}
