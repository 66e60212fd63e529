/* A set of values of the parameters, in words and in SMT-LIB. */
#ifndef PARAMETRIC_WORDING_H
#define PARAMETRIC_WORDING_H

#include "timed/automata/model.h"
#include "timed/polyhedra/region.h"

/* The parameters that are not set. The regions here have a dimension for each. */
typedef struct {
    const Model *model;
    Numbers reals;
    Region allowed; /* what goes without saying */
} Parameters;

Parameters parameters_of(Model *model);
void parameters_free(Parameters *parameters);

/* From a region with the dimensions of the model. */
Region parameter_region(const Parameters *parameters, const Region *values);

typedef struct {
    const char *text, *smtlib;
} Wording;

Wording wording_of(Arena *arena, const Parameters *parameters, const Region *values);

static inline const char *parameter_name(const Parameters *parameters, size_t index)
{
    return parameters->model->reals.items[parameters->reals.items[index]].name;
}

#endif
