/* Receptiveness, after Yamane's definitions 7 and 8. */
#ifndef REFINEMENT_RECEPTIVE_H
#define REFINEMENT_RECEPTIVE_H

#include "timed/exploration/reach.h"

bool check_receptive(Model *model, Effort *effort, const Operand *operand, Teller teller);

#endif
