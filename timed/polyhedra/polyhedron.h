/* Convex polyhedra with strict and weak faces, exactly, through the Parma Polyhedra Library.

   The variables of a Linear are dimensions here. Where two polyhedra meet, the second may have fewer dimensions, unless
   it is said otherwise. */
#ifndef POLYHEDRA_POLYHEDRON_H
#define POLYHEDRA_POLYHEDRON_H

#include "timed/automata/linear.h"

#include <gmp.h>

typedef struct ppl_Polyhedron_tag Polyhedron;
typedef VECTOR(Polyhedron *) Polyhedra;

/* A point, or the factors of a constraint. */
typedef struct {
    mpq_t *items;
    size_t count;
} Valuation;

/* Of zeros. */
Valuation valuation_new(size_t count);
Valuation valuation_copy(Valuation valuation);
void valuation_free(Valuation valuation);

void fraction_to_rational(mpq_t rational, Fraction fraction);
void linear_value(mpq_t value, Linear linear, Valuation point);

/* factors . x + constant >= 0, or > 0. The numbers are whole, and the last is the constant. */
typedef struct {
    Valuation numbers;
    bool strict;
} Inequality;

typedef VECTOR(Inequality) Inequalities;

void inequalities_free(Inequalities *inequalities);

/* Before any rational is made. */
void polyhedra_start(void);

/* How many operations have been done: a measure of time that is the same on every machine. */
uint64_t polyhedra_work(void);

/* The whole space. */
Polyhedron *polyhedron_new(size_t dimensions);
Polyhedron *polyhedron_of_point(Valuation point);
Polyhedron *polyhedron_copy(const Polyhedron *polyhedron);
void polyhedron_free(Polyhedron *polyhedron);

size_t polyhedron_dimensions(const Polyhedron *polyhedron);
size_t polyhedron_freedom(const Polyhedron *polyhedron); /* the dimensions of its affine hull */
bool polyhedron_is_empty(const Polyhedron *polyhedron);

/* Of equal dimensions. */
bool polyhedron_contains(const Polyhedron *outer, const Polyhedron *inner);

bool polyhedron_meets(const Polyhedron *one, const Polyhedron *other);

/* Both speak of `linear relation 0`, with any relation but "unequal". */
bool polyhedron_entails(const Polyhedron *polyhedron, Linear linear, Relation relation);
void polyhedron_constrain(Polyhedron *polyhedron, Linear linear, Relation relation);

void polyhedron_add_inequality(Polyhedron *polyhedron, const Inequality *inequality);
void polyhedron_fix(Polyhedron *polyhedron, uint32_t dimension, const mpq_t value);
void polyhedron_intersect(Polyhedron *polyhedron, const Polyhedron *other);

/* Adds disjoint pieces that make up the difference. None is empty. */
void polyhedron_subtract(const Polyhedron *polyhedron, const Polyhedron *other, Polyhedra *pieces);

/* Of equal dimensions. The second changes nothing, and gives false, unless the union is convex. */
void polyhedron_hull(Polyhedron *polyhedron, const Polyhedron *other);
bool polyhedron_unite(Polyhedron *polyhedron, const Polyhedron *other);

void polyhedron_close(Polyhedron *polyhedron);

/* Adds all that lies in this direction from it, or in the opposite one. */
void polyhedron_extend(Polyhedron *polyhedron, Linear direction, bool backwards);

void polyhedron_forget(Polyhedron *polyhedron, uint32_t dimension);

/* The image of an assignment, or with `backwards` its inverse image. */
void polyhedron_assign(Polyhedron *polyhedron, uint32_t dimension, Linear value, bool backwards);

/* New dimensions are free; the others are projected away. */
void polyhedron_resize(Polyhedron *polyhedron, size_t dimensions);

/* Keeps the first `kept` dimensions, and after them has a copy of each of the sources. */
void polyhedron_select(Polyhedron *polyhedron, size_t kept, const Numbers *sources);

/* None is redundant; an equation gives two. */
Inequalities polyhedron_inequalities(const Polyhedron *polyhedron);

typedef enum { EXTREME_NONE, EXTREME_APPROACHED, EXTREME_REACHED } Extreme;

/* The least or greatest value in a dimension. */
Extreme polyhedron_extreme(const Polyhedron *polyhedron, uint32_t dimension, bool greatest, mpq_t value);

/* A point with simple coordinates, of which that of `first` is chosen first. They are the least there are, or with
   `inner` lie off the boundary where they can. */
Valuation polyhedron_pick(const Polyhedron *polyhedron, uint32_t first, bool inner);

typedef VECTOR(Valuation) Valuations;

/* The vertices of a closed and bounded polyhedron. */
Valuations polyhedron_corners(const Polyhedron *polyhedron);
void valuations_free(Valuations *valuations);

#endif
