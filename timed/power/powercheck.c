#include "checker/command.h"
#include "support/base/message.h"
#include "timed/common/chart.h"
#include "timed/power/account.h"
#include "timed/power/fwltl.h"
#include "timed/power/request.h"

enum { DEFAULT_STEPS = 200, DEFAULT_WORK = 10000000 };

static const char examples[] =
    "  powercheck --time-bound=1000 'G freeze u = energy: (busy => F (idle and energy <= u + 3000))' wifi.ta\n"
    "  powercheck --time-bound=400 --max=energy --min=energy wifi.ta\n"
    "  powercheck --time-bound=600 --plot=run.svg -f phone.ltl phone.ta\n";

/* Gives the account to draw: the first that fails, else the first with a run. */
static Account settle_all(Horizon *horizon, const Aims *aims, Findings *findings)
{
    Account shown = {0};
    size_t formulas = findings->results.count - aims->count;
    findings->complete = true;
    for (size_t k = 0; k < findings->results.count; k++) {
        Result *result = &findings->results.items[k];
        Account account = {horizon, k < formulas ? NULL : &aims->items[k - formulas], .teller = {findings, result}};
        bool settled = attempt_result(account.teller, settle_account, &account);
        findings->complete &= result->verdict == VERDICT_HOLDS;
        if (settled && account.evidence.run.points.count > 0 && !shown.horizon)
            shown = account;
        else
            evidence_free(&account.evidence);
    }
    findings->reason = reason_for_limit();
    report_effort(findings, horizon->toil.polyhedra, "convex set", horizon->toil.steps);
    return shown;
}

static void draw(const char *path, const Account *account, bool quiet)
{
    if (account->horizon)
        plot_run(path,
                 &(Timeline){account->evidence.dynamics, &account->evidence.run, account->aim ? NULL : &account->blame,
                             account->teller.result->property->text, account->caption});
    else if (!quiet)
        message(NULL, SEVERITY_NOTE, "no picture is drawn, as there is no run to show");
}

int main(int argc, char **argv)
{
    static const char *const extensions[] = {".ta", NULL};
    Checker checker = {.extensions = extensions};
    Horizon horizon = {.most_steps = DEFAULT_STEPS, .most_work = DEFAULT_WORK};
    Arguments settings = {0};
    Arguments weights = {0};
    const char *bound = NULL;
    const Option options[] = {
        CHECKER_OPTIONS(checker),
        {"time-bound", 0, "T", "follow every run until time T; required", .text = &bound},
        {"max", 0, "WEIGHT", "find the most of WEIGHT at time T; may be repeated", .list = &weights},
        {"min", 0, "WEIGHT", "find the least of WEIGHT at time T; may be repeated", .list = &weights},
        {"set", 0, "NAME=VALUE", "give a parameter a value; may be repeated", .list = &settings},
        {"plot", 0, "FILE.svg", "draw the run of the first failure, or else of the first bound", .text = &checker.plot},
        {"max-steps", 0, "N", "give up a run after N steps in a row that need no time (200)",
         .number = &horizon.most_steps},
        {"max-work", 0, "N", "give up a search after N operations (10000000)", .number = &horizon.most_work},
        {0},
    };
    const Command command = {"powercheck",
                             "[FORMULA] [MODEL]",
                             "Check energy budgets of timed automata exactly, up to a time bound.",
                             examples,
                             options,
                             2};
    checker_start(&checker, &command, argc, argv);
    if (!bound)
        usage_error("the time bound is missing; give it with --time-bound=T");
    chart_check_name(checker.plot);
    json_start();
    polyhedra_start();
    Model *model = horizon.model = read_linear_model(checker_model(&checker), &settings);
    if (model->format == FORMAT_IMITATOR)
        fail_at(model->start, STATUS_ERROR, "this is a model of IMITATOR, which paramcheck reads");
    horizon.bound = read_time_bound(model, bound);
    Logic logic = fwltl_logic(model);
    checker.properties.logic = &logic;
    if (!checker_read_properties(&checker, properties_add_formula, properties_add_file) && weights.count == 0)
        usage_error("give a formula, a file of them with -f, --max or --min");
    Aims aims = read_aims(model, &weights, &checker.properties);
    check_runnable(model, &checker.properties);

    Findings findings = findings_new(&checker.properties);
    Account shown = settle_all(&horizon, &aims, &findings);
    if (checker.plot)
        draw(checker.plot, &shown, checker.line.quiet);
    if (checker.witness)
        make_timed_witness(&findings);
    Status status = checker_report(&checker, &findings);
    checker_end(&checker);
    evidence_free(&shown.evidence);
    release(weights.items);
    model_free(model);
    return (int)status;
}
