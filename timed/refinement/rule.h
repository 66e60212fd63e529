/* The assume-guarantee rule, as docs/timed-automata.md states and proves it. Where it does not apply, the direct check
   gives the verdict. */
#ifndef REFINEMENT_RULE_H
#define REFINEMENT_RULE_H

#include "timed/exploration/reach.h"

bool check_by_rule(Model *model, Effort *effort, const Operand *left, const Operand *right, Teller teller);

#endif
