#include "timed/power/demand.h"

enum { MAX_PARTS = 2000000 };

static void add_all(Arena *arena, Numbers *set, const Numbers *items, uint32_t except)
{
    FOR_EACH(const uint32_t, item, *items)
        if (*item != except)
            APPEND(arena, *set, *item);
}

static const Demand *finish(Demands *demands, Demand demand)
{
    Arena *arena = &demands->arena;
    demand.number = (uint32_t)demands->all.count;
    if (demand.kind == DEMAND_COMPARISON)
        APPEND(arena, demand.comparisons, demand.number);
    FOR_EACH(const Term, term, demand.linear.terms) {
        if (term->real > time_variable(demands->model))
            APPEND(arena, demand.free, term->real);
        else
            PUSH(demands->observed, term->real);
    }
    demand.size = 1;
    FOR_EACH(const Demand *const, part, demand.parts) {
        demand.size += (*part)->size;
        add_all(arena, &demand.free, &(*part)->free, demand.kind == DEMAND_FREEZE ? demand.variable : NONE);
        add_all(arena, &demand.comparisons, &(*part)->comparisons, NONE);
    }
    numbers_make_set(&demand.free);
    numbers_make_set(&demand.comparisons);
    const Demand *kept = arena_copy(arena, &demand, sizeof demand);
    PUSH(demands->all, kept);
    return kept;
}

/* Either part may be null. */
static const Demand *pair(Demands *demands, Demand demand, const Demand *first, const Demand *second)
{
    if (first)
        APPEND(&demands->arena, demand.parts, first);
    if (second)
        APPEND(&demands->arena, demand.parts, second);
    return finish(demands, demand);
}

static Demand junction(bool all)
{
    return (Demand){.kind = all ? DEMAND_ALL : DEMAND_ANY};
}

static const Demand *of_relation(Demands *demands, Linear linear, Relation relation)
{
    if (relation == RELATION_EQUAL || relation == RELATION_UNEQUAL) {
        Relation half = relation == RELATION_EQUAL ? RELATION_AT_MOST : RELATION_LESS;
        const Demand *below = of_relation(demands, linear, half);
        return pair(demands, junction(relation == RELATION_EQUAL), below,
                    of_relation(demands, linear, relation_converse(half)));
    }
    if (relation == RELATION_AT_LEAST || relation == RELATION_GREATER)
        return of_relation(demands, linear_negation(&demands->arena, linear), relation_converse(relation));
    return finish(demands, (Demand){DEMAND_COMPARISON, .linear = linear, .relation = relation});
}

static const Demand *of_atom(Demands *demands, const Expression *atom, bool truth)
{
    if (!is_comparison(atom))
        return finish(demands, (Demand){DEMAND_PLACE, .place = atom, .truth = truth});
    if (atom->kind == EXPRESSION_LINEAR)
        return of_relation(demands, *atom->linear, truth ? atom->relation : relation_negation(atom->relation));
    Demand chain = junction(truth);
    FOR_EACH(Expression *const, link, atom->operands)
        APPEND(&demands->arena, chain.parts, of_atom(demands, *link, truth));
    return finish(demands, chain);
}

static const Demand *of_formula(Demands *demands, const Formula *formula, bool truth, bool repeated);

static const Demand *of_temporal(Demands *demands, const Formula *formula, bool truth, bool repeated)
{
    bool until = (formula->kind != FORMULA_ALWAYS) == truth;
    const Demand *left = formula->kind == FORMULA_UNTIL ? of_formula(demands, operand(formula, 0), truth, true)
                                                        : finish(demands, junction(until));
    return pair(demands, (Demand){until ? DEMAND_UNTIL : DEMAND_RELEASE, .repeated = repeated}, left,
                of_formula(demands, LAST(formula->operands), truth, repeated || !until));
}

static const Demand *of_equivalence(Demands *demands, const Formula *formula, bool same, bool repeated)
{
    const Demand *cases[2];
    for (size_t k = 0; k < 2; k++) {
        const Demand *left = of_formula(demands, operand(formula, 0), k, repeated);
        cases[k] = pair(demands, junction(true), left, of_formula(demands, operand(formula, 1), k == same, repeated));
    }
    return pair(demands, junction(false), cases[0], cases[1]);
}

static const Demand *of_freeze(Demands *demands, const Formula *formula, bool truth, bool repeated)
{
    RealId variable = frozen_variable(demands->model, formula->variable);
    EXTEND(demands->sources, variable + 1, 0);
    demands->sources.items[variable] = frozen_source(formula);
    PUSH(demands->observed, frozen_source(formula));
    return pair(demands, (Demand){DEMAND_FREEZE, .variable = variable},
                of_formula(demands, operand(formula, 0), truth, repeated), NULL);
}

static const Demand *translate(Demands *demands, const Formula *formula, bool truth, bool repeated)
{
    switch (formula->kind) {
    case FORMULA_ATOM:
        return of_atom(demands, formula->detail, truth);
    case FORMULA_NOT:
        return of_formula(demands, operand(formula, 0), !truth, repeated);
    case FORMULA_XOR:
    case FORMULA_IFF:
        return of_equivalence(demands, formula, (formula->kind == FORMULA_IFF) == truth, repeated);
    case FORMULA_ALWAYS:
    case FORMULA_EVENTUALLY:
    case FORMULA_UNTIL:
        return of_temporal(demands, formula, truth, repeated);
    case FORMULA_FREEZE:
        return of_freeze(demands, formula, truth, repeated);
    default:
        break;
    }
    Demand whole = junction((formula->kind == FORMULA_AND || formula->kind == FORMULA_TRUE) == truth);
    for (size_t k = 0; k < formula->operands.count; k++) {
        bool premiss = formula->kind == FORMULA_IMPLIES && k == 0;
        APPEND(&demands->arena, whole.parts, of_formula(demands, operand(formula, k), truth != premiss, repeated));
    }
    return finish(demands, whole);
}

static const Demand *of_formula(Demands *demands, const Formula *formula, bool truth, bool repeated)
{
    uint64_t address = (uintptr_t)formula;
    uint32_t key = TUPLE(&demands->made, (uint32_t)address, (uint32_t)(address >> 32), truth, repeated);
    EXTEND(demands->made_numbers, key + 1, 0xFF);
    if (demands->made_numbers.items[key] == NONE) {
        uint32_t number = translate(demands, formula, truth, repeated)->number;
        demands->made_numbers.items[key] = number;
        if (demands->all.items[number]->size > MAX_PARTS)
            fail_at(formula->span, STATUS_ERROR, "with xor and <=> spelt out, this has more than the limit of %d parts",
                    MAX_PARTS);
    }
    return demands->all.items[demands->made_numbers.items[key]];
}

Demands demands_to_break(Model *model, const Formula *formula)
{
    Demands demands = {.model = model};
    for (RealId real = 0; real <= time_variable(model); real++)
        PUSH(demands.sources, real);
    demands.root = of_formula(&demands, formula, false, false);
    return demands;
}

void demands_free(Demands *demands)
{
    release(demands->all.items);
    release(demands->sources.items);
    release(demands->observed.items);
    release(demands->made_numbers.items);
    tuples_free(&demands->made);
    arena_free(&demands->arena);
}
