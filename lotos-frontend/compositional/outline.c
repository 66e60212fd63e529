#include "lotos-frontend/compositional/outline.h"

/* A term, as operators that lead down to its leftmost running part. */
typedef struct {
    Numbers above; /* terms, outermost first, down to the last `>>` or `[>` */
    Numbers renamings;
    TermId core;
    CodeId place; /* its alphabet covers the core's */
    bool parallel;
} Spine;

typedef struct {
    Reducer *reducer;
    Interpreter *interpreter;
    Spine spine;
    uint32_t stand_ins;
    Numbers terms; /* by state */
    Map state_of;  /* by term, with or without its stand-in */
    System system;
    VECTOR(Outcome) outcomes;
} Outline;

static void find_spine(Outline *outline, TermId id)
{
    const Terms *terms = &outline->interpreter->terms;
    Spine *spine = &outline->spine;
    spine->above.count = spine->renamings.count = 0;
    spine->place = terms->program->root->body->code;
    for (;; outline->reducer->probe.work++) {
        Term outer = term_at(terms, id);
        TermId inner_id = outer.kind == TERM_RENAMED ? outer.left : id;
        Term inner = term_at(terms, inner_id);
        spine->core = id;
        spine->parallel = term_is_parallel(terms, inner);
        if (spine->parallel || inner.kind != TERM_OPERATOR)
            return;
        if (outer.kind == TERM_RENAMED) {
            PUSH(spine->above, id);
            PUSH(spine->renamings, outer.renaming);
        }
        PUSH(spine->above, inner_id);
        spine->place = code_at(terms->program, inner.code)->left;
        id = inner.left;
    }
}

/* Frees the component. */
static TermId stand_in_for(Outline *outline, Component *component, CodeId place)
{
    Terms *terms = &outline->interpreter->terms;
    const Tuples *events = &outline->reducer->probe.events;
    uint32_t first = outline->stand_ins;
    VECTOR(Move) moves = {0};
    for (StateId state = 0; state < system_states(&component->system); state++) {
        moves.count = 0;
        FOR_EACH_STEP(edge, &component->system, state) {
            const uint32_t *event = tuple_items(events, edge->label == LABEL_DIVERGENCE ? LABEL_INTERNAL : edge->label);
            TermId target = event[0] == GATE_EXIT ? TERM_STOPPED : term_stand_in(terms, place, first + edge->target);
            PUSH(moves, (Move){event[0], event[1], target, NOBODY});
        }
        mover_define(outline->interpreter->mover, term_stand_in(terms, place, first + state),
                     (Moves){moves.items, moves.count});
    }
    outline->stand_ins += system_states(&component->system);
    release(moves.items);
    system_free(&component->system);
    return term_stand_in(terms, place, first + component->root);
}

/* NONE if the reducer gave up. */
static TermId with_stand_in(Outline *outline, TermId term)
{
    Terms *terms = &outline->interpreter->terms;
    const Spine *spine = &outline->spine;
    Component minimal;
    find_spine(outline, term);
    if (!spine->parallel)
        return term;
    if (!reduce_parallel(outline->reducer, spine->core, &spine->renamings, &minimal))
        return NONE;
    term = stand_in_for(outline, &minimal, spine->place);
    for (size_t k = spine->above.count; k-- > 0;) {
        Term above = term_at(terms, spine->above.items[k]);
        term = term_with(terms, above, term, above.right);
    }
    return term;
}

/* NONE if the reducer gave up. */
static StateId state_for(Outline *outline, TermId term)
{
    StateId state = map_get(&outline->state_of, term);
    TermId replaced = state == NONE ? with_stand_in(outline, term) : NONE;
    if (replaced == NONE)
        return state;
    state = (StateId)outline->terms.count;
    PUSH(outline->terms, replaced);
    map_put(&outline->state_of, replaced, state);
    map_put(&outline->state_of, term, state);
    return state;
}

/* Every term here is reachable, so a fault is a real one. */
static bool ask(Reducer *reducer, Question question)
{
    if (probe_ask(&reducer->probe, question))
        return true;
    reducer->fault = question;
    return false;
}

static bool add_edges(Outline *outline, const Move *move)
{
    Probe *probe = &outline->reducer->probe;
    bool visible = gate_is_visible(move->gate);
    if (visible && !ask(outline->reducer, (Question){move->target, move->offers}))
        return false;
    outline->outcomes.count = 0;
    if (!visible)
        PUSH(outline->outcomes, (Outcome){move->offers, move->target});
    for (size_t k = 0; visible && k < probe->outcomes.count; k++)
        PUSH(outline->outcomes, probe->outcomes.items[k]);
    FOR_EACH(const Outcome, outcome, outline->outcomes) {
        StateId target = state_for(outline, outcome->target);
        if (target == NONE)
            return false;
        PUSH(outline->system.edges, (Edge){probe_label(probe, move->gate, outcome->offers), target});
    }
    return true;
}

static bool explore(Outline *outline, TermId first)
{
    Reducer *reducer = outline->reducer;
    if (state_for(outline, first) == NONE)
        return false;
    for (StateId state = 0; state < outline->terms.count; state++) {
        if (outline->terms.count > reducer->effort.max_states || outline->system.edges.count > reducer->most_work / 8) {
            reducer->obstacle = "what lies outside the parallel operators is too large";
            return false;
        }
        if (!reducer_charge(reducer) || !ask(reducer, (Question){outline->terms.items[state], NONE}))
            return false;
        Moves moves = reducer->probe.moves;
        FOR_EACH(const Move, move, moves)
            if (!add_edges(outline, move))
                return false;
        system_end_row(&outline->system);
    }
    return true;
}

bool reduce_outline(Reducer *reducer, Component *result)
{
    Outline outline = {.reducer = reducer, .interpreter = &reducer->probe.interpreter, .system = system_new()};
    TermId first = first_term(outline.interpreter);
    find_spine(&outline, first);
    bool done = false;
    if (outline.spine.parallel && outline.spine.above.count == 0) {
        done = reduce_parallel(reducer, first, &outline.spine.renamings, result);
    } else if (explore(&outline, first)) {
        *result = (Component){outline.system, 0};
        outline.system = (System){0};
        merge_bisimilar(&result->system, reducer->equivalence, &result->root, 1);
        done = true;
    }
    void *owned[] = {outline.spine.above.items, outline.spine.renamings.items, outline.terms.items,
                     outline.outcomes.items};
    for (size_t k = 0; k < COUNT_OF(owned); k++)
        release(owned[k]);
    map_free(&outline.state_of);
    system_free(&outline.system);
    return done;
}
