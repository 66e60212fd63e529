#include "checker/command.h"
#include "timed/common/rational.h"
#include "timed/exploration/differences.h"
#include "timed/queries/agenda.h"
#include "timed/queries/temporal.h"
#include "timed/refinement/ecdar.h"
#include "timed/refinement/receptive.h"
#include "timed/refinement/rule.h"
#include "timed/refinement/simulation.h"

#include <inttypes.h>

static const char examples[] = "  tacheck 'A[] not (P1.critical and P2.critical)' fischer.ta\n"
                               "  tacheck 'assume-guarantee: S || R <= Sender || Receiver' levels.ta\n"
                               "  tacheck --json train-gate.xml\n"
                               "  tacheck 'refinement: Machine3 <= Machine' EcdarUniversity/\n";

typedef struct {
    Model *model;
    Effort effort;
    const Query *query;
    Teller teller;
} Job;

static bool holds(Job *job)
{
    const Operand *left = job->query->operands[0];
    const Operand *right = job->query->operands[1];
    switch (job->query->kind) {
    case QUERY_RECEPTIVE:
        return check_receptive(job->model, &job->effort, left, job->teller);
    case QUERY_CONSISTENCY:
        return check_consistency(job->model, &job->effort, left, job->teller);
    case QUERY_DETERMINISM:
        return check_determinism(job->model, &job->effort, left, job->teller);
    case QUERY_SIMULATION:
        return check_simulation(job->model, &job->effort, left, right, job->teller);
    case QUERY_ASSUME_GUARANTEE:
        return check_by_rule(job->model, &job->effort, left, right, job->teller);
    case QUERY_REFINEMENT:
        return check_refinement(job->model, &job->effort, left, right, job->teller);
    default:
        return check_temporal(job->model, &job->effort, job->query, job->teller);
    }
}

static void judge(void *context)
{
    Job *job = context;
    job->teller.result->verdict = holds(job) ? VERDICT_HOLDS : VERDICT_FAILS;
}

/* The status is that of the queries that were refused. */
static Status judge_all(const Agenda *agenda, Findings *findings, bool quiet)
{
    Job job = {agenda->model, .effort = {.quiet = quiet}};
    Status status = STATUS_OK;
    findings->complete = true;
    for (size_t k = 0; k < agenda->queries.count; k++) {
        Result *result = &findings->results.items[k];
        job.query = &agenda->queries.items[k];
        job.teller = (Teller){findings, result};
        if (job.query->kind == QUERY_REFUSED) {
            result->reason = "this query of the model could not be read";
            status = STATUS_ERROR;
        } else {
            attempt_result(job.teller, judge, &job);
        }
        findings->complete &= result->verdict != VERDICT_UNKNOWN && !job.effort.stopped_early;
    }
    findings->reason = reason_for_limit();
    report_effort(findings, job.effort.zones, "zone", job.effort.transitions);
    return status;
}

int main(int argc, char **argv)
{
    static const char *const extensions[] = {".ta", ".xml", NULL};
    Checker checker = {.extensions = extensions, .reads_folders = true, .foreign_properties = KIND_QUERIES};
    Arguments settings = {0};
    const Option options[] = {
        CHECKER_OPTIONS(checker),
        {"set", 0, "NAME=VALUE", "give a parameter of a .ta model a value; may be repeated", .list = &settings},
        {0},
    };
    const Command command = {
        "tacheck", "[QUERY] [MODEL]", "Check reachability, liveness and refinement of timed automata.",
        examples,  options,           2};
    checker_start(&checker, &command, argc, argv);
    rationals_start();
    Model *model = model_read(checker_model(&checker));
    FOR_EACH(const Argument, setting, settings)
        set_parameters(model, setting->text);
    release(settings.items);
    model_to_differences(model);

    Agenda agenda = {model, .properties = &checker.properties};
    checker.properties.logic = &(Logic){.model = &agenda};
    if (!checker_read_properties(&checker, agenda_add_formula, agenda_add_file))
        agenda_add_own(&agenda);
    Findings findings = findings_new(&checker.properties);
    Status status = judge_all(&agenda, &findings, checker.line.quiet);
    if (checker.witness)
        make_timed_witness(&findings);
    status = status_worst(status, checker_report(&checker, &findings));
    checker_end(&checker);
    strings_free(&agenda.macro_names);
    model_free(model);
    return (int)status;
}
