/* Parametric TCTL: how its formulas are read, and what its operators have in common. */
#ifndef PARAMETRIC_TCTL_H
#define PARAMETRIC_TCTL_H

#include "timed/automata/atoms.h"
#include "timed/polyhedra/dynamics.h"

/* The detail of a temporal operator; a null one has no bound. */
typedef struct {
    EventId event;     /* of a step; NONE for an internal one */
    Expression *bound; /* on the time variable, or null */
} Timing;

Logic tctl_logic(Model *model);

/* Of the project's kind or IMITATOR's. */
void add_tctl_file(Properties *properties, const Source *source);

static inline const Expression *time_bound_of(const Formula *formula)
{
    return formula->detail ? ((const Timing *)formula->detail)->bound : NULL;
}

bool is_step(const Formula *formula);
bool is_until(const Formula *formula); /* EU, AW, EF or AG */

static inline bool is_temporal(const Formula *formula)
{
    return is_step(formula) || is_until(formula);
}

/* AW, AG and [a]. Each is decided as the negation of its existential dual. */
bool is_universal(const Formula *formula);

/* What the existential form of an until asks of a site: to stay in `safe` until `goal`, which is a part of that. */
typedef struct {
    Region safe, goal;
} Errand;

/* The regions are where the operands hold; of EF and AG, both are the one operand's. */
Errand errand_of(const Formula *until, const Region *universe, const Region *left, const Region *right);
void errand_free(Errand *errand);

#endif
