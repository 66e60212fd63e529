#include "conformance/relabel.h"
#include "conformance/statistics.h"
#include "lts/formats/reader.h"
#include "lts/formats/stream.h"
#include "lts/formats/writer.h"
#include "lts/notes.h"
#include "support/cli/progress.h"

static const char examples[] = "  ltscat model.lts -o model.aut\n"
                               "  lotos2lts protocol.lotos | ltscat --hide=L1 --hide=L2 | ltsreduce -e weak\n"
                               "  ltscat --rename='/send\\((.*)\\)/put !$1/' --keep=send model.aut\n";

/* Notes come last, and speak of all rows. So a copy keeps its rows, unless it is too large to be a witness. */
enum { LARGEST_WITH_NOTES = 1 << 24 };

typedef struct {
    Relabelling relabelling;
    Graph *source;
    Graph *result; /* the source itself, if nothing is relabelled */
    Output *output;
    bool streams, quiet;
} Copy;

static void forget_rows(Copy *copy)
{
    Graph *source = copy->source;
    if (copy->result != source)
        graph_forget(source);
    if (!copy->streams || (source->notes && source->transitions + source->states < LARGEST_WITH_NOTES))
        return;
    if (source->notes)
        notes_free(source->notes);
    source->notes = NULL;
    graph_forget(copy->result);
}

static void end_stream(StreamWriter *writer, Output *output, Graph *graph)
{
    if (graph->notes) {
        /* Only a witness keeps the numbers that its states had in the model. */
        if (graph->notes->caption == NULL && graph->notes->steps.count == 0)
            graph->names.count = 0;
        stream_write_notes(output, graph);
    }
    stream_write_trailer(writer, graph_tally(graph));
}

static void copy_rows(Copy *copy, const char *path)
{
    LtsReader *reader = lts_open(path, copy->source, copy->quiet);
    Progress progress = progress_start(copy->quiet);
    StreamWriter writer = copy->streams ? stream_write_header(copy->output) : (StreamWriter){0};
    for (bool more = true; more && !copy->output->unread;) {
        more = lts_advance(reader);
        if (copy->result != copy->source)
            relabel_rows(&copy->relabelling, copy->source, copy->result);
        copy->result->caveats = copy->source->caveats;
        if (copy->streams) {
            stream_write_rows(&writer, copy->result);
            output_flush(copy->output);
        }
        forget_rows(copy);
        progress_show(&progress, copy->source->states, copy->source->transitions);
    }
    progress_clear(&progress);
    lts_close(reader);
    if (copy->streams)
        end_stream(&writer, copy->output, copy->result);
}

int main(int argc, char **argv)
{
    Arguments hidden = {0};
    Arguments kept = {0};
    Arguments renamed = {0};
    const char *format_name = NULL;
    bool statistics = false;
    const Option options[] = {
        {"hide", 0, "EVENT", "make EVENT internal; may be repeated", .list = &hidden},
        {"keep", 0, "EVENT", "hide all but the events so named", .list = &kept},
        {"rename", 0, "/PCRE2/NEW/", "rename each label that PCRE2 matches as a whole", .list = &renamed},
        {"stats", 0, NULL, "print only the size of the result", .flag = &statistics},
        FORMAT_OPTION(format_name),
        {0},
    };
    const Command command = {"ltscat", "[LTS]", "Convert a labelled transition system, and hide or rename its labels.",
                             examples, options, 1};
    CommandLine line = options_parse(&command, argc, argv);
    LtsFormat format = lts_format(format_name, line.output);
    const char *path = options_input(&line, 0, "transition system");
    Copy copy = {relabelling_new(&hidden, &kept, &renamed), graph_new(),
                 .streams = format == FORMAT_STREAM && !statistics, .quiet = line.quiet};
    copy.output = output_open(line.output);
    copy.result = copy.relabelling.edits.count > 0 ? graph_new() : copy.source;
    if (copy.streams && copy.result == copy.source)
        notes_of(copy.source);
    copy_rows(&copy, path);
    if (statistics)
        write_statistics(copy.output, copy.result);
    else if (!copy.streams)
        lts_write(copy.output, copy.result, format);
    if (!line.quiet && graph_is_complete(copy.source))
        warn_of_unused_edits(&copy.relabelling, copy.source->labels);
    output_close(copy.output);
    if (copy.result != copy.source)
        graph_free(copy.result);
    graph_free(copy.source);
    relabelling_free(&copy.relabelling);
    release(hidden.items);
    release(kept.items);
    release(renamed.items);
    return STATUS_OK;
}
