/* What the files that call the Parma Polyhedra Library share. */
#ifndef POLYHEDRA_PPL_H
#define POLYHEDRA_PPL_H

#include "timed/polyhedra/polyhedron.h"

#include <ppl_c.h>

/* Passes on a call's result, unless that is an error. */
int checked(int result);

/* The same for a call that counts as work. */
int counted(int result);

/* The library's own number for this value. Good until the next call. */
ppl_const_Coefficient_t coefficient_of(const mpz_t value);

/* To be filled by the library, and then read. Slots 0 and 1 are apart. */
ppl_Coefficient_t coefficient_slot(unsigned slot);

/* `linear` times the least number that makes it whole, which goes to `scale` if that is not null. */
ppl_Linear_Expression_t expression_of(Linear linear, bool negated, mpz_t scale);

/* Both take over the expression. */
ppl_Constraint_t constraint_of(ppl_Linear_Expression_t expression, Relation relation);
void add_constraint(Polyhedron *polyhedron, ppl_Linear_Expression_t expression, Relation relation);

typedef struct {
    ppl_Constraint_System_const_iterator_t at, end;
    bool started;
} Faces;

/* The minimal constraints, one by one. The polyhedron must not be used until the last has been passed. */
Faces faces_of(const Polyhedron *polyhedron);
bool next_face(Faces *faces, ppl_const_Constraint_t *face);

#endif
