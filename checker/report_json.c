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
    if (result->trace.count > 0)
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
        json_object_set_new(object, "reason", json_text(findings->reason));
    add_story(object, findings->graph, result);
    return object;
}

void report_as_json(Output *output, const Findings *findings)
{
    json_start();
    json_t *results = json_array();
    FOR_EACH(const Result, result, findings->results)
        json_array_append_new(results, result_json(findings, result));
    json_write(output,
               json_pack("{sI sI sb so}", "states", (json_int_t)findings->graph->states, "transitions",
                         (json_int_t)findings->graph->transitions, "complete", findings->complete, "results", results));
}
