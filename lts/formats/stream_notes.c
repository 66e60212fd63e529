/* The `note` lines of a stream. An edge is named by its state and its place in that state's line. */
#include "lts/formats/stream.h"
#include "lts/notes.h"

#include <inttypes.h>

static const char *const role_names[] = {"stem", "loop", "offending", "goal", NULL};
static const char *const mark_names[] = {"cut", "deadlock", "exit", NULL};
static const char *const caveat_names[] = {"classes", "idles", NULL};

void stream_write_caveats(Output *output, unsigned caveats)
{
    for (unsigned k = 0; caveat_names[k]; k++)
        if (caveats >> k & 1)
            output_format(output, "note caveat %s\n", caveat_names[k]);
}

static void write_edge(Output *output, const Graph *graph, const char *kind, EdgeId edge)
{
    StateId source = edge_source(graph, edge);
    output_format(output, "note %s %" PRIu32 " %" PRIu32, kind, source, edge - row_begin(graph, source));
}

void stream_write_notes(Output *output, const Graph *graph)
{
    const Notes *notes = graph->notes;
    if (notes->caption)
        output_format(output, "note caption \"%s\"\n", notes->caption);
    for (StateId state = 0; state < graph->states; state++) {
        if (graph->names.count > 0)
            output_format(output, "note origin %" PRIu32 " %" PRIu64 "\n", state, state_name(graph, state));
        if (description_of(graph, state))
            output_format(output, "note state %" PRIu32 " \"%s\"\n", state, description_of(graph, state));
        if (mark_of(graph, state) != MARK_NONE)
            output_format(output, "note mark %" PRIu32 " %s\n", state, mark_names[mark_of(graph, state) - 1]);
    }
    for (EdgeId edge = 0; edge < notes->roles.count; edge++)
        for (unsigned k = 0; role_names[k]; k++)
            if (roles_of(graph, edge) >> k & 1) {
                write_edge(output, graph, "role", edge);
                output_format(output, " %s\n", role_names[k]);
            }
    FOR_EACH(const NotedStep, step, notes->steps) {
        output_add(output, step - notes->steps.items == notes->loop ? "note loop\n" : "");
        write_edge(output, graph, "step", step->edge);
        output_add(output, "\n");
        if (step->time)
            output_format(output, "note time \"%s\"\n", step->time);
        FOR_EACH(const Participant, participant, step->participants)
            output_format(output, "note %s \"%s\"\n", participant->sends ? "sender" : "party", participant->name);
    }
}

static const char *scan_state(const Scanner *scanner, const char *at, StateId end, StateId *state)
{
    uint64_t number;
    const char *after = scan_number(scanner, at, "a state number", &number);
    if (number >= end)
        scanner_fail(scanner, skip_blanks(at), "this note is about a state that has not come yet");
    *state = (StateId)number;
    return after;
}

static const char *scan_edge(const Scanner *scanner, const Graph *graph, const char *at, EdgeId *edge)
{
    StateId state;
    uint64_t place;
    at = scan_state(scanner, at, graph->expanded, &state);
    const char *after = scan_number(scanner, at, "the place of an edge", &place);
    if (place >= row_end(graph, state) - row_begin(graph, state))
        scanner_fail(scanner, skip_blanks(at), "state %" PRIu32 " has no such edge", state);
    *edge = row_begin(graph, state) + (EdgeId)place;
    return after;
}

/* The index of the word that comes next, or NONE: a later release may know more. */
static uint32_t scan_choice(const char *at, const char *const *names)
{
    at = skip_blanks(at);
    for (uint32_t k = 0; names[k]; k++)
        if (take_keyword(&at, names[k]))
            return k;
    return NONE;
}

static const char *scan_text(const Scanner *scanner, Notes *notes, const char *at)
{
    size_t length;
    const char *text = scan_quoted(scanner, at, &length);
    return arena_string(&notes->arena, text, length);
}

static void read_step(const Scanner *scanner, Graph *graph, const char *at)
{
    Notes *notes = graph->notes;
    EdgeId edge;
    scan_edge(scanner, graph, at, &edge);
    if (edge_source(graph, edge) != (notes->steps.count ? edge_target(graph, LAST(notes->steps).edge) : 0))
        scanner_fail(scanner, skip_blanks(at), "this step does not start where the one before it ends");
    APPEND(&notes->arena, notes->steps, (NotedStep){.edge = edge});
}

static void read_origin(const Scanner *scanner, Graph *graph, const char *at)
{
    StateId state;
    at = scan_state(scanner, at, graph->states, &state);
    name_all_states(graph);
    scan_number(scanner, at, "a state number", &graph->names.items[state]);
}

static void read_mark(const Scanner *scanner, Graph *graph, const char *at)
{
    StateId state;
    uint32_t choice = scan_choice(scan_state(scanner, at, graph->states, &state), mark_names);
    if (choice != NONE)
        set_mark(graph->notes, state, (Mark)(choice + 1));
}

static void read_role(const Scanner *scanner, Graph *graph, const char *at)
{
    EdgeId edge;
    uint32_t choice = scan_choice(scan_edge(scanner, graph, at, &edge), role_names);
    if (choice != NONE)
        add_role(graph->notes, edge, 1U << choice);
}

static void read_description(const Scanner *scanner, Graph *graph, const char *at)
{
    StateId state;
    at = scan_state(scanner, at, graph->states, &state);
    describe_state(graph->notes, state, scan_text(scanner, graph->notes, at));
}

void stream_read_note(const Scanner *scanner, Graph *graph, const char *at)
{
    Notes *notes = graph->notes;
    at = skip_blanks(at);
    if (take_keyword(&at, "caveat")) {
        uint32_t choice = scan_choice(at, caveat_names);
        graph->caveats |= choice == NONE ? 0 : 1U << choice;
        return;
    }
    if (!notes)
        return;
    bool sends = take_keyword(&at, "sender");
    if ((sends || take_keyword(&at, "party")) && notes->steps.count > 0)
        APPEND(&notes->arena, LAST(notes->steps).participants, (Participant){scan_text(scanner, notes, at), sends});
    else if (take_keyword(&at, "time") && notes->steps.count > 0)
        LAST(notes->steps).time = scan_text(scanner, notes, at);
    else if (take_keyword(&at, "state"))
        read_description(scanner, graph, at);
    else if (take_keyword(&at, "caption"))
        notes->caption = scan_text(scanner, notes, at);
    else if (take_keyword(&at, "origin"))
        read_origin(scanner, graph, at);
    else if (take_keyword(&at, "step"))
        read_step(scanner, graph, at);
    else if (take_keyword(&at, "loop"))
        notes->loop = (uint32_t)notes->steps.count;
    else if (take_keyword(&at, "mark"))
        read_mark(scanner, graph, at);
    else if (take_keyword(&at, "role"))
        read_role(scanner, graph, at);
}

void stream_cut_notes(Graph *graph)
{
    if (graph->names.count > 0)
        name_all_states(graph);
    graph->notes->loop = NONE;
}

void stream_finish_notes(const Scanner *scanner, Graph *graph)
{
    const Notes *notes = graph->notes;
    if (graph->names.count > 0)
        name_all_states(graph);
    if (notes->loop != NONE &&
        (notes->loop >= notes->steps.count ||
         edge_source(graph, notes->steps.items[notes->loop].edge) != edge_target(graph, LAST(notes->steps).edge)))
        scanner_fail(scanner, scanner->lines.begin,
                     "the steps in the notes do not come back to where their loop starts");
}
