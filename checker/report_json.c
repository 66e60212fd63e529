#include "checker/report.h"
#include "support/io/json.h"

static json_t *step_json(const Graph *graph, const TraceStep *step)
{
    const Label *label = &graph->labels->all.items[step->label];
    json_t *object = json_pack("{sI so sI}", "from", (json_int_t)state_name(graph, step->from), "label",
                               json_text(label->text), "to", (json_int_t)state_name(graph, step->to));
    if (label->origin)
        json_object_set_new(object, "hidden", json_text(label->origin));
    return object;
}

/* A count that is too large for an integer becomes a real. */
static json_t *with_details(json_t *object, const Details *details)
{
    FOR_EACH(const Detail, detail, *details) {
        json_t *value = detail->literal ? json_loads(detail->value, JSON_DECODE_ANY, NULL) : json_text(detail->value);
        if (!value)
            value = json_loads(detail->value, JSON_DECODE_ANY | JSON_DECODE_INT_AS_REAL, NULL);
        json_object_set_new(object, detail->key, value ? value : json_null());
    }
    return object;
}

static void add_moments(json_t *steps, const Result *result)
{
    for (size_t k = 0; k < result->moments.count; k++) {
        const Moment *moment = &result->moments.items[k];
        if (moment->time)
            json_object_set_new(json_array_get(steps, k), "time", json_text(moment->time));
        json_object_set_new(json_array_get(steps, k), "state", json_text(moment->state));
    }
}

static void add_story(json_t *object, const Graph *graph, const Result *result)
{
    json_t *steps = json_array();
    json_t *remarks = json_array();
    json_t *values = json_array();
    FOR_EACH(const TraceStep, step, result->trace)
        json_array_append_new(steps, step_json(graph, step));
    FOR_EACH(const Remark, remark, result->remarks)
        json_array_append_new(
            remarks, json_pack("{sI so}", "before", (json_int_t)remark->before, "text", json_text(remark->text)));
    FOR_EACH(const ChosenValue, chosen, result->values)
        json_array_append_new(values, json_pack("{ss% so}", "variable", span_text(chosen->variable),
                                                (size_t)chosen->variable.length, "value", json_text(chosen->value)));
    add_moments(steps, result);
    if (result->start)
        json_object_set_new(object, "start", json_text(result->start));
    if (result->trace.count > 0 || result->start)
        json_object_set(object, "trace", steps);
    json_decref(steps);
    json_object_set_new(object, "loop", result->loop == NONE ? json_null() : json_integer(result->loop));
    json_object_set_new(object, "explanation", remarks);
    json_object_set_new(object, "values", values);
    json_object_set_new(object, "only_unfair", json_boolean(result->only_unfair));
}

static json_t *result_json(const Findings *findings, const Result *result)
{
    json_t *warnings = json_array();
    FOR_EACH(const Warning, warning, result->warnings)
        json_array_append_new(warnings, json_text(warning->text));
    json_t *object =
        json_pack("{so so ss so}", "name", json_text(result->property->name), "formula",
                  json_text(result->property->text), "verdict", verdict_name(result->verdict), "warnings", warnings);
    if (result->verdict == VERDICT_UNKNOWN)
        json_object_set_new(object, "reason", json_text(result->reason ? result->reason : findings->reason));
    add_story(object, findings->graph, result);
    return with_details(object, &result->details);
}

void report_as_json(Output *output, const Findings *findings)
{
    json_start();
    json_t *results = json_array();
    FOR_EACH(const Result, result, findings->results)
        json_array_append_new(results, result_json(findings, result));
    json_t *object = json_pack("{sI sI sb}", "states", (json_int_t)findings->graph->states, "transitions",
                               (json_int_t)findings->graph->transitions, "complete", findings->complete);
    json_object_set_new(with_details(object, &findings->details), "results", results);
    json_write(output, object);
}
