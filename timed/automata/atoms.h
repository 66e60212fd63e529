/* The atoms of TCTL and fWLTL, on a .ta or IMITATOR model: locations, labels and linear comparisons. An atom's detail
   is an Expression. Its variables are the model's, then the time, and then those that the formulas freeze. */
#ifndef AUTOMATA_ATOMS_H
#define AUTOMATA_ATOMS_H

#include "ebbttl/properties.h"
#include "timed/automata/model.h"

static inline RealId time_variable(const Model *model)
{
    return (RealId)model->reals.count;
}

static inline RealId frozen_variable(const Model *model, const Variable *variable)
{
    return time_variable(model) + 1 + variable->index;
}

const Formula *read_model_atom(Reading *reading, void *model);

/* Of an atom's condition, which otherwise speaks of locations. */
static inline bool is_comparison(const Expression *atom)
{
    return atom->kind == EXPRESSION_LINEAR || atom->kind == EXPRESSION_ALL;
}

Linear read_term(Reading *reading, Model *model);

/* Null if it has more than atoms, `not`, `and`, `or` and `=>`. */
Expression *condition_of_formula(Model *model, const Formula *formula);

/* If the formula is an implication, perhaps under AG, G or freeze: the same with its premiss denied in its place. Where
   that holds, the formula is vacuous. Otherwise null. */
const Formula *premiss_denied(Arena *arena, const Formula *formula, const Formula **premiss);

/* Adds the variables of all its atoms. */
void add_formula_variables(Numbers *variables, const Formula *formula);

#endif
