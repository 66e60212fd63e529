#include "lts/formats/stream.h"
#include "support/io/decimal.h"

#include <inttypes.h>

void stream_read_header(Scanner *scanner)
{
    uint64_t version;
    const char *start = skip_blanks(scan_literal(scanner, scanner->lines.begin, STREAM_MAGIC));
    const char *at = scan_number(scanner, start, "the format's version", &version);
    if (version != STREAM_VERSION)
        scanner_fail(scanner, start, "this is version %" PRIu64 " of the format, and this release reads version %d",
                     version, STREAM_VERSION);
    scanner_leave_line(scanner, scan_line_end(scanner, at));
}

/* ("label" | "hidden") number '"' text '"' */
static const char *read_label(StreamReader *reader, const Scanner *scanner, Labels *labels, const char *at, bool hidden)
{
    uint64_t number;
    const char *after = scan_number(scanner, at, "a label number", &number);
    if (number != reader->label_of.count)
        scanner_fail(scanner, skip_blanks(at), "expected label %zu: labels are declared in order",
                     reader->label_of.count);
    size_t length;
    const char *text = scan_quoted(scanner, after, &length);
    PUSH(reader->label_of, (hidden ? labels_intern_hidden : labels_intern)(labels, text, length));
    return scan_line_end(scanner, text + length + 1);
}

/* edge = label ">" target, with any spacing, and with a message for whatever is wrong. */
static const char *scan_edge(const StreamReader *reader, const Scanner *scanner, const char *at, StateId states,
                             Edge *edge)
{
    uint64_t label;
    uint64_t target;
    const char *arrow = scan_number(scanner, at, "an edge, as in 0>1", &label);
    if (label >= reader->label_of.count)
        scanner_fail(scanner, at, "label %" PRIu64 " is not declared", label);
    const char *end = scan_number(scanner, scan_literal(scanner, arrow, ">"), "a target state", &target);
    if (target > states)
        scanner_fail(scanner, at, "state %" PRIu64 " comes before state %" PRIu32 ": states are numbered breadth-first",
                     target, states);
    *edge = (Edge){reader->label_of.items[label], (StateId)target};
    return end;
}

/* Edges spaced as we write them, up to the first that is not. All of a large stream passes through here. */
static const char *take_plain_edges(const StreamReader *reader, Graph *graph, const char *at, StateId *states)
{
    Edge *edge = graph->edges.items + graph->edges.count;
    const LabelId *label_of = reader->label_of.items;
    size_t labels = reader->label_of.count;
    StateId known = *states;
    while (*at == ' ') {
        uint64_t label;
        uint64_t target;
        const char *arrow = decimal_read(at + 1, &label);
        if (arrow == at + 1 || *arrow != '>' || label >= labels)
            break;
        const char *end = decimal_read(arrow + 1, &target);
        if (end == arrow + 1 || target > known)
            break;
        known += target == known;
        *edge++ = (Edge){label_of[label], (StateId)target};
        at = end;
    }
    graph->edges.count = (size_t)(edge - graph->edges.items);
    *states = known;
    return at;
}

/* row = state ":" edge* */
static const char *read_row(const StreamReader *reader, const Scanner *scanner, Graph *graph, const char *at)
{
    uint64_t state;
    const char *colon = decimal_read(at, &state);
    if (graph_is_complete(graph))
        scanner_fail(scanner, at, "no edge leads to this state");
    if (state != graph->expanded)
        scanner_fail(scanner, at, "expected the line of state %" PRIu32 ": states come in order", graph->expanded);
    at = *colon == ':' ? colon + 1 : scan_literal(scanner, colon, ":");
    StateId states = graph->states;
    while (*(at = take_plain_edges(reader, graph, at, &states)) != '\n' && *(at = skip_blanks(at)) != '\n') {
        at = scan_edge(reader, scanner, at, states, &graph->edges.items[graph->edges.count++]);
        states += LAST(graph->edges).target == states;
    }
    if (states < graph->states || states == NONE)
        graph_too_large();
    graph_end_row(graph);
    graph->states = states;
    return at;
}

/* "end" ("complete" | "partial") number "states" number "transitions" */
static const char *read_trailer(const Scanner *scanner, const Graph *graph, const char *at)
{
    const char *start = skip_blanks(at);
    bool complete = *start != 'p';
    uint64_t states;
    uint64_t transitions;
    at = scan_literal(scanner, start, complete ? "complete" : "partial");
    at = scan_literal(scanner, scan_number(scanner, at, "the number of states", &states), "states");
    at = scan_literal(scanner, scan_number(scanner, at, "the number of transitions", &transitions), "transitions");
    if (states != graph->states || transitions != graph->transitions)
        scanner_fail(scanner, start, "the stream has %" PRIu32 " states and %" PRIu64 " transitions, so it is damaged",
                     graph->states, graph->transitions);
    if (complete && !graph_is_complete(graph))
        scanner_fail(scanner, start, "the stream is not complete: state %" PRIu32 " has no line", graph->expanded);
    if (!complete && graph_is_complete(graph))
        scanner_fail(scanner, start, "the stream is not partial: every state has its line");
    return scan_line_end(scanner, at);
}

static const char *read_other_line(StreamReader *reader, const Scanner *scanner, Graph *graph)
{
    const char *at = skip_blanks(scanner->lines.begin);
    if (*at == '\n' || *at == '#')
        return scanner_line_end(scanner);
    if (reader->ended)
        scanner_fail(scanner, at, "there is more text after the stream's last line");
    if (is_digit(*at))
        return read_row(reader, scanner, graph, at);
    if (take_keyword(&at, "label"))
        return read_label(reader, scanner, graph->labels, at, false);
    if (take_keyword(&at, "hidden"))
        return read_label(reader, scanner, graph->labels, at, true);
    if (take_keyword(&at, "note")) {
        stream_read_note(scanner, graph, at);
        return scanner_line_end(scanner);
    }
    if (!take_keyword(&at, "end"))
        scanner_fail(scanner, at, "expected a state's line, or one that starts with label, hidden, note or end");
    reader->ended = true;
    if (graph->notes)
        stream_finish_notes(scanner, graph);
    return read_trailer(scanner, graph, at);
}

void stream_read_lines(StreamReader *reader, Scanner *scanner, Graph *graph)
{
    /* An edge takes at least four bytes. */
    RESERVE(graph->edges, graph->edges.count + (size_t)(scanner->lines.end - scanner->lines.begin) / 4 + 1);
    while (scanner->lines.begin < scanner->lines.end) {
        const char *at = scanner->lines.begin;
        bool row = is_digit(*at) && !reader->ended;
        /* Half a row would read as a whole one. */
        if (row && scanner->lines.unterminated && scanner_line_end(scanner) + 1 == scanner->lines.end)
            scanner_fail(scanner, scanner_line_end(scanner), "the stream has no end line");
        scanner_leave_line(scanner,
                           row ? read_row(reader, scanner, graph, at) : read_other_line(reader, scanner, graph));
    }
}
