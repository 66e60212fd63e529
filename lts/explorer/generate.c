#include "lts/explorer/generate.h"

#include "lts/explorer/crew.h"
#include "lts/explorer/explorer.h"
#include "lts/formats/stream.h"
#include "support/base/message.h"
#include "support/cli/progress.h"

#include <inttypes.h>
#include <stdio.h>
#include <sys/stat.h>

/* However slow the model, a lazy reader never waits longer than this for rows that are known. */
static const double flush_interval = 0.02;

/* One thread numbers all states, which leaves work for only a few more. */
enum { MOST_THREADS_UNASKED = 4, MOST_THREADS = 64 };

typedef struct {
    const GenerateOptions *options;
    Graph *graph;
    Explorer *explorer;
    Output *output;
    StreamWriter writer;
    Progress progress;
    bool streaming;
    bool exploring; /* as against writing */
} Generation;

GenerateOptions generate_options(const GenerateArguments *arguments, const CommandLine *line)
{
    static const char *const names[] = {EQUIVALENCE_NAMES, NULL};
    if (arguments->max_states == 0)
        usage_error("--max-states must be at least 1");
    return (GenerateOptions){
        .path = line->output,
        .format = lts_format(arguments->format, line->output),
        .max_states = arguments->max_states,
        .threads = arguments->threads < MOST_THREADS ? (unsigned)arguments->threads : MOST_THREADS,
        .equivalence =
            (Equivalence)(arguments->equivalence ? options_choice("--reduce", arguments->equivalence, names) : 0),
        .reducing = arguments->equivalence != NULL,
        .count_only = arguments->count_only,
        .quiet = line->quiet,
        .verbose = arguments->verbose,
    };
}

static void explore(void *context)
{
    Generation *generation = context;
    Graph *graph = generation->graph;
    double flush_due = seconds_now() + flush_interval;
    for (bool more = true; more && !generation->output->unread;) {
        generation->exploring = true;
        more = explorer_advance(generation->explorer);
        generation->exploring = false;
        if (generation->streaming)
            stream_write_rows(&generation->writer, graph);
        if (generation->streaming || (generation->options->count_only && !generation->options->reducing))
            graph_forget(graph);
        if (seconds_now() >= flush_due) {
            output_flush(generation->output);
            progress_show(&generation->progress, graph->states, graph->transitions);
            flush_due = seconds_now() + flush_interval;
        }
    }
}

void write_counts(Output *output, Tally tally)
{
    output_format(output, "%" PRIu64 " states, %" PRIu64 " transitions\n", tally.states, tally.transitions);
}

void generate_whole(Output *output, const Graph *graph, const GenerateOptions *options)
{
    if (options->count_only)
        write_counts(output, graph_tally(graph));
    else
        lts_write(output, graph, options->format);
}

Status generate_close(Output *output, Tally tally, const GenerateOptions *options)
{
    bool partial = !tally_is_complete(tally) && !output->unread;
    output_close(output);
    if (partial && !options->quiet)
        message(NULL, SEVERITY_WARNING, "stopped by --max-states: the result is partial, at %" PRIu64 " state%s",
                tally.states, plural(tally.states));
    /* Bare counts cannot say that they are partial. */
    return partial && options->count_only ? STATUS_UNKNOWN : STATUS_OK;
}

static Status finish(Generation *generation)
{
    Graph *graph = generation->graph;
    const GenerateOptions *options = generation->options;
    if (options->reducing && !graph_is_complete(graph))
        fail(STATUS_UNKNOWN, "the system is not complete within --max-states, and so cannot be reduced");
    if (options->reducing)
        reduce(graph, options->equivalence);
    if (generation->streaming)
        stream_write_trailer(&generation->writer, graph_tally(graph));
    else
        generate_whole(generation->output, graph, options);
    return generate_close(generation->output, graph_tally(graph), options);
}

/* At a limit, the reader of a pipe gets what was found, marked as partial. After an error it gets no trailer. */
static void give_up(Generation *generation, Status status)
{
    if (generation->streaming && status == STATUS_UNKNOWN && generation->writer.written == generation->graph->expanded)
        stream_write_trailer(&generation->writer, graph_tally(generation->graph));
    output_discard(generation->output);
    if (generation->exploring && !memory_has_run_out())
        print_explorer_trace(generation->explorer, generation->graph->labels);
}

static unsigned count_threads(const Generation *generation)
{
    if (generation->options->threads > 0)
        return generation->options->threads;
    /* The reader of a stream needs a processor too. */
    struct stat output;
    bool read_as_written = generation->streaming && fstat(generation->output->descriptor, &output) == 0 &&
                           !S_ISREG(output.st_mode) && !S_ISCHR(output.st_mode);
    unsigned free = processors_available() - read_as_written;
    return free < 1 ? 1 : free < MOST_THREADS_UNASKED ? free : MOST_THREADS_UNASKED;
}

Status generate(NextState language, Graph *graph, const GenerateOptions *options)
{
    Generation generation = {
        .options = options,
        .graph = graph,
        .output = output_open(options->path),
        .progress = progress_start(options->quiet),
        .streaming = options->format == FORMAT_STREAM && !options->count_only && !options->reducing,
    };
    generation.explorer =
        explorer_new(language, graph, (ExplorerLimits){options->max_states, count_threads(&generation)});
    if (generation.streaming)
        generation.writer = stream_write_header(generation.output);
    Status status = attempt(explore, &generation);
    progress_clear(&generation.progress);
    if (status != STATUS_OK)
        give_up(&generation, status);
    explorer_free(generation.explorer);
    return status == STATUS_OK ? finish(&generation) : status;
}
