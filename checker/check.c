#include "checker/check.h"

#include "checker/evidence/explain.h"
#include "checker/monitor.h"
#include "checker/preserved.h"
#include "checker/vacuity.h"
#include "ebbttl/unmatched.h"
#include "lts/formats/reader.h"
#include "support/cli/progress.h"

/* A model smaller and quicker than this is read whole, so that its report is the same in every run. */
enum { SMALL_MODEL = 16000, LARGE_MODEL = 2000000 };
static const double short_wait = 0.1;

typedef struct {
    const CheckOptions *options;
    const char *path;
    Findings findings;
    Atoms atoms;
    Monitor *monitor; /* null if the graph is kept */
    Fairness fairness;
    Progress progress;
    bool interrupted;
    uint64_t size_judged;
    double last_judged, judging_time;
} Check;

static uint64_t size_of(const Graph *graph)
{
    return graph->expanded + graph->transitions;
}

static void take_in_rows(Check *check, EdgeId first)
{
    atoms_see_edges(&check->atoms, check->findings.graph, first);
    if (check->monitor) {
        monitor_see_rows(check->monitor);
        graph_forget(check->findings.graph);
    }
}

/* The events' labels, as they are so far. */
static void update_fairness(Check *check)
{
    Fairness *fairness = &check->fairness;
    while (fairness->events.count > 0)
        release(POP(fairness->events));
    FOR_EACH(const Pattern *const, event, check->options->fair_events) {
        AtomId atom = atom_of(&check->atoms, *event, NULL);
        PUSH(fairness->events, bits_new(check->findings.graph->labels->all.count));
        FOR_EACH(const LabelId, label, check->atoms.labels_of.items[atom])
            bits_add(LAST(fairness->events), *label);
    }
}

/* Whether every verdict is now known. `patient` says that more rows are on their way. */
static bool judge_all(Check *check, bool patient)
{
    Findings *findings = &check->findings;
    double start = seconds_now();
    bool settled = true;
    update_fairness(check);
    for (size_t k = 0; k < findings->results.count; k++) {
        Result *result = &findings->results.items[k];
        Evaluator evaluator;
        evaluator_init(&evaluator, findings->graph, &check->atoms, &check->fairness);
        if (result->verdict == VERDICT_UNKNOWN && check->monitor)
            monitor_judge(check->monitor, k, patient, result, &findings->arena);
        else if (result->verdict == VERDICT_UNKNOWN)
            result->verdict =
                judge(&evaluator, question_for(&evaluator, result->property->formula, check->options->mode));
        if (findings->complete)
            find_vacuity(&check->atoms, check->monitor ? NULL : &evaluator, result, &findings->arena);
        evaluator_free(&evaluator);
        settled &= result->verdict != VERDICT_UNKNOWN;
    }
    check->size_judged = size_of(findings->graph);
    check->last_judged = seconds_now();
    check->judging_time = check->last_judged - start;
    return settled;
}

/* Judging costs time in proportion to the graph, so it waits until the graph has doubled, and a large one has doubled
   twice; or until the input has paused for as long as judging takes. */
static bool settled_early(Check *check, const LtsReader *reader)
{
    const Graph *graph = check->findings.graph;
    uint64_t size = size_of(graph);
    /* A whole model is judged once its last line has confirmed it. */
    if (graph->transitions == 0 || graph_is_complete(graph))
        return false;
    bool sizeable = size >= SMALL_MODEL || seconds_now() >= check->last_judged + short_wait;
    bool judged = sizeable && (check->monitor || size >= (size < LARGE_MODEL ? 2 : 4) * check->size_judged);
    if (judged && judge_all(check, true))
        return true;
    bool stale = check->monitor || size > check->size_judged;
    return stale && !lts_ready(reader, (int)((short_wait + 2 * check->judging_time) * 1000)) && judge_all(check, false);
}

static void read_and_judge(void *context)
{
    Check *check = context;
    Graph *graph = check->findings.graph;
    LtsReader *reader = lts_open(check->path, graph, check->options->quiet);
    check->last_judged = seconds_now();
    bool more;
    do {
        EdgeId first = graph_edge_count(graph);
        more = lts_advance(reader);
        take_in_rows(check, first);
        progress_show(&check->progress, graph->states, graph->transitions);
    } while (more && !settled_early(check, reader));
    const char *name = lts_name(reader);
    lts_close(reader);
    if (more)
        return;
    check->findings.complete = graph_is_complete(graph);
    if (graph->transitions > 0)
        judge_all(check, false);
    else if (check->findings.complete)
        fail(STATUS_ERROR, "%s: the model has no transition, and a formula is true or false only of a transition",
             name);
}

static void explain_all(void *context)
{
    Check *check = context;
    Findings *findings = &check->findings;
    /* A limit may have stopped the reading in the middle of a block. */
    if (check->interrupted)
        atoms_see_edges(&check->atoms, findings->graph, 0);
    update_fairness(check);
    FOR_EACH(Result, result, findings->results) {
        if (result->verdict == VERDICT_UNKNOWN)
            continue;
        Evaluator evaluator;
        evaluator_init(&evaluator, findings->graph, &check->atoms, &check->fairness);
        bool wanted = check->options->wants_witness && result == witnessed(findings);
        explain(&evaluator, check->options->mode, result, &findings->arena, wanted ? &findings->witness : NULL);
        evaluator_free(&evaluator);
    }
}

/* A verdict stands even if memory ran out while its story was being told. */
static void drop_story(Result *result)
{
    result->remarks.count = result->values.count = 0;
    result->loop = NONE;
}

static void warn_of_unmatched_fairness(Check *check)
{
    Findings *findings = &check->findings;
    FOR_EACH(const Pattern *const, event, check->options->fair_events)
        if (!check->atoms.pattern_matched.items[(*event)->index])
            APPEND(&findings->arena, findings->results.items[0].warnings,
                   (Warning){(*event)->span, describe_unmatched(*event, findings->graph->labels,
                                                                &check->atoms.used_labels, &findings->arena)});
}

/* An event that was not met may be a slip, or may lie in the part not read. */
static void note_unmatched(const Check *check)
{
    FOR_EACH(const Result, result, check->findings.results) {
        const Pattern *pattern = first_unmatched(&check->atoms, result->property->formula);
        if (pattern && result->verdict == VERDICT_HOLDS)
            message_at(pattern->span, SEVERITY_NOTE,
                       "this event is not in the part of the model that settled the verdict");
    }
}

static bool can_monitor(const Properties *properties, const CheckOptions *options)
{
    FOR_EACH(const Property, property, properties->all)
        if (!is_plain_invariant(property->formula))
            return false;
    return options->mode == MODE_ALL && !options->wants_witness;
}

Findings check(const Properties *properties, const char *path, const CheckOptions *options)
{
    Check check = {.options = options, .path = path, .progress = progress_start(options->quiet)};
    Findings *findings = &check.findings;
    *findings = findings_new(properties);
    atoms_init(&check.atoms, properties, findings->graph->labels);
    FOR_EACH(const Pattern *const, event, options->fair_events)
        atoms_watch(&check.atoms, *event);
    check.fairness.choice = options->fair_choice;
    if (can_monitor(properties, options))
        check.monitor = monitor_new(properties, findings->graph);
    Status status = attempt(read_and_judge, &check);
    progress_clear(&check.progress);
    if (status == STATUS_ERROR)
        abandon(status);
    findings->reason =
        status == STATUS_OK ? "the model is partial, and the part given does not settle this" : reason_for_limit();
    check.interrupted = status != STATUS_OK;
    if (!check.monitor && attempt(explain_all, &check) != STATUS_OK)
        FOR_EACH(Result, result, findings->results)
            if (result->trace.count == 0)
                drop_story(result);
    warn_of_unpreserved(findings, options->fair_choice || options->fair_events.count > 0);
    if (findings->complete)
        warn_of_unmatched_fairness(&check);
    else if (!options->quiet)
        note_unmatched(&check);
    if (check.monitor)
        monitor_free(check.monitor);
    FOR_EACH(Bits *, event, check.fairness.events)
        release(*event);
    release(check.fairness.events.items);
    atoms_free(&check.atoms);
    return *findings;
}
