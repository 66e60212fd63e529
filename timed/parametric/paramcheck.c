#include "checker/command.h"
#include "timed/common/chart.h"
#include "timed/parametric/answer.h"
#include "timed/parametric/tctl.h"

enum { DEFAULT_WORK = 2000000 };

static const char examples[] = "  paramcheck 'AG not duplicate' retransmit.ta\n"
                               "  paramcheck '[press] [release]{< q1} <shortsingleclick> true' click.ta\n"
                               "  paramcheck --set delay=2 --plot=region.svg 'EF{<= deadline} done' model.ta\n"
                               "  paramcheck --json -f safety.imiprop model.imi\n";

static void answer_all(Inquiry *inquiry, Findings *findings)
{
    findings->complete = true;
    FOR_EACH(Result, result, findings->results) {
        inquiry->teller = (Teller){findings, result};
        attempt_result(inquiry->teller, answer_inquiry, inquiry);
        if (result->details.count == 0)
            add_detail(&findings->arena, &result->details, "exact", "false", true);
        findings->complete &= result->verdict != VERDICT_UNKNOWN;
    }
    findings->reason = reason_for_limit();
    report_effort(findings, inquiry->toil.polyhedra, "convex set", inquiry->toil.steps);
}

int main(int argc, char **argv)
{
    static const char *const extensions[] = {".ta", ".imi", NULL};
    Checker checker = {.extensions = extensions, .foreign_properties = KIND_IMITATOR_PROPERTY};
    Inquiry inquiry = {.limit = DEFAULT_WORK};
    Arguments settings = {0};
    const Option options[] = {
        CHECKER_OPTIONS(checker),
        {"set", 0, "NAME=VALUE", "give a parameter a value; may be repeated", .list = &settings},
        {"plot", 0, "FILE.svg", "draw the values of two parameters that satisfy the formula", .text = &checker.plot},
        {"max-work", 0, "N", "with loops, stop each fixed point after N operations (2000000)",
         .number = &inquiry.limit},
        {0},
    };
    const Command command = {"paramcheck",
                             "[FORMULA] [MODEL]",
                             "Find the values of the parameters for which a timed model satisfies a formula.",
                             examples,
                             options,
                             2};
    checker_start(&checker, &command, argc, argv);
    chart_check_name(inquiry.plot = checker.plot);
    json_start();
    polyhedra_start();
    Model *model = inquiry.model = read_linear_model(checker_model(&checker), &settings);
    Logic logic = tctl_logic(model);
    checker.properties.logic = &logic;
    if (!checker_read_properties(&checker, properties_add_formula, add_tctl_file))
        usage_error("give a formula, or a file of them with -f");
    inquiry.parameters = parameters_of(model);
    size_t open = inquiry.parameters.reals.count;
    if (inquiry.plot && open != 2)
        usage_error("--plot draws two parameters, and the model has %zu without a value%s", open,
                    open > 2 ? "; fix the others with --set" : "");
    if (inquiry.plot && checker.properties.all.count > 1)
        usage_error("--plot draws one formula, and %zu are given", checker.properties.all.count);

    Findings findings = findings_new(&checker.properties);
    answer_all(&inquiry, &findings);
    if (checker.witness)
        make_timed_witness(&findings);
    Status status = checker_report(&checker, &findings);
    checker_end(&checker);
    parameters_free(&inquiry.parameters);
    model_free(model);
    return (int)status;
}
