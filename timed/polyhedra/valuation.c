/* Between polyhedra and numbers: points, extremes and inequalities. */
#include "timed/common/rational.h"
#include "timed/polyhedra/ppl.h"

Valuation valuation_new(size_t count)
{
    Valuation valuation = {NEW_ARRAY(mpq_t, count), count};
    for (size_t k = 0; k < count; k++)
        mpq_init(valuation.items[k]);
    return valuation;
}

Valuation valuation_copy(Valuation valuation)
{
    Valuation copy = valuation_new(valuation.count);
    for (size_t k = 0; k < copy.count; k++)
        mpq_set(copy.items[k], valuation.items[k]);
    return copy;
}

void valuation_free(Valuation valuation)
{
    for (size_t k = 0; k < valuation.count; k++)
        mpq_clear(valuation.items[k]);
    release(valuation.items);
}

void valuations_free(Valuations *valuations)
{
    FOR_EACH(Valuation, valuation, *valuations)
        valuation_free(*valuation);
    release(valuations->items);
    *valuations = (Valuations){0};
}

void inequalities_free(Inequalities *inequalities)
{
    FOR_EACH(Inequality, inequality, *inequalities)
        valuation_free(inequality->numbers);
    release(inequalities->items);
    *inequalities = (Inequalities){0};
}

void fraction_to_rational(mpq_t rational, Fraction fraction)
{
    mpq_set_si(rational, fraction.numerator, (unsigned long)fraction.denominator);
}

void linear_value(mpq_t value, Linear linear, Valuation point)
{
    mpq_t sum;
    mpq_t product;
    mpq_inits(sum, product, NULL);
    fraction_to_rational(sum, linear.constant);
    FOR_EACH(const Term, term, linear.terms) {
        fraction_to_rational(product, term->factor);
        mpq_mul(product, product, point.items[term->real]);
        mpq_add(sum, sum, product);
    }
    mpq_swap(value, sum);
    mpq_clears(sum, product, NULL);
}

void polyhedron_add_inequality(Polyhedron *polyhedron, const Inequality *inequality)
{
    ppl_Linear_Expression_t expression;
    checked(ppl_new_Linear_Expression(&expression));
    for (size_t k = 0; k < inequality->numbers.count; k++) {
        ppl_const_Coefficient_t number = coefficient_of(mpq_numref(inequality->numbers.items[k]));
        checked(k + 1 < inequality->numbers.count ? ppl_Linear_Expression_add_to_coefficient(expression, k, number)
                                                  : ppl_Linear_Expression_add_to_inhomogeneous(expression, number));
    }
    add_constraint(polyhedron, expression, inequality->strict ? RELATION_GREATER : RELATION_AT_LEAST);
}

void polyhedron_fix(Polyhedron *polyhedron, uint32_t dimension, const mpq_t value)
{
    mpz_t opposite;
    mpz_init(opposite);
    mpz_neg(opposite, mpq_numref(value));
    ppl_Linear_Expression_t expression;
    checked(ppl_new_Linear_Expression(&expression));
    checked(ppl_Linear_Expression_add_to_coefficient(expression, dimension, coefficient_of(mpq_denref(value))));
    checked(ppl_Linear_Expression_add_to_inhomogeneous(expression, coefficient_of(opposite)));
    add_constraint(polyhedron, expression, RELATION_EQUAL);
    mpz_clear(opposite);
}

Polyhedron *polyhedron_of_point(Valuation point)
{
    Polyhedron *polyhedron = polyhedron_new(point.count);
    for (uint32_t k = 0; k < point.count; k++)
        polyhedron_fix(polyhedron, k, point.items[k]);
    return polyhedron;
}

Inequalities polyhedron_inequalities(const Polyhedron *polyhedron)
{
    size_t dimensions = polyhedron_dimensions(polyhedron);
    Inequalities all = {0};
    Faces faces = faces_of(polyhedron);
    for (ppl_const_Constraint_t face; next_face(&faces, &face);) {
        int type = checked(ppl_Constraint_type(face));
        Valuation numbers = valuation_new(dimensions + 1);
        for (size_t k = 0; k <= dimensions; k++) {
            checked(k < dimensions ? ppl_Constraint_coefficient(face, k, coefficient_slot(0))
                                   : ppl_Constraint_inhomogeneous_term(face, coefficient_slot(0)));
            checked(ppl_Coefficient_to_mpz_t(coefficient_slot(0), mpq_numref(numbers.items[k])));
        }
        PUSH(all, (Inequality){numbers, type == PPL_CONSTRAINT_TYPE_GREATER_THAN});
        if (type != PPL_CONSTRAINT_TYPE_EQUAL)
            continue;
        numbers = valuation_copy(numbers);
        for (size_t k = 0; k <= dimensions; k++)
            mpq_neg(numbers.items[k], numbers.items[k]);
        PUSH(all, (Inequality){numbers, false});
    }
    return all;
}

static void read_slots(mpq_t value)
{
    checked(ppl_Coefficient_to_mpz_t(coefficient_slot(0), mpq_numref(value)));
    checked(ppl_Coefficient_to_mpz_t(coefficient_slot(1), mpq_denref(value)));
    mpq_canonicalize(value);
}

Extreme polyhedron_extreme(const Polyhedron *polyhedron, uint32_t dimension, bool greatest, mpq_t value)
{
    Term term = {dimension, whole_number(1)};
    ppl_Linear_Expression_t expression = expression_of((Linear){{&term, 1, 1}, whole_number(0)}, false, NULL);
    int reached = 0;
    bool bounded = counted((greatest ? ppl_Polyhedron_maximize : ppl_Polyhedron_minimize)(
        polyhedron, expression, coefficient_slot(0), coefficient_slot(1), &reached));
    ppl_delete_Linear_Expression(expression);
    if (!bounded)
        return EXTREME_NONE;
    read_slots(value);
    return reached ? EXTREME_REACHED : EXTREME_APPROACHED;
}

static void pick_coordinate(const Polyhedron *polyhedron, uint32_t dimension, bool inner, mpq_t value)
{
    mpq_t low;
    mpq_t high;
    mpq_inits(low, high, NULL);
    Extreme below = polyhedron_extreme(polyhedron, dimension, false, low);
    Extreme above = polyhedron_extreme(polyhedron, dimension, true, high);
    if (below == EXTREME_NONE) {
        /* Zero, or else a whole number a little below the greatest value. */
        mpq_set_si(low, -1, 1);
        if (above != EXTREME_NONE && mpq_sgn(high) <= 0) {
            mpz_fdiv_q(mpq_numref(low), mpq_numref(high), mpq_denref(high));
            mpz_sub_ui(mpq_numref(low), mpq_numref(low), 2);
        }
    }
    if (below == EXTREME_REACHED && (!inner || (above != EXTREME_NONE && mpq_equal(low, high))))
        mpq_set(value, low);
    else
        simplest_between(value, low, above == EXTREME_NONE ? NULL : high);
    mpq_clears(low, high, NULL);
}

Valuation polyhedron_pick(const Polyhedron *polyhedron, uint32_t first, bool inner)
{
    Valuation point = valuation_new(polyhedron_dimensions(polyhedron));
    Polyhedron *rest = polyhedron_copy(polyhedron);
    for (size_t k = 0; k < point.count; k++) {
        uint32_t dimension = (uint32_t)((first + k) % point.count);
        pick_coordinate(rest, dimension, inner, point.items[dimension]);
        polyhedron_fix(rest, dimension, point.items[dimension]);
    }
    polyhedron_free(rest);
    return point;
}

Valuations polyhedron_corners(const Polyhedron *polyhedron)
{
    ppl_const_Generator_System_t system;
    ppl_Generator_System_const_iterator_t at;
    ppl_Generator_System_const_iterator_t end;
    counted(ppl_Polyhedron_get_minimized_generators(polyhedron, &system));
    checked(ppl_new_Generator_System_const_iterator(&at));
    checked(ppl_new_Generator_System_const_iterator(&end));
    checked(ppl_Generator_System_begin(system, at));
    checked(ppl_Generator_System_end(system, end));
    Valuations corners = {0};
    for (; !checked(ppl_Generator_System_const_iterator_equal_test(at, end));
         checked(ppl_Generator_System_const_iterator_increment(at))) {
        ppl_const_Generator_t generator;
        checked(ppl_Generator_System_const_iterator_dereference(at, &generator));
        if (checked(ppl_Generator_type(generator)) != PPL_GENERATOR_TYPE_POINT)
            continue;
        Valuation corner = valuation_new(polyhedron_dimensions(polyhedron));
        checked(ppl_Generator_divisor(generator, coefficient_slot(1)));
        for (size_t k = 0; k < corner.count; k++) {
            checked(ppl_Generator_coefficient(generator, k, coefficient_slot(0)));
            read_slots(corner.items[k]);
        }
        PUSH(corners, corner);
    }
    ppl_delete_Generator_System_const_iterator(at);
    ppl_delete_Generator_System_const_iterator(end);
    return corners;
}
