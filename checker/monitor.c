#include "checker/monitor.h"

#include "checker/report.h"
#include "ebbttl/print.h"
#include "support/tables/bits.h"
#include "support/tables/map.h"

/* When an edge with some label breaks the invariant: if its target has edges, if it has none, always or never. */
enum { BREAKS_IF_LIVE = 1, BREAKS_IF_TERMINAL = 2, BREAKS_ALWAYS = 3 };

/* Each part is tried on each label, so a longer formula is left to the checker of graphs, which has an index. */
enum { MOST_WATCHED_PARTS = 500 };

typedef struct {
    StateId source;
    LabelId label;
} Arrival;

typedef struct {
    const Formula *formula;
    VECTOR(uint8_t) breaks; /* by label */
    uint8_t any_breaks;     /* over all labels */
    uint8_t all_break;      /* likewise */
    /* For a state that is not expanded, and a condition: the first edge into it that breaks under the condition,
       unless that is its first edge of all. In `exit [] a; stop` the first is no deadlock, and the second is. */
    Map suspect_of;
    VECTOR(Arrival) suspects;
    TraceStep offence; /* the one from the earliest state; `from` is NONE until there is one */
    StateId horizon;   /* once the states before this are expanded, there is no earlier offence */
} Watch;

struct Monitor {
    const Graph *graph;
    VECTOR(Arrival) parents;
    VECTOR(Bits) terminal;
    bool any_terminal;
    VECTOR(Watch) watches;
};

static bool is_local(const Formula *formula, bool may_look_ahead)
{
    switch (formula->kind) {
    case FORMULA_EX:
        return may_look_ahead && operand(formula, 0)->kind == FORMULA_TRUE;
    case FORMULA_IMPLIES:
        /* Whether the left side ever holds must follow from the labels alone. */
        return is_local(operand(formula, 0), false) && is_local(operand(formula, 1), may_look_ahead);
    case FORMULA_TRUE:
    case FORMULA_FALSE:
    case FORMULA_EVENT:
    case FORMULA_NOT:
    case FORMULA_AND:
    case FORMULA_OR:
    case FORMULA_XOR:
    case FORMULA_IFF:
        FOR_EACH(const Formula *const, part, formula->operands)
            if (!is_local(*part, may_look_ahead))
                return false;
        return true;
    default:
        return false;
    }
}

static size_t size_of(const Formula *formula)
{
    size_t size = 1;
    FOR_EACH(const Formula *const, part, formula->operands)
        size += size_of(*part);
    return size;
}

bool is_plain_invariant(const Formula *formula)
{
    return formula->kind == FORMULA_AG && is_local(operand(formula, 0), true) && size_of(formula) <= MOST_WATCHED_PARTS;
}

bool holds_locally(const Formula *formula, const Labels *labels, LabelId label, bool terminal)
{
    if (formula->kind == FORMULA_EVENT) {
        Slices shown = {0};
        return pattern_matches(formula->pattern, labels, label, &shown);
    }
    if (formula->kind == FORMULA_EX)
        return !terminal;
    size_t count = 0;
    bool last = false;
    FOR_EACH(const Formula *const, part, formula->operands)
        count += last = holds_locally(*part, labels, label, terminal);
    switch (formula->kind) {
    case FORMULA_NOT:
        return !last;
    case FORMULA_XOR:
        return count == 1;
    case FORMULA_IFF:
        return count != 1;
    case FORMULA_IMPLIES:
        return last || count == 0;
    case FORMULA_OR:
    case FORMULA_FALSE:
        return count > 0;
    default:
        return count == formula->operands.count;
    }
}

Monitor *monitor_new(const Properties *properties, const Graph *graph)
{
    Monitor *monitor = NEW(Monitor);
    monitor->graph = graph;
    PUSH(monitor->parents, (Arrival){NONE, LABEL_INTERNAL});
    FOR_EACH(const Property, property, properties->all)
        PUSH(monitor->watches,
             (Watch){.formula = operand(property->formula, 0), .all_break = BREAKS_ALWAYS, .offence = {.from = NONE}});
    return monitor;
}

void monitor_free(Monitor *monitor)
{
    FOR_EACH(Watch, watch, monitor->watches) {
        release(watch->breaks.items);
        map_free(&watch->suspect_of);
        release(watch->suspects.items);
    }
    release(monitor->watches.items);
    release(monitor->parents.items);
    release(monitor->terminal.items);
    release(monitor);
}

static void see_labels(Watch *watch, const Labels *labels)
{
    for (LabelId label = (LabelId)watch->breaks.count; label < labels->all.count; label++) {
        uint8_t breaks = (uint8_t)((holds_locally(watch->formula, labels, label, false) ? 0 : BREAKS_IF_LIVE) |
                                   (holds_locally(watch->formula, labels, label, true) ? 0 : BREAKS_IF_TERMINAL));
        PUSH(watch->breaks, breaks);
        watch->any_breaks |= breaks;
        watch->all_break &= breaks;
    }
}

static uint8_t condition_of(const Monitor *monitor, StateId state)
{
    return bits_has(monitor->terminal.items, state) ? BREAKS_IF_TERMINAL : BREAKS_IF_LIVE;
}

static void offend(const Monitor *monitor, Watch *watch, Arrival arrival, StateId target)
{
    if (watch->offence.from == NONE)
        watch->horizon = monitor->graph->states;
    if (arrival.source < watch->offence.from)
        watch->offence = (TraceStep){arrival.source, arrival.label, target};
}

/* Now that the state is expanded, the edges that led to it before can be judged. */
static void judge_arrivals(const Monitor *monitor, Watch *watch, StateId state)
{
    uint8_t condition = condition_of(monitor, state);
    if (!(watch->any_breaks & condition) || state == 0)
        return;
    Arrival parent = monitor->parents.items[state];
    if (watch->breaks.items[parent.label] & condition) {
        offend(monitor, watch, parent, state);
        return;
    }
    uint32_t suspect = map_get(&watch->suspect_of, pair_key(state, condition));
    if (suspect != NONE)
        offend(monitor, watch, watch->suspects.items[suspect], state);
}

static void judge_edge(const Monitor *monitor, Watch *watch, Arrival arrival, StateId target)
{
    uint8_t breaks = watch->breaks.items[arrival.label];
    if (breaks == BREAKS_ALWAYS || (target < monitor->graph->expanded && (breaks & condition_of(monitor, target)))) {
        offend(monitor, watch, arrival, target);
    } else if (target >= monitor->graph->expanded &&
               !(watch->breaks.items[monitor->parents.items[target].label] & breaks) &&
               map_get(&watch->suspect_of, pair_key(target, breaks)) == NONE) {
        map_put(&watch->suspect_of, pair_key(target, breaks), (uint32_t)watch->suspects.count);
        PUSH(watch->suspects, arrival);
    }
}

static void watch_rows(const Monitor *monitor, Watch *watch)
{
    const Graph *graph = monitor->graph;
    see_labels(watch, graph->labels);
    /* The usual search for a deadlock: every edge is as suspect as any other, and none has been guilty yet. */
    if (watch->any_breaks == BREAKS_IF_TERMINAL && watch->all_break == BREAKS_IF_TERMINAL && !monitor->any_terminal)
        return;
    for (StateId state = graph->forgotten; state < graph->expanded; state++) {
        judge_arrivals(monitor, watch, state);
        FOR_EACH_EDGE(edge, graph, state)
            if (watch->breaks.items[edge_label(graph, edge)])
                judge_edge(monitor, watch, (Arrival){state, edge_label(graph, edge)}, edge_target(graph, edge));
    }
}

void monitor_see_rows(Monitor *monitor)
{
    const Graph *graph = monitor->graph;
    RESERVE(monitor->parents, (size_t)graph->states + 1);
    EXTEND(monitor->terminal, bits_words(graph->states), 0);
    Arrival *parents = monitor->parents.items;
    size_t next = monitor->parents.count;
    for (StateId state = graph->forgotten; state < graph->expanded; state++) {
        if (state_is_terminal(graph, state)) {
            bits_add(monitor->terminal.items, state);
            monitor->any_terminal = true;
        }
        /* Without a branch: every edge is written as the next state's parent, and the right one stays. */
        FOR_EACH_EDGE(edge, graph, state) {
            parents[next] = (Arrival){state, edge_label(graph, edge)};
            next += edge_target(graph, edge) == next;
        }
    }
    monitor->parents.count = next;
    FOR_EACH(Watch, watch, monitor->watches)
        watch_rows(monitor, watch);
}

static void add_remarks(const Monitor *monitor, const Watch *watch, Result *result, Arena *arena)
{
    bool denies = watch->formula->kind == FORMULA_NOT;
    Text text = {0};
    text_add(&text, "The shortest path to a step at which ");
    formula_print(&text, denies ? operand(watch->formula, 0) : watch->formula, NULL);
    text_add(&text, denies ? " is true:" : " is false:");
    APPEND(arena, result->remarks, (Remark){0, text_keep(&text, arena)});
    if (watch->breaks.items[watch->offence.label] == BREAKS_IF_TERMINAL)
        APPEND(arena, result->remarks,
               (Remark){result->trace.count, ending_of(monitor->graph->labels, watch->offence.label)});
}

void monitor_judge(const Monitor *monitor, size_t property, bool patient, Result *result, Arena *arena)
{
    const Watch *watch = &monitor->watches.items[property];
    if (watch->offence.from == NONE) {
        result->verdict = graph_is_complete(monitor->graph) ? VERDICT_HOLDS : VERDICT_UNKNOWN;
        return;
    }
    if (patient && monitor->graph->expanded < watch->horizon && !is_local(watch->formula, false))
        return;
    size_t length = 1;
    for (StateId state = watch->offence.from; state != 0; state = monitor->parents.items[state].source)
        length++;
    result->verdict = VERDICT_FAILS;
    result->trace = (Trace){ARENA_ARRAY(arena, TraceStep, length), length, length};
    add_remarks(monitor, watch, result, arena);
    for (TraceStep step = watch->offence; length-- > 0;) {
        result->trace.items[length] = step;
        Arrival parent = monitor->parents.items[step.from];
        step = (TraceStep){parent.source, parent.label, step.from};
    }
}
