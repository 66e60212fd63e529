#include "checker/report.h"

#include <inttypes.h>

/* Of a longer run of steps with no remark between them, only the ends are shown. */
enum { LONGEST_RUN = 200, SHOWN_AT_EACH_END = 50 };

const char *verdict_name(Verdict verdict)
{
    return verdict == VERDICT_HOLDS ? "holds" : verdict == VERDICT_FAILS ? "fails" : "unknown";
}

const char *ending_of(const Labels *labels, LabelId last)
{
    return label_is_exit(labels, last) ? "After that nothing can happen: the run has terminated successfully."
                                       : "After that nothing can happen: this is a deadlock.";
}

void print_verdict(Text *text, const Result *result, bool colour)
{
    static const char *const colours[] = {
        [VERDICT_UNKNOWN] = COLOUR_YELLOW, [VERDICT_HOLDS] = COLOUR_GREEN, [VERDICT_FAILS] = COLOUR_RED};
    const Property *property = result->property;
    text_format(text, "%s%s%s: %s%s%s", colour ? colours[result->verdict] : "", verdict_name(result->verdict),
                colour ? COLOUR_OFF : "", property->name ? property->name : "", property->name ? ": " : "",
                property->text);
}

static void report_steps(Output *output, const Labels *labels, const Result *result, size_t first, size_t end)
{
    for (size_t k = first; k < end; k++) {
        if (end - first > LONGEST_RUN && k == first + SHOWN_AT_EACH_END) {
            output_format(output, "         ... %zu steps, which --json and --witness have\n",
                          end - SHOWN_AT_EACH_END - k);
            k = end - SHOWN_AT_EACH_END;
        }
        output_format(output, "  %5zu  ", k + 1);
        print_label(&output->buffer, labels, result->trace.items[k].label);
        output_add(output, "\n");
        if (k + 1 == result->trace.count && result->loop != NONE)
            output_format(output, "         and back to step %" PRIu32 "\n", result->loop + 1);
    }
}

static void report_story(Output *output, const Labels *labels, const Result *result)
{
    size_t told = 0;
    FOR_EACH(const Remark, remark, result->remarks) {
        report_steps(output, labels, result, told, remark->before);
        output_format(output, "  %s\n", remark->text);
        told = remark->before;
    }
    report_steps(output, labels, result, told, result->trace.count);
    if (result->only_unfair)
        output_add(output, "  The property fails only on unfair loops: with --fair-choice it is satisfied.\n");
}

void report_in_words(Output *output, const Findings *findings)
{
    const Graph *graph = findings->graph;
    FOR_EACH(const Result, result, findings->results) {
        print_verdict(&output->buffer, result, wants_colour(output->descriptor));
        output_add(output, "\n");
        if (result->verdict == VERDICT_UNKNOWN)
            output_format(output, "  The reason: %s.\n", findings->reason);
        /* In a list, the stories of what holds would bury the failures. */
        if (result->verdict == VERDICT_FAILS || findings->results.count == 1)
            report_story(output, graph->labels, result);
    }
    output_format(output, "Read %s: %" PRIu32 " state%s, %" PRIu64 " transition%s.\n",
                  findings->complete ? "the whole model" : "part of the model", graph->states, plural(graph->states),
                  graph->transitions, plural(graph->transitions));
}
