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

Linear read_term(Reading *reading, Model *model);

/* RELATION_NONE if none stands here. */
Relation take_relation(Reading *reading);

/* Adds the variables of all its atoms. */
void add_formula_variables(Numbers *variables, const Formula *formula);

#endif
