#include "timed/nets/symbolic/explain.h"

#include "ebbttl/print.h"
#include "timed/nets/symbolic/firing.h"
#include "timed/nets/symbolic/path.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_QUOTE = 100 };

typedef struct {
    Space *space;
    Arena *arena;
    Path path;
    VECTOR(Remark) remarks; /* before steps of the path */
    size_t loop;            /* the step of the path at which it starts, or SIZE_MAX */
    bool ends_dead;
} Story;

static const char *quote(const Story *story, const Formula *formula)
{
    Text text = {0};
    formula_print(&text, formula, NULL);
    text_shorten(&text, LONGEST_QUOTE);
    return text_keep(&text, story->arena);
}

static const char *claim(const Story *story, const Formula *formula, bool truth)
{
    for (; formula->kind == FORMULA_NOT; truth = !truth)
        formula = operand(formula, 0);
    return arena_format(story->arena, "%s is %s", quote(story, formula), truth ? "true" : "false");
}

#define REMARK(story, step, ...) \
    APPEND((story)->arena, (story)->remarks, (Remark){step, arena_format((story)->arena, __VA_ARGS__)})

static BDD states_where(const Story *story, const Formula *formula, bool truth)
{
    BDD states = states_of(story->space, formula);
    return truth ? states : without(story->space->reached, states);
}

static void explain(Story *story, const Formula *formula, bool truth);

static void arrive(Story *story, size_t before, const Formula *formula, bool truth)
{
    if (story->path.steps.count > before)
        REMARK(story, before, "%s leads to a state in which %s:", before ? "From there, this" : "This firing sequence",
               claim(story, formula, truth));
    else if (story->remarks.count == 0)
        REMARK(story, 0, "In the initial state, %s.", claim(story, formula, truth));
    explain(story, formula, truth);
}

static void reach(Story *story, BDD keep, const Formula *goal, bool truth)
{
    size_t before = story->path.steps.count;
    path_go_to(&story->path, keep, states_where(story, goal, truth));
    arrive(story, before, goal, truth);
}

static void stay(Story *story, const Formula *formula, bool truth)
{
    const Space *space = story->space;
    BDD within = staying_states(space, states_where(story, formula, truth));
    BDD ends = both(within, space->final);
    size_t before = story->path.steps.count;
    REMARK(story, before, "%s, %s for ever:", before ? "From there, on this run" : "On this run",
           claim(story, formula, truth));
    if (!meet(path_end(&story->path), moves_closure(&space->encoding.moves, BACKWARDS, ends, within, UINT64_MAX))) {
        story->loop = path_loop_within(&story->path, within);
        return;
    }
    path_go_to(&story->path, within, ends);
    story->ends_dead =
        atom_states(&space->encoding, &(NetAtom){.kind = ATOM_DEADLOCK}, path_end(&story->path)) != bddfalse;
    REMARK(story, story->path.steps.count, "%s",
           story->ends_dead ? "After that no transition is enabled: this is a deadlock."
                            : "After that no enabled transition has an upper bound, so the net can wait for ever.");
}

static void break_until(Story *story, const Formula *formula)
{
    BDD waiting = states_where(story, operand(formula, 1), false);
    BDD broken = both(waiting, states_where(story, operand(formula, 0), false));
    if (!meet(path_end(&story->path),
              moves_closure(&story->space->encoding.moves, BACKWARDS, broken, waiting, UINT64_MAX))) {
        stay(story, operand(formula, 1), false);
        return;
    }
    size_t before = story->path.steps.count;
    path_go_to(&story->path, waiting, broken);
    arrive(story, before, operand(formula, 0), false);
    REMARK(story, story->path.steps.count, "Up to there, %s.", claim(story, operand(formula, 1), false));
}

/* Whether the claim is that some path exists. */
static bool needs_path(FormulaKind kind, bool truth)
{
    bool some =
        kind == FORMULA_EF || kind == FORMULA_EG || kind == FORMULA_EU || kind == FORMULA_EX || kind == FORMULA_EX_WEAK;
    bool all = kind == FORMULA_AG || kind == FORMULA_AF || kind == FORMULA_AU || kind == FORMULA_AX ||
               kind == FORMULA_AX_STRONG;
    return truth ? some : all;
}

/* Follows the first operand that has a path to show, among those that decide. */
static void explain_connective(Story *story, const Formula *formula, bool truth)
{
    FormulaKind kind = formula->kind;
    bool one_decides = kind == FORMULA_AND ? !truth : (kind == FORMULA_OR || kind == FORMULA_IMPLIES) && truth;
    size_t told = story->remarks.count;
    for (size_t k = 0; k < formula->operands.count && story->remarks.count == told; k++) {
        bool value = is_true_at(story->space, operand(formula, k), path_end(&story->path));
        if (one_decides && value != (truth && !(kind == FORMULA_IMPLIES && k == 0)))
            continue;
        explain(story, operand(formula, k), value);
        if (one_decides)
            break;
    }
}

static void explain(Story *story, const Formula *formula, bool truth)
{
    FormulaKind kind = formula->kind;
    if (kind == FORMULA_ATOM)
        story->ends_dead |= truth && ((const NetAtom *)formula->detail)->kind == ATOM_DEADLOCK;
    else if (kind == FORMULA_NOT)
        explain(story, operand(formula, 0), !truth);
    else if (is_connective(kind))
        explain_connective(story, formula, truth);
    if (!needs_path(kind, truth))
        return;
    size_t before = story->path.steps.count;
    if (kind == FORMULA_EF || kind == FORMULA_AG) {
        reach(story, story->space->reached, operand(formula, 0), truth);
    } else if (kind == FORMULA_EU) {
        BDD goal = states_of(story->space, operand(formula, 1));
        reach(story, meet(goal, path_end(&story->path)) ? goal : states_of(story->space, operand(formula, 0)),
              operand(formula, 1), true);
    } else if (kind == FORMULA_EG || kind == FORMULA_AF) {
        stay(story, operand(formula, 0), truth);
    } else if (kind == FORMULA_AU) {
        break_until(story, formula);
    } else if (meet(path_end(&story->path), story->space->final)) {
        REMARK(story, before, "%s no transition is enabled.", before ? "There" : "In the initial state");
    } else {
        path_step_into(&story->path, states_where(story, operand(formula, 0), truth));
        arrive(story, before, operand(formula, 0), truth);
    }
}

static void narrate(const Story *story, Teller teller)
{
    const Net *net = story->space->encoding.net;
    size_t count = story->path.steps.count;
    bool *marked = ARENA_ARRAY(story->arena, bool, count + 1);
    FOR_EACH(const Remark, remark, story->remarks)
        marked[remark->before ? remark->before - 1 : count] = true;
    marked[count ? count - 1 : 0] = story->loop == SIZE_MAX;
    Events events = path_events(&story->path, marked, story->arena);
    tell_start(teller, events.items[0].marking);
    size_t told = 0;
    uint32_t loop = NONE;
    for (const Event *event = events.items + 1; event < events.items + events.count; event++) {
        for (; told < story->remarks.count && story->remarks.items[told].before < event->steps; told++)
            tell(teller, "%s", story->remarks.items[told].text);
        if (event->transition == NONE) {
            tell(teller, "Then time passes, until %s.", event->time);
            continue;
        }
        if (loop == NONE && event->steps > story->loop)
            loop = (uint32_t)teller.result->trace.count;
        tell_step(teller, transition_label(net, event->transition, story->arena), event->time, event->marking);
    }
    for (; told < story->remarks.count; told++)
        tell(teller, "%s", story->remarks.items[told].text);
    if (loop != NONE)
        tell_loop(teller, loop);
    teller.result->ends_dead = story->ends_dead;
}

void explain_net_verdict(Space *space, Teller teller)
{
    Story story = {space, &teller.findings->arena, {.space = space}, .loop = SIZE_MAX};
    explain(&story, teller.result->property->formula, teller.result->verdict == VERDICT_HOLDS);
    if (story.remarks.count > 0)
        narrate(&story, teller);
    release(story.path.steps.items);
}

static _Noreturn void refuse_overflow(const Space *space, TransitionId transition, PlaceId place, BDD states)
{
    const Net *net = space->encoding.net;
    Arena arena = {0};
    Path path = {.space = space};
    message_at(net->transitions.items[transition].span, SEVERITY_ERROR,
               "the net is not 1-safe: %s can put a second token on %s", net->transitions.items[transition].name,
               net->places.items[place].name);
    path_go_to(&path, space->reached, states);
    PUSH(path.steps, (PathStep){transition, bddfalse});
    Events events = path_events(&path, NULL, &arena);
    message(NULL, SEVERITY_NOTE, "this happens by the firing sequence:");
    for (size_t k = 1; k < events.count; k++) {
        const Event *event = &events.items[k];
        fprintf(stderr, "%5zu  %s%s%s%s  %s\n", k, event->time ? "at " : "", event->time ? event->time : "",
                event->time ? "  " : "", net->transitions.items[event->transition].name, event->marking);
    }
    message(NULL, SEVERITY_NOTE, "tpn2lts takes any bounded net: tpn2lts NET | ebbcheck FORMULA");
    release(path.steps.items);
    arena_free(&arena);
    abandon(STATUS_ERROR);
}

void require_safety(const Space *space)
{
    const Net *net = space->encoding.net;
    size_t scope = scope_open();
    for (TransitionId id = 0; id < net->transitions.count; id++)
        FOR_EACH(const Link, link, net->transitions.items[id].links) {
            if (link->gives <= link->takes)
                continue;
            BDD states = scope_close(scope, both(space->reached, overflowing_states(&space->encoding, id, link)));
            if (states != bddfalse)
                refuse_overflow(space, id, link->place, states);
        }
}
