#include "timed/parametric/truth.h"

Truth truth_new(size_t count, bool exact)
{
    Region *inside = NEW_ARRAY(Region, count);
    return (Truth){{inside, exact ? inside : NEW_ARRAY(Region, count)}, count};
}

static void free_side(Truth *truth, Side side)
{
    for (size_t k = 0; k < truth->count; k++)
        region_free(&truth->sides[side][k]);
    release(truth->sides[side]);
}

void truth_free(Truth *truth)
{
    if (!is_exact(truth))
        free_side(truth, OUTSIDE);
    free_side(truth, INSIDE);
    *truth = (Truth){0};
}

void truth_settle(Truth *truth, size_t most_pieces)
{
    if (is_exact(truth))
        return;
    bool agree = true;
    for (size_t k = 0; k < truth->count; k++) {
        if (region_includes(&truth->sides[INSIDE][k], &truth->sides[OUTSIDE][k]))
            continue;
        agree = false;
        region_trim(&truth->sides[INSIDE][k], most_pieces, false);
        region_trim(&truth->sides[OUTSIDE][k], most_pieces, true);
    }
    if (agree) {
        free_side(truth, OUTSIDE);
        truth->sides[OUTSIDE] = truth->sides[INSIDE];
    }
}

static Truth negation(const Truth *truth, const Region *universe)
{
    Truth result = truth_new(truth->count, is_exact(truth));
    for (Side side = 0; side < side_count(&result); side++)
        for (size_t k = 0; k < truth->count; k++)
            result.sides[side][k] = region_difference(&universe[k], &truth->sides[!side][k]);
    return result;
}

static void replace(Truth *truth, Truth other)
{
    truth_free(truth);
    *truth = other;
}

void truth_negate(Truth *truth, const Region *universe)
{
    replace(truth, negation(truth, universe));
}

static Truth junction(bool both, const Truth *a, const Truth *b)
{
    Truth result = truth_new(a->count, is_exact(a) && is_exact(b));
    for (Side side = 0; side < side_count(&result); side++)
        for (size_t k = 0; k < a->count; k++) {
            Region *region = &result.sides[side][k];
            *region =
                both ? region_intersection(&a->sides[side][k], &b->sides[side][k]) : region_copy(&a->sides[side][k]);
            if (!both)
                region_absorb(region, region_copy(&b->sides[side][k]));
        }
    return result;
}

static Truth equivalence(const Truth *a, const Truth *b, const Region *universe)
{
    Truth both = junction(true, a, b);
    Truth neither = junction(false, a, b);
    truth_negate(&neither, universe);
    replace(&both, junction(false, &both, &neither));
    truth_free(&neither);
    return both;
}

Truth truth_of_connective(const Formula *formula, const Region *universe,
                          Truth (*truth_of)(void *context, const Formula *formula), void *context)
{
    FormulaKind kind = formula->kind;
    Truth truth = truth_of(context, operand(formula, 0));
    if (kind == FORMULA_NOT || kind == FORMULA_IMPLIES || kind == FORMULA_XOR)
        truth_negate(&truth, universe);
    for (size_t k = 1; k < formula->operands.count; k++) {
        Truth next = truth_of(context, operand(formula, k));
        replace(&truth, kind == FORMULA_XOR || kind == FORMULA_IFF ? equivalence(&truth, &next, universe)
                                                                   : junction(kind == FORMULA_AND, &truth, &next));
        truth_free(&next);
    }
    return truth;
}

void add_parameter_values(const Dynamics *dynamics, Region *values, const Region *states)
{
    FOR_EACH_PIECE(piece, *states)
    {
        Polyhedron *shadow = polyhedron_copy(*piece);
        for (uint32_t k = 0; k < dynamics->dimensions; k++)
            if (k == dynamics->time || dynamics->model->reals.items[k].kind != REAL_PARAMETER)
                polyhedron_forget(shadow, k);
        region_add(values, shadow);
    }
}
