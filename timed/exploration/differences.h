/* Brings the linear comparisons of a .ta model into the form that zones need, and refuses what they cannot express. */
#ifndef EXPLORATION_DIFFERENCES_H
#define EXPLORATION_DIFFERENCES_H

#include "timed/automata/model.h"

/* Both raise the model's scale, so they come before any composition. */
void model_to_differences(Model *model);
void query_to_differences(Model *model, Expression *query);

#endif
