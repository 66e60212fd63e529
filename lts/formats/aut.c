#include "lts/formats/aut.h"

#include "lts/system.h"
#include "support/io/decimal.h"
#include "support/tables/map.h"

#include <inttypes.h>

typedef struct {
    size_t line;
    uint64_t root, transitions, states;
} Header;

/* Memory must follow the size of the file, not the numbers in it. They serve as indices while they are small;
   after the first that is not, all are renumbered through a table. */
typedef struct {
    StateId count;
    uint64_t highest;
    bool sparse;
    Map index_of;
    VECTOR(uint64_t) names;
} Numbering;

typedef struct {
    Scanner *scanner;
    Labels *labels;
    Numbering numbering;
    Transitions transitions;
} AutReader;

enum { DENSE_ALLOWANCE = 1 << 22, DENSE_PER_TRANSITION = 4 };

static StateId sparse_index(Numbering *numbering, uint64_t name)
{
    StateId index = map_get(&numbering->index_of, name);
    if (index == NONE) {
        if (numbering->names.count >= NONE - 1)
            graph_too_large();
        index = (StateId)numbering->names.count;
        PUSH(numbering->names, name);
        map_put(&numbering->index_of, name, index);
        numbering->count = index + 1;
    }
    return index;
}

/* Must come before state_index, for the largest name in a transition. */
static void admit(AutReader *reader, uint64_t name)
{
    Numbering *numbering = &reader->numbering;
    if (name > numbering->highest)
        numbering->highest = name;
    if (numbering->sparse || name < numbering->count)
        return;
    if (name < NONE - 1 && name < DENSE_ALLOWANCE + DENSE_PER_TRANSITION * reader->transitions.count) {
        numbering->count = (StateId)name + 1;
        return;
    }
    numbering->sparse = true;
    FOR_EACH(Transition, transition, reader->transitions) {
        transition->source = sparse_index(numbering, transition->source);
        transition->target = sparse_index(numbering, transition->target);
    }
}

static StateId state_index(Numbering *numbering, uint64_t name)
{
    return numbering->sparse ? sparse_index(numbering, name) : (StateId)name;
}

static const char *scan_state(const Scanner *scanner, const char *at, uint64_t *state)
{
    at = skip_blanks(scan_number(scanner, at, "a state number", state));
    if (is_digit(*at) && at[strspn(at, "0123456789")] == '/')
        scanner_fail(scanner, at, "this is a probability distribution; probabilistic systems are not supported");
    return at;
}

/* "des" "(" root "," transitions "," states ")" */
static Header read_header(Scanner *scanner)
{
    Header header = {.line = scanner->number};
    const char *at = scan_literal(scanner, skip_blanks(scanner->lines.begin) + strlen("des"), "(");
    at = scan_literal(scanner, scan_state(scanner, at, &header.root), ",");
    at = scan_literal(scanner, scan_number(scanner, at, "the number of transitions", &header.transitions), ",");
    at = scan_literal(scanner, scan_number(scanner, at, "the number of states", &header.states), ")");
    scanner_leave_line(scanner, scan_line_end(scanner, at));
    return header;
}

/* A label may hold commas and quotes, so its end is found from the right. Returns the place after its comma. */
static const char *scan_label(AutReader *reader, const char *at, LabelId *label)
{
    const Scanner *scanner = reader->scanner;
    const char *begin = skip_blanks(at);
    size_t rest = (size_t)((const char *)rawmemchr(begin, '\n') - begin);
    if (*begin == '"') {
        const char *quote = memrchr(begin + 1, '"', rest - 1);
        if (!quote)
            scanner_fail(scanner, begin, "this label has no closing quote");
        *label = labels_intern(reader->labels, begin + 1, (size_t)(quote - begin - 1));
        return scan_literal(scanner, quote + 1, ",");
    }
    const char *comma = memrchr(begin, ',', rest);
    if (!comma || comma == begin)
        scanner_fail(scanner, begin, "expected a label, a comma and the target state");
    *label = labels_intern(reader->labels, begin, (size_t)(trim_blanks(begin, comma) - begin));
    return comma + 1;
}

/* "(" source "," label "," target ")" */
static const char *read_transition(AutReader *reader, const char *at)
{
    const Scanner *scanner = reader->scanner;
    uint64_t source;
    uint64_t target;
    LabelId label;
    if (*at != '(')
        scanner_fail(scanner, at, "expected a transition, as in (0, \"label\", 1)");
    at = scan_literal(scanner, scan_state(scanner, at + 1, &source), ",");
    at = scan_literal(scanner, scan_state(scanner, scan_label(reader, at, &label), &target), ")");
    admit(reader, source > target ? source : target);
    Transition transition = {state_index(&reader->numbering, source), label, state_index(&reader->numbering, target)};
    PUSH(reader->transitions, transition);
    return scan_line_end(scanner, at);
}

static void check_counts(const AutReader *reader, Header header, bool quiet)
{
    uint64_t found = reader->transitions.count;
    bool too_few = found < header.transitions;
    if (too_few || (found != header.transitions && !quiet))
        scanner_report(reader->scanner, header.line, too_few,
                       "the header says %" PRIu64 " transition%s, but the file has %" PRIu64 "%s", header.transitions,
                       plural(header.transitions), found, too_few ? ", so it may be cut off" : "");
    if (header.states != reader->numbering.highest + 1 && !quiet)
        scanner_report(reader->scanner, header.line, false,
                       "the header says %" PRIu64 " state%s, but the highest state number is %" PRIu64, header.states,
                       plural(header.states), reader->numbering.highest);
}

void aut_read(Scanner *scanner, Graph *graph, bool quiet)
{
    AutReader reader = {.scanner = scanner, .labels = graph->labels};
    Header header = read_header(scanner);
    while (scanner_has_line(scanner)) {
        const char *at = skip_blanks(scanner->lines.begin);
        scanner_leave_line(scanner, *at == '\n' ? at : read_transition(&reader, at));
    }
    admit(&reader, header.root);
    check_counts(&reader, header, quiet);
    StateId root = state_index(&reader.numbering, header.root);
    map_free(&reader.numbering.index_of);
    System system = system_of_transitions(&reader.transitions, reader.numbering.count);
    system_into_graph(&system, root, graph);
    system_free(&system);
    if (reader.numbering.sparse)
        FOR_EACH(uint64_t, name, graph->names)
            *name = reader.numbering.names.items[*name];
    release(reader.numbering.names.items);
}

void aut_write_header(Output *output, Tally tally)
{
    if (!tally_is_complete(tally))
        fail(STATUS_UNKNOWN,
             "the system is partial, at %" PRIu64 " state%s, and .aut cannot say so; "
             "nothing is written. The lts format can hold it",
             tally.states, plural(tally.states));
    output_format(output, "des (0, %" PRIu64 ", %" PRIu64 ")\n", tally.transitions, tally.states);
}

void aut_write_edge(Output *output, uint64_t source, const char *label, uint64_t target)
{
    size_t length = strlen(label);
    char *cursor = output_room(output, length + (size_t)5 * DECIMAL_ROOM);
    *cursor++ = '(';
    cursor = mempcpy(decimal_write_wide(cursor, source), ", \"", 3);
    cursor = mempcpy(mempcpy(cursor, label, length), "\", ", 3);
    output_advance(output, mempcpy(decimal_write_wide(cursor, target), ")\n", 2));
}

void aut_write(Output *output, const Graph *graph)
{
    aut_write_header(output, graph_tally(graph));
    for (StateId state = 0; state < graph->states && !output->unread; state++)
        FOR_EACH_EDGE(edge, graph, state)
            aut_write_edge(output, state, label_text(graph->labels, edge_label(graph, edge)), edge_target(graph, edge));
}
