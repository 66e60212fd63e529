#include "timed/polyhedra/ppl.h"

#include <stdlib.h>

enum { CHECK_MEMORY_EVERY = 256, RESERVE_BYTES = 4 << 20 };

static uint64_t work;
static ppl_Coefficient_t slots[3];

/* Given back when memory runs out, so that the report can be written. */
static void *reserve;

static _Noreturn void run_out(void)
{
    free(reserve);
    reserve = NULL;
    memory_refused();
}

/* The library has made numbers before these are set, so they must go with malloc. */
static void *reallocate_limbs(void *block, size_t before, size_t bytes)
{
    (void)before;
    block = realloc(block, bytes);
    if (!block)
        run_out();
    return block;
}

static void *allocate_limbs(size_t bytes)
{
    return reallocate_limbs(NULL, 0, bytes);
}

int checked(int result)
{
    if (result == PPL_ERROR_OUT_OF_MEMORY)
        run_out();
    if (result < 0)
        fail(STATUS_ERROR, "the polyhedra library reports its error %d", result);
    return result;
}

int counted(int result)
{
    if (++work % CHECK_MEMORY_EVERY == 0)
        memory_check_process();
    return checked(result);
}

void polyhedra_start(void)
{
    mp_set_memory_functions(allocate_limbs, reallocate_limbs, NULL);
    checked(ppl_initialize());
    checked(ppl_restore_pre_PPL_rounding());
    for (size_t k = 0; k < COUNT_OF(slots); k++)
        checked(ppl_new_Coefficient(&slots[k]));
    reserve = malloc(RESERVE_BYTES);
}

uint64_t polyhedra_work(void)
{
    return work;
}

ppl_const_Coefficient_t coefficient_of(const mpz_t value)
{
    checked(ppl_assign_Coefficient_from_mpz_t(slots[2], (mpz_ptr)value));
    return slots[2];
}

ppl_Coefficient_t coefficient_slot(unsigned slot)
{
    return slots[slot];
}

static ppl_const_Coefficient_t scaled(Fraction fraction, const mpz_t multiple, mpz_t scratch)
{
    mpz_divexact_ui(scratch, multiple, (unsigned long)fraction.denominator);
    mpz_mul_si(scratch, scratch, fraction.numerator);
    return coefficient_of(scratch);
}

ppl_Linear_Expression_t expression_of(Linear linear, bool negated, mpz_t scale)
{
    mpz_t multiple;
    mpz_t scratch;
    mpz_init_set_si(multiple, linear.constant.denominator);
    mpz_init(scratch);
    FOR_EACH(const Term, term, linear.terms)
        mpz_lcm_ui(multiple, multiple, (unsigned long)term->factor.denominator);
    if (scale)
        mpz_set(scale, multiple);
    if (negated)
        mpz_neg(multiple, multiple);
    ppl_Linear_Expression_t expression;
    checked(ppl_new_Linear_Expression(&expression));
    FOR_EACH(const Term, term, linear.terms)
        checked(
            ppl_Linear_Expression_add_to_coefficient(expression, term->real, scaled(term->factor, multiple, scratch)));
    checked(ppl_Linear_Expression_add_to_inhomogeneous(expression, scaled(linear.constant, multiple, scratch)));
    mpz_clears(multiple, scratch, NULL);
    return expression;
}

ppl_Constraint_t constraint_of(ppl_Linear_Expression_t expression, Relation relation)
{
    static const enum ppl_enum_Constraint_Type types[] = {
        [RELATION_LESS] = PPL_CONSTRAINT_TYPE_LESS_THAN,
        [RELATION_AT_MOST] = PPL_CONSTRAINT_TYPE_LESS_OR_EQUAL,
        [RELATION_EQUAL] = PPL_CONSTRAINT_TYPE_EQUAL,
        [RELATION_AT_LEAST] = PPL_CONSTRAINT_TYPE_GREATER_OR_EQUAL,
        [RELATION_GREATER] = PPL_CONSTRAINT_TYPE_GREATER_THAN,
    };
    ppl_Constraint_t constraint;
    checked(ppl_new_Constraint(&constraint, expression, types[relation]));
    ppl_delete_Linear_Expression(expression);
    return constraint;
}

void add_constraint(Polyhedron *polyhedron, ppl_Linear_Expression_t expression, Relation relation)
{
    ppl_Constraint_t constraint = constraint_of(expression, relation);
    counted(ppl_Polyhedron_add_constraint(polyhedron, constraint));
    ppl_delete_Constraint(constraint);
}

Faces faces_of(const Polyhedron *polyhedron)
{
    ppl_const_Constraint_System_t system;
    Faces faces = {0};
    counted(ppl_Polyhedron_get_minimized_constraints(polyhedron, &system));
    checked(ppl_new_Constraint_System_const_iterator(&faces.at));
    checked(ppl_new_Constraint_System_const_iterator(&faces.end));
    checked(ppl_Constraint_System_begin(system, faces.at));
    checked(ppl_Constraint_System_end(system, faces.end));
    return faces;
}

bool next_face(Faces *faces, ppl_const_Constraint_t *face)
{
    if (faces->started)
        checked(ppl_Constraint_System_const_iterator_increment(faces->at));
    faces->started = true;
    if (checked(ppl_Constraint_System_const_iterator_equal_test(faces->at, faces->end))) {
        ppl_delete_Constraint_System_const_iterator(faces->at);
        ppl_delete_Constraint_System_const_iterator(faces->end);
        return false;
    }
    checked(ppl_Constraint_System_const_iterator_dereference(faces->at, face));
    return true;
}
