/* Which variables may still be read before they are next assigned. Forgetting the others lets searches end that would
   otherwise follow an idle clock for ever. */
#ifndef POLYHEDRA_LIVENESS_H
#define POLYHEDRA_LIVENESS_H

#include "timed/automata/model.h"

typedef struct Liveness Liveness;

/* Parameters and the `observed` are always live. */
Liveness *liveness_new(const Model *model, const Numbers *observed);
void liveness_free(Liveness *liveness);

bool is_live(const Liveness *liveness, const uint32_t *locations, RealId real);

/* Whether a condition or an assignment of the model reads it anywhere. */
bool is_read_by_model(const Liveness *liveness, RealId real);

#endif
