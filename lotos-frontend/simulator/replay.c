#include "lotos-frontend/simulator/replay.h"

#include "lotos-frontend/simulator/narrate.h"
#include "lts/event.h"
#include "lts/notes.h"
#include "support/tables/bits.h"

#include <string.h>

enum { BRANCHES_SHOWN = 10, LABELS_LISTED = 8 };

/* One way to have got some steps into a path. */
typedef struct {
    Taken taken;
    uint32_t parent;
    TermId anchor; /* where it was at the start of the loop, or NONE */
} Way;

typedef struct {
    Simulation *simulation;
    const Graph *witness;
    const char *name;
    Output *output;
    Numbers path; /* edges of the witness */
    uint32_t loop;
    VECTOR(Way) ways;
    Choices choices;
} Replay;

static bool same_text(const char *a, const char *b)
{
    return slices_fold_equal((Slice){a, strlen(a)}, (Slice){b, strlen(b)});
}

static bool fits(const Replay *replay, LabelId own, EdgeId edge)
{
    const Label *offered = &replay->simulation->labels->all.items[own];
    const Label *wanted = &replay->witness->labels->all.items[edge_label(replay->witness, edge)];
    if (wanted->origin)
        return offered->origin && same_text(offered->origin, wanted->origin);
    return (offered->action == LABEL_INTERNAL) == (wanted->action == LABEL_INTERNAL) &&
           same_text(offered->text, wanted->text);
}

static void follow(Replay *replay, uint32_t way)
{
    Simulation *simulation = replay->simulation;
    Numbers backwards = {0};
    for (; way != 0; way = replay->ways.items[way].parent)
        PUSH(backwards, way);
    simulation->run.count = 0;
    while (backwards.count > 0)
        take_choice(simulation, replay->ways.items[POP(backwards)].taken.choice);
    release(backwards.items);
}

static void narrate_run(const Replay *replay, size_t first)
{
    for (size_t k = first; k < replay->simulation->run.count; k++) {
        output_add(replay->output, k == replay->loop ? "The loop:\n" : "");
        narrate_step(replay->output, replay->simulation, k + 1, replay->simulation->run.items[k].choice);
    }
}

/* Shows how far the witness got, by one of its ways, and what the specification can do there. */
static _Noreturn void refuse(Replay *replay, uint32_t way, size_t step, const char *complaint)
{
    follow(replay, way);
    narrate_run(replay, 0);
    output_flush(replay->output);
    list_choices(replay->simulation, current_of(replay->simulation), &replay->choices);
    Text text = {0};
    text_format(&text, "step %zu, ", step + 1);
    print_label(&text, replay->witness->labels, edge_label(replay->witness, replay->path.items[step]));
    text_format(&text, ", %s; %s", complaint,
                replay->choices.count ? "the specification can do: " : "the specification can do nothing");
    for (size_t k = 0; k < replay->choices.count && k < LABELS_LISTED; k++) {
        text_add(&text, k ? ", " : "");
        print_label(&text, replay->simulation->labels, replay->choices.items[k].label);
    }
    message(replay->name, SEVERITY_ERROR, "%s%s", text_string(&text),
            replay->choices.count > LABELS_LISTED ? ", ..." : "");
    abandon(STATUS_ERROR);
}

/* Extends the ways from `first` on by one step, and returns the first of the new ones. */
static uint32_t advance(Replay *replay, uint32_t first, size_t step)
{
    uint32_t end = (uint32_t)replay->ways.count;
    Map seen = {0};
    for (uint32_t way = first; way < end; way++) {
        TermId term = replay->ways.items[way].taken.after;
        TermId anchor = step == replay->loop ? term : replay->ways.items[way].anchor;
        list_choices(replay->simulation, term, &replay->choices);
        FOR_EACH(const Choice, choice, replay->choices) {
            TermId after =
                fits(replay, choice->label, replay->path.items[step]) ? outcome_of(replay->simulation, *choice) : NONE;
            if (after != NONE && map_add(&seen, pair_key(after, anchor)))
                PUSH(replay->ways, (Way){{*choice, after}, way, anchor});
        }
    }
    map_free(&seen);
    if (replay->ways.count == end)
        refuse(replay, first, step, "is not possible here");
    return end;
}

/* Of the ways through the whole path, one that ends as it does. */
static uint32_t choose_way(Replay *replay, uint32_t first)
{
    StateId last = edge_target(replay->witness, LAST(replay->path));
    bool dead = state_is_terminal(replay->witness, last) && mark_of(replay->witness, last) != MARK_CUT;
    for (uint32_t way = first; way < replay->ways.count; way++) {
        const Way *end = &replay->ways.items[way];
        list_choices(replay->simulation, end->taken.after, &replay->choices);
        if (replay->loop != NONE ? end->taken.after == end->anchor : (replay->choices.count == 0) == dead)
            return way;
    }
    if (mark_of(replay->witness, last) == MARK_DEADLOCK)
        refuse(replay, first, replay->path.count - 1, "does not lead to a deadlock, as the witness says");
    return first;
}

/* Makes the simulation's run the path. Whether that is back at the start of its loop. */
static bool run_path(Replay *replay)
{
    replay->ways.count = 0;
    PUSH(replay->ways, (Way){.taken = {.after = replay->simulation->first}, .anchor = NONE});
    uint32_t first = 0;
    for (size_t step = 0; step < replay->path.count; step++)
        first = advance(replay, first, step);
    uint32_t way = choose_way(replay, first);
    follow(replay, way);
    return replay->ways.items[way].taken.after == replay->ways.items[way].anchor;
}

static void narrate_end(Replay *replay, bool closed)
{
    list_choices(replay->simulation, current_of(replay->simulation), &replay->choices);
    if (replay->choices.count == 0)
        narrate_ending(replay->output, replay->simulation);
    else if (replay->loop != NONE)
        output_format(replay->output, "And back to step %u%s.\n", replay->loop + 1,
                      closed ? ": this can repeat for ever" : ", as the witness sees it");
}

/* A shortest path to the edge, which goes on for as long as it finds edges that are not covered. */
static size_t make_branch(Replay *replay, const EdgeId *first_into, EdgeId edge, Bits *covered)
{
    const Graph *witness = replay->witness;
    size_t stem = 0;
    for (StateId state = edge_source(witness, edge); state != 0; state = edge_source(witness, first_into[state]))
        stem++;
    replay->path.count = 0;
    EXTEND(replay->path, stem, 0);
    StateId state = edge_source(witness, edge);
    for (size_t k = stem; k-- > 0; state = edge_source(witness, first_into[state]))
        replay->path.items[k] = first_into[state];
    while (edge != NONE) {
        PUSH(replay->path, edge);
        bits_add(covered, edge);
        state = edge_target(witness, edge);
        edge = NONE;
        if (state < witness->expanded)
            FOR_EACH_EDGE(next, witness, state)
                edge = edge == NONE && !bits_has(covered, next) ? next : edge;
    }
    replay->loop = NONE;
    for (size_t k = stem; k < replay->path.count; k++)
        if (edge_source(witness, replay->path.items[k]) == state)
            replay->loop = (uint32_t)k;
    return stem;
}

static void replay_branches(Replay *replay, Bits *covered)
{
    const Graph *witness = replay->witness;
    EdgeId *first_into = NEW_ARRAY(EdgeId, witness->states);
    for (EdgeId edge = graph_edge_count(witness); edge-- > 0;)
        first_into[edge_target(witness, edge)] = edge;
    size_t branches = 0;
    for (EdgeId edge = 0; edge < graph_edge_count(witness); edge++) {
        if (bits_has(covered, edge))
            continue;
        size_t stem = make_branch(replay, first_into, edge, covered);
        bool closed = run_path(replay);
        if (++branches > BRANCHES_SHOWN)
            continue;
        output_format(replay->output, "Another branch, from %s", stem ? "after:" : "the start:");
        for (size_t k = stem > LABELS_LISTED ? stem - LABELS_LISTED : 0; k < stem; k++) {
            output_add(replay->output, k == 0 ? " " : k + LABELS_LISTED == stem ? " ...; " : "; ");
            print_label(&replay->output->buffer, witness->labels, edge_label(witness, replay->path.items[k]));
        }
        output_add(replay->output, "\n");
        narrate_run(replay, stem);
        narrate_end(replay, closed);
    }
    if (branches > BRANCHES_SHOWN)
        output_format(replay->output, "Its %zu other branches fit too.\n", branches - BRANCHES_SHOWN);
    release(first_into);
}

/* A witness with no main line gets its first branch for one. */
static void choose_main_line(Replay *replay, Graph *witness, Bits *covered)
{
    if (!find_steps(witness)) {
        make_branch(replay, (const EdgeId[]){NONE}, 0, covered);
        witness->notes->loop = replay->loop;
        FOR_EACH(const EdgeId, edge, replay->path)
            APPEND(&witness->notes->arena, witness->notes->steps, (NotedStep){.edge = *edge});
    }
    replay->path.count = 0;
    replay->loop = witness->notes->loop;
    FOR_EACH(const NotedStep, step, witness->notes->steps) {
        PUSH(replay->path, step->edge);
        bits_add(covered, step->edge);
    }
}

void replay(Simulation *simulation, Graph *witness, const char *name, Output *output)
{
    if (witness->notes->caption)
        output_format(output, "Replaying the evidence for this verdict: %s\n", witness->notes->caption);
    if (witness->transitions == 0)
        return;
    Replay replay = {simulation, witness, name, output, .loop = NONE};
    Bits *covered = bits_new(graph_edge_count(witness));
    choose_main_line(&replay, witness, covered);
    bool closed = run_path(&replay);
    narrate_run(&replay, 0);
    narrate_end(&replay, closed);
    replay_branches(&replay, covered);
    choose_main_line(&replay, witness, covered);
    run_path(&replay);
    release(covered);
    release(replay.path.items);
    release(replay.ways.items);
    release(replay.choices.items);
}
