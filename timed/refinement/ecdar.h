/* ECDAR's queries on specifications: David, Larsen, Legay, Nyman and Wąsowski, "Timed I/O Automata". */
#ifndef REFINEMENT_ECDAR_H
#define REFINEMENT_ECDAR_H

#include "timed/exploration/reach.h"

bool check_determinism(Model *model, Effort *effort, const Operand *operand, Teller teller);
bool check_consistency(Model *model, Effort *effort, const Operand *operand, Teller teller);
bool check_refinement(Model *model, Effort *effort, const Operand *left, const Operand *right, Teller teller);

#endif
