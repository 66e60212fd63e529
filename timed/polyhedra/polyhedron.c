/* The operations on polyhedra as sets. */
#include "timed/polyhedra/ppl.h"

Polyhedron *polyhedron_new(size_t dimensions)
{
    Polyhedron *polyhedron;
    counted(ppl_new_NNC_Polyhedron_from_space_dimension(&polyhedron, dimensions, 0));
    return polyhedron;
}

Polyhedron *polyhedron_copy(const Polyhedron *polyhedron)
{
    Polyhedron *copy;
    counted(ppl_new_NNC_Polyhedron_from_NNC_Polyhedron(&copy, polyhedron));
    return copy;
}

void polyhedron_free(Polyhedron *polyhedron)
{
    if (polyhedron)
        ppl_delete_Polyhedron(polyhedron);
}

size_t polyhedron_dimensions(const Polyhedron *polyhedron)
{
    ppl_dimension_type dimensions;
    checked(ppl_Polyhedron_space_dimension(polyhedron, &dimensions));
    return dimensions;
}

size_t polyhedron_freedom(const Polyhedron *polyhedron)
{
    ppl_dimension_type dimensions;
    counted(ppl_Polyhedron_affine_dimension(polyhedron, &dimensions));
    return dimensions;
}

bool polyhedron_is_empty(const Polyhedron *polyhedron)
{
    return counted(ppl_Polyhedron_is_empty(polyhedron));
}

bool polyhedron_contains(const Polyhedron *outer, const Polyhedron *inner)
{
    return counted(ppl_Polyhedron_contains_Polyhedron(outer, inner));
}

bool polyhedron_meets(const Polyhedron *one, const Polyhedron *other)
{
    Polyhedron *both = polyhedron_copy(one);
    polyhedron_intersect(both, other);
    bool meets = !polyhedron_is_empty(both);
    polyhedron_free(both);
    return meets;
}

static unsigned relation_with(const Polyhedron *polyhedron, ppl_const_Constraint_t constraint)
{
    return (unsigned)counted(ppl_Polyhedron_relation_with_Constraint(polyhedron, constraint));
}

bool polyhedron_entails(const Polyhedron *polyhedron, Linear linear, Relation relation)
{
    ppl_Constraint_t constraint = constraint_of(expression_of(linear, false, NULL), relation);
    bool entails = relation_with(polyhedron, constraint) & PPL_POLY_CON_RELATION_IS_INCLUDED;
    ppl_delete_Constraint(constraint);
    return entails;
}

void polyhedron_constrain(Polyhedron *polyhedron, Linear linear, Relation relation)
{
    add_constraint(polyhedron, expression_of(linear, false, NULL), relation);
}

void polyhedron_intersect(Polyhedron *polyhedron, const Polyhedron *other)
{
    ppl_const_Constraint_System_t system;
    checked(ppl_Polyhedron_get_constraints(other, &system));
    counted(ppl_Polyhedron_add_constraints(polyhedron, system));
}

static void add_beyond(const Polyhedron *rest, ppl_const_Constraint_t face, Relation relation, Polyhedra *pieces)
{
    ppl_Linear_Expression_t expression;
    checked(ppl_new_Linear_Expression_from_Constraint(&expression, face));
    Polyhedron *piece = polyhedron_copy(rest);
    add_constraint(piece, expression, relation);
    if (polyhedron_is_empty(piece))
        polyhedron_free(piece);
    else
        PUSH(*pieces, piece);
}

void polyhedron_subtract(const Polyhedron *polyhedron, const Polyhedron *other, Polyhedra *pieces)
{
    Polyhedron *rest = polyhedron_copy(polyhedron);
    Faces faces = faces_of(other);
    for (ppl_const_Constraint_t face; next_face(&faces, &face);) {
        if (relation_with(rest, face) & PPL_POLY_CON_RELATION_IS_INCLUDED)
            continue;
        int type = checked(ppl_Constraint_type(face));
        add_beyond(rest, face, type == PPL_CONSTRAINT_TYPE_GREATER_THAN ? RELATION_AT_MOST : RELATION_LESS, pieces);
        if (type == PPL_CONSTRAINT_TYPE_EQUAL)
            add_beyond(rest, face, RELATION_GREATER, pieces);
        counted(ppl_Polyhedron_add_constraint(rest, face));
    }
    polyhedron_free(rest);
}

void polyhedron_hull(Polyhedron *polyhedron, const Polyhedron *other)
{
    counted(ppl_Polyhedron_upper_bound_assign(polyhedron, other));
}

/* Whether some face of `one` keeps `other` at a distance, which is quick to see. */
static bool lies_apart(const Polyhedron *one, const Polyhedron *other)
{
    bool apart = false;
    Faces faces = faces_of(one);
    for (ppl_const_Constraint_t face; next_face(&faces, &face);) {
        if (apart || !(relation_with(other, face) & PPL_POLY_CON_RELATION_IS_DISJOINT))
            continue;
        ppl_Linear_Expression_t expression;
        checked(ppl_new_Linear_Expression_from_Constraint(&expression, face));
        int reached;
        mpz_t highest;
        mpz_init(highest);
        if (checked(ppl_Polyhedron_maximize(other, expression, coefficient_slot(0), coefficient_slot(1), &reached)))
            checked(ppl_Coefficient_to_mpz_t(coefficient_slot(0), highest));
        apart = mpz_sgn(highest) < 0;
        mpz_clear(highest);
        ppl_delete_Linear_Expression(expression);
    }
    return apart;
}

bool polyhedron_unite(Polyhedron *polyhedron, const Polyhedron *other)
{
    if (lies_apart(polyhedron, other))
        return false;
    Polyhedron *hull = polyhedron_copy(polyhedron);
    bool convex = counted(ppl_Polyhedron_upper_bound_assign_if_exact(hull, other));
    /* A hull that is too large would change a verdict, so the library's quick test is confirmed by the definition. */
    Polyhedra added = {0};
    if (convex)
        polyhedron_subtract(hull, polyhedron, &added);
    FOR_EACH(Polyhedron *, piece, added) {
        convex = convex && polyhedron_contains(other, *piece);
        polyhedron_free(*piece);
    }
    release(added.items);
    if (convex)
        checked(ppl_assign_NNC_Polyhedron_from_NNC_Polyhedron(polyhedron, hull));
    polyhedron_free(hull);
    return convex;
}

void polyhedron_close(Polyhedron *polyhedron)
{
    counted(ppl_Polyhedron_topological_closure_assign(polyhedron));
}

void polyhedron_extend(Polyhedron *polyhedron, Linear direction, bool backwards)
{
    if (direction.terms.count == 0 || polyhedron_is_empty(polyhedron))
        return;
    ppl_Linear_Expression_t expression = expression_of(direction, backwards, NULL);
    ppl_Generator_t ray;
    checked(ppl_new_Generator(&ray, expression, PPL_GENERATOR_TYPE_RAY, coefficient_slot(0)));
    counted(ppl_Polyhedron_add_generator(polyhedron, ray));
    ppl_delete_Generator(ray);
    ppl_delete_Linear_Expression(expression);
}

void polyhedron_forget(Polyhedron *polyhedron, uint32_t dimension)
{
    counted(ppl_Polyhedron_unconstrain_space_dimension(polyhedron, dimension));
}

void polyhedron_assign(Polyhedron *polyhedron, uint32_t dimension, Linear value, bool backwards)
{
    mpz_t scale;
    mpz_init(scale);
    ppl_Linear_Expression_t expression = expression_of(value, false, scale);
    counted((backwards ? ppl_Polyhedron_affine_preimage
                       : ppl_Polyhedron_affine_image)(polyhedron, dimension, expression, coefficient_of(scale)));
    ppl_delete_Linear_Expression(expression);
    mpz_clear(scale);
}

void polyhedron_resize(Polyhedron *polyhedron, size_t dimensions)
{
    size_t before = polyhedron_dimensions(polyhedron);
    counted(dimensions < before ? ppl_Polyhedron_remove_higher_space_dimensions(polyhedron, dimensions)
                                : ppl_Polyhedron_add_space_dimensions_and_embed(polyhedron, dimensions - before));
}

void polyhedron_select(Polyhedron *polyhedron, size_t kept, const Numbers *sources)
{
    size_t before = polyhedron_dimensions(polyhedron);
    size_t staying = 0;
    while (staying < sources->count && sources->items[staying] == kept + staying)
        staying++;
    polyhedron_resize(polyhedron, before + sources->count - staying);
    for (size_t k = staying; k < sources->count; k++) {
        Term source = {sources->items[k], whole_number(1)};
        polyhedron_assign(polyhedron, (uint32_t)(before + k - staying), (Linear){{&source, 1, 1}, whole_number(0)},
                          false);
    }
    VECTOR(ppl_dimension_type) dropped = {0};
    for (size_t k = kept + staying; k < before; k++)
        PUSH(dropped, k);
    counted(ppl_Polyhedron_remove_space_dimensions(polyhedron, dropped.items, dropped.count));
    release(dropped.items);
}
