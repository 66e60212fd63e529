#include "checker/report.h"

#include <inttypes.h>
#include <string.h>

/* Of a longer run of steps with no remark between them, only the ends are shown. */
enum { LONGEST_RUN = 200, SHOWN_AT_EACH_END = 50, WIDEST_COLUMN = 24, LONGEST_STATE = 100 };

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

typedef struct {
    int time, label;
} Widths;

static int widened(int width, const char *text)
{
    size_t length = text ? strlen(text) : 0;
    return length > (size_t)width && length <= WIDEST_COLUMN ? (int)length : width;
}

static void report_moment(Output *output, Moment moment, const char *label, Widths widths)
{
    if (moment.time)
        output_format(output, "at %-*s  ", widths.time, moment.time);
    output_format(output, "%-*s  ", widths.label, label);
    size_t end = output->buffer.count + LONGEST_STATE;
    text_add(&output->buffer, moment.state);
    text_shorten(&output->buffer, end);
}

static const char *label_at(Text *room, const Labels *labels, const Result *result, size_t step)
{
    room->count = 0;
    print_label(room, labels, result->trace.items[step].label);
    return text_string(room);
}

static void report_steps(Output *output, const Labels *labels, const Result *result, size_t first, size_t end)
{
    Widths widths = {0};
    Text label = {0};
    for (size_t k = 0; first < end && k < result->moments.count; k++)
        widths = (Widths){widened(widths.time, result->moments.items[k].time),
                          widened(widths.label, label_at(&label, labels, result, k))};
    for (size_t k = first; k < end; k++) {
        if (end - first > LONGEST_RUN && k == first + SHOWN_AT_EACH_END) {
            output_format(output, "         ... %zu steps, which --json and --witness have\n",
                          end - SHOWN_AT_EACH_END - k);
            k = end - SHOWN_AT_EACH_END;
        }
        output_format(output, "  %5zu  ", k + 1);
        if (k < result->moments.count)
            report_moment(output, result->moments.items[k], label_at(&label, labels, result, k), widths);
        else
            print_label(&output->buffer, labels, result->trace.items[k].label);
        output_add(output, "\n");
        if (k + 1 == result->trace.count && result->loop != NONE)
            output_format(output, "         and back to step %" PRIu32 "\n", result->loop + 1);
    }
    release(label.items);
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
            output_format(output, "  The reason: %s.\n", result->reason ? result->reason : findings->reason);
        if (result->answer)
            output_format(output, "  %s\n", result->answer);
        /* In a list, the stories of what holds would bury the failures. */
        if (result->verdict == VERDICT_FAILS || findings->results.count == 1)
            report_story(output, graph->labels, result);
    }
    if (findings->summary)
        output_format(output, "%s%s", findings->summary, *findings->summary ? "\n" : "");
    else
        output_format(output, "Read %s: %" PRIu32 " state%s, %" PRIu64 " transition%s.\n",
                      findings->complete ? "the whole model" : "part of the model", graph->states,
                      plural(graph->states), graph->transitions, plural(graph->transitions));
}
