#include "checker/report.h"

#include <inttypes.h>

const char *verdict_name(Verdict verdict)
{
    return verdict == VERDICT_HOLDS ? "holds" : verdict == VERDICT_FAILS ? "fails" : "unknown";
}

static void report_trace(Output *output, const Graph *graph, const Trace *trace)
{
    output_format(output, "  The shortest trace that shows it has %zu step%s:\n", trace->count, plural(trace->count));
    FOR_EACH(const TraceStep, step, *trace)
        output_format(output, "  %5zu  %s\n", (size_t)(step - trace->items) + 1,
                      label_text(graph->labels, step->label));
}

void report_in_words(Output *output, const Findings *findings)
{
    static const char *const colours[] = {
        [VERDICT_UNKNOWN] = COLOUR_YELLOW, [VERDICT_HOLDS] = COLOUR_GREEN, [VERDICT_FAILS] = COLOUR_RED};
    const Graph *graph = findings->graph;
    bool colour = wants_colour(output->descriptor);
    FOR_EACH(const Result, result, findings->results) {
        const Property *property = result->property;
        output_format(output, "%s%s%s: %s%s%s\n", colour ? colours[result->verdict] : "", verdict_name(result->verdict),
                      colour ? COLOUR_OFF : "", property->name ? property->name : "", property->name ? ": " : "",
                      property->text);
        if (result->verdict == VERDICT_UNKNOWN)
            output_format(output, "  The reason: %s.\n", findings->reason);
        if (result->trace.count > 0)
            report_trace(output, graph, &result->trace);
    }
    output_format(output, "Read %s: %" PRIu32 " state%s, %" PRIu64 " transition%s.\n",
                  findings->complete ? "the whole model" : "part of the model", graph->states, plural(graph->states),
                  graph->transitions, plural(graph->transitions));
}
