#include "lts/formats/reader.h"

#include "lts/formats/aut.h"
#include "lts/formats/stream.h"
#include "lts/notes.h"
#include "support/cli/progress.h"
#include "support/io/kind.h"

#include <inttypes.h>
#include <string.h>

struct LtsReader {
    Scanner scanner;
    Graph *graph;
    StreamReader stream;
    bool aut, quiet;
};

static bool starts_with_word(const char *at, const char *word)
{
    return strncasecmp(at, word, strlen(word)) == 0 && !is_letter(at[strlen(word)]);
}

static _Noreturn void refuse_header(const Scanner *scanner, const char *at)
{
    Arena arena = {0};
    const char *start = arena_string(&arena, at, (size_t)(scanner->lines.end - at));
    const char *mistake = mistake_in(&arena, start, KIND_SYSTEM, "a transition system");
    scanner_fail(scanner, at, "%s",
                 mistake ? mistake
                         : "this is not a transition system: expected the header '" STREAM_MAGIC " 1', or "
                           "'des (ROOT, TRANSITIONS, STATES)' of an .aut file");
}

static const char *first_text(Scanner *scanner)
{
    while (scanner_has_line(scanner)) {
        const char *at = skip_blanks(scanner->lines.begin);
        if (*at != '\n')
            return at;
        scanner_leave_line(scanner, at);
    }
    scanner_report(scanner, 1, true, "the input is empty, where a transition system was expected");
    abandon(STATUS_ERROR);
}

LtsReader *lts_open(const char *path, Graph *graph, bool quiet)
{
    LtsReader *reader = NEW(LtsReader);
    *reader = (LtsReader){.scanner = {.input = input_open(path), .number = 1}, .graph = graph, .quiet = quiet};
    Scanner *scanner = &reader->scanner;
    const char *at = first_text(scanner);
    if (starts_with_word(at, "des"))
        reader->aut = true;
    else if (starts_with_word(at, STREAM_MAGIC))
        stream_read_header(scanner);
    else
        refuse_header(scanner, at);
    return reader;
}

void lts_close(LtsReader *reader)
{
    input_close(reader->scanner.input);
    release(reader->stream.label_of.items);
    release(reader);
}

const char *lts_name(const LtsReader *reader)
{
    return input_name(reader->scanner.input);
}

bool lts_ready(const LtsReader *reader, int milliseconds)
{
    return reader->scanner.lines.begin != reader->scanner.lines.end || input_ready(reader->scanner.input, milliseconds);
}

bool lts_advance(LtsReader *reader)
{
    Scanner *scanner = &reader->scanner;
    if (reader->aut) {
        aut_read(scanner, reader->graph, reader->quiet);
        return false;
    }
    if (scanner->lines.begin == scanner->lines.end && !input_read(scanner->input, &scanner->lines))
        scanner_report(scanner, scanner->number - 1, true,
                       "the stream is cut off: it has no end line after %" PRIu32 " state%s", reader->graph->expanded,
                       plural(reader->graph->expanded));
    stream_read_lines(&reader->stream, scanner, reader->graph);
    return !reader->stream.ended;
}

static Graph *read_into(Graph *graph, const char *path, bool quiet, bool (*enough)(const Graph *, const void *),
                        const void *context)
{
    LtsReader *reader = lts_open(path, graph, quiet);
    Progress progress = progress_start(quiet);
    while (lts_advance(reader) && !(enough && enough(graph, context)))
        progress_show(&progress, graph->states, graph->transitions);
    progress_clear(&progress);
    if (!reader->aut && !reader->stream.ended && graph->notes)
        stream_cut_notes(graph);
    lts_close(reader);
    return graph;
}

Graph *lts_read_whole(const char *path, bool quiet)
{
    Graph *graph = read_into(graph_new(), path, quiet, NULL, NULL);
    if (!graph_is_complete(graph))
        fail(STATUS_UNKNOWN,
             "%s is partial: %" PRIu32 " of its %" PRIu32 " states were not expanded, and this needs the whole system",
             input_name_of(path), graph->states - graph->expanded, graph->states);
    return graph;
}

Graph *lts_read_noted(const char *path, bool quiet, bool (*enough)(const Graph *graph, const void *context),
                      const void *context)
{
    Graph *graph = graph_new();
    notes_of(graph);
    return read_into(graph, path, quiet, enough, context);
}
