#include "lotos-frontend/behaviour/terms.h"

#include "support/base/speculation.h"

/* The open part of a term is walked by recursion, which this bounds. */
enum { MAX_OPEN_SIZE = 8000 };

/* A spawning term may have a new shape in each state, so only a small one that grows in a line is worth opening. */
enum { MAX_OPEN_SPAWNING_SIZE = 120 };

enum { WIDE = 4, FEW_VARIABLES = 62 };

static const TermMeasure closed = {1, 1, .rank = RANK_CLOSED};

void terms_init(Terms *terms, Program *program)
{
    *terms = (Terms){.program = program};
    TUPLE(&terms->table, TERM_CLOSURE, NONE);
    PUSH(terms->measures, closed);
}

void terms_free(Terms *terms)
{
    tuples_free(&terms->table);
    release(terms->measures.items);
    release(terms->scratch.items);
}

static bool is_new(const Terms *terms, TermId term)
{
    return term == terms->measures.count;
}

static TermId sequential_term(Terms *terms, TermKind kind, CodeId code, VariableSet set, const Value *variables)
{
    const Tuples *sets = &terms->program->variable_sets;
    size_t count = tuple_length(sets, set);
    uint32_t few[FEW_VARIABLES + 2];
    if (count > FEW_VARIABLES) {
        stop_speculating();
        RESERVE(terms->scratch, count + 2);
    }
    uint32_t *items = count > FEW_VARIABLES ? terms->scratch.items : few;
    items[0] = kind;
    items[1] = code;
    for (size_t k = 0; k < count; k++)
        items[k + 2] = variables[tuple_items(sets, set)[k]];
    TermId term = tuples_intern(&terms->table, items, count + 2);
    if (is_new(terms, term)) {
        PUSH(terms->measures, closed);
        LAST(terms->measures).pending = kind == TERM_PENDING;
    }
    return term;
}

TermId term_closure(Terms *terms, CodeId code, const Value *variables)
{
    if (code_at(terms->program, code)->kind == CODE_STOP)
        return TERM_STOPPED;
    return sequential_term(terms, TERM_CLOSURE, code, code_at(terms->program, code)->live, variables);
}

TermId term_pending(Terms *terms, CodeId action, const Value *variables)
{
    return sequential_term(terms, TERM_PENDING, action, code_at(terms->program, action)->kept, variables);
}

TermId term_stand_in(Terms *terms, CodeId code, uint32_t number)
{
    TermId term = TUPLE(&terms->table, TERM_CLOSURE, code, NONE, number);
    if (is_new(terms, term))
        PUSH(terms->measures, closed);
    return term;
}

TermId term_renamed(Terms *terms, Renaming renaming, TermId id)
{
    if (id == TERM_STOPPED || renaming == SAME_GATES)
        return id;
    Term term = term_at(terms, id);
    Renaming inner = SAME_GATES;
    if (term.kind == TERM_RENAMED) {
        inner = term.renaming;
        id = term.left;
        term = term_at(terms, id);
    }
    renaming = gates_compose(&terms->program->gates, renaming, inner, code_at(terms->program, term.code)->alphabet);
    if (renaming == SAME_GATES)
        return id;
    TermId renamed = TUPLE(&terms->table, TERM_RENAMED, renaming, id);
    if (is_new(terms, renamed)) {
        TermMeasure measure = terms->measures.items[id];
        measure.size++;
        PUSH(terms->measures, measure);
    }
    return renamed;
}

Rank rank_asked(const Terms *terms, Term term, bool right)
{
    if (code_at(terms->program, term.code)->kind != CODE_PARALLEL)
        return right ? RANK_NEVER : RANK_NARROW;
    return term.lasting & (right ? 2 : 1) ? RANK_PARALLEL : RANK_WIDE;
}

static TermMeasure measure_operand(const Terms *terms, Term term, bool right)
{
    TermId operand = right ? term.right : term.left;
    return term_is_open(terms, operand, rank_asked(terms, term, right)) ? terms->measures.items[operand] : closed;
}

static TermMeasure measure_operator(const Terms *terms, Term term)
{
    const Code *code = code_at(terms->program, term.code);
    TermMeasure left = measure_operand(terms, term, false);
    TermMeasure right = measure_operand(terms, term, true);
    int size = left.size + right.size + 1;
    int width = left.width + (code->kind == CODE_PARALLEL ? right.width : 0);
    const TermMeasure *measures = terms->measures.items;
    if (code->spawns && (code->doubles || size > MAX_OPEN_SPAWNING_SIZE || measures[term.left].overgrown ||
                         measures[term.right].overgrown))
        return (TermMeasure){1, 1, .rank = RANK_CLOSED, .overgrown = true};
    if (size > MAX_OPEN_SIZE || width < 2)
        return closed;
    if (width >= WIDE)
        return (TermMeasure){(uint16_t)size, WIDE, .rank = RANK_WIDE};
    return (TermMeasure){(uint16_t)size, (uint8_t)width,
                         .rank = code->kind == CODE_PARALLEL ? RANK_PARALLEL : RANK_NARROW};
}

/* Whether the term is `stop` or a bare `exit`. */
static bool has_finished(const Terms *terms, TermId id)
{
    if (id == TERM_STOPPED)
        return true;
    Term term = term_at(terms, id);
    const Code *code = term.kind == TERM_CLOSURE ? code_at(terms->program, term.code) : NULL;
    return code && code->kind == CODE_ACTION && code->gate == GATE_EXIT && code->source->offers.count == 0;
}

bool term_upsets_spawner(const Terms *terms, TermId term)
{
    return has_finished(terms, term) || terms->measures.items[term].overgrown;
}

/* All that a finished partner still does is to refuse the gates that it must share. */
static TermId outlive(Terms *terms, const Code *parallel, TermId survivor, TermId finished)
{
    Gates *gates = &terms->program->gates;
    for (uint32_t k = 0; k < tuple_length(&gates->sets, parallel->alphabet); k++) {
        Gate gate = tuple_items(&gates->sets, parallel->alphabet)[k];
        if (gate == GATE_EXIT ? finished == TERM_STOPPED : gates_synchronise(gates, parallel->together, gate))
            renaming_add(gates, gate, GATE_BLOCKED);
    }
    return term_renamed(terms, renaming_finish(gates), survivor);
}

static TermId make_operator(Terms *terms, Term term)
{
    const Code *code = code_at(terms->program, term.code);
    if (code->spawns && code->kind != CODE_PARALLEL && term.left == TERM_STOPPED)
        return code->kind == CODE_DISABLE ? term.right : TERM_STOPPED;
    if (code->spawns && code->kind == CODE_PARALLEL) {
        if (has_finished(terms, term.left))
            return outlive(terms, code, term.right, term.left);
        if (has_finished(terms, term.right))
            return outlive(terms, code, term.left, term.right);
    }
    TermId id = TUPLE(&terms->table, TERM_OPERATOR, term.code, term.left, term.right, term.lasting);
    if (is_new(terms, id)) {
        TermMeasure measure = measure_operator(terms, term);
        measure.pending = term_is_pending(terms, term.left) || term_is_pending(terms, term.right);
        PUSH(terms->measures, measure);
    }
    return id;
}

static uint32_t lasting_sides(const Terms *terms, const Code *code, TermId left, TermId right)
{
    if (code->kind != CODE_PARALLEL)
        return 0;
    bool left_lasts = code->spawns || term_is_open(terms, left, RANK_PARALLEL);
    bool right_lasts = code->spawns || term_is_open(terms, right, RANK_PARALLEL);
    return (left_lasts ? 1U : 0) | (right_lasts ? 2U : 0);
}

TermId term_operator(Terms *terms, CodeId code, TermId left, TermId right)
{
    uint32_t lasting = lasting_sides(terms, code_at(terms->program, code), left, right);
    return make_operator(terms, (Term){TERM_OPERATOR, {code}, left, right, lasting});
}

TermId term_with(Terms *terms, Term term, TermId left, TermId right)
{
    if (term.kind == TERM_RENAMED)
        return term_renamed(terms, term.renaming, left);
    term.left = left;
    term.right = right;
    return make_operator(terms, term);
}
