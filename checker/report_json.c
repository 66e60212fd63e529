#include "checker/report.h"
#include "support/io/json.h"

static json_t *trace_json(const Graph *graph, const Trace *trace)
{
    json_t *steps = json_array();
    FOR_EACH(const TraceStep, step, *trace)
        json_array_append_new(steps, json_pack("{sI so sI}", "from", (json_int_t)state_name(graph, step->from), "label",
                                               json_text(label_text(graph->labels, step->label)), "to",
                                               (json_int_t)state_name(graph, step->to)));
    return steps;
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
    if (result->trace.count > 0)
        json_object_set_new(object, "trace", trace_json(findings->graph, &result->trace));
    json_object_set_new(object, "loop", json_null());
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
