/* Interned sets and renamings of gates. */
#ifndef LOTOS_GATES_H
#define LOTOS_GATES_H

#include "lotos-frontend/syntax/gate.h"
#include "support/tables/tuples.h"

typedef uint32_t GateSet;
typedef uint32_t Renaming;

enum { NO_GATES = 0, SAME_GATES = 0 };
#define ALL_GATES NONE

typedef struct {
    Tuples sets;      /* sorted */
    Tuples renamings; /* the gates that change, sorted, and then what each becomes */
    Tuples questions; /* what gates_compose was asked */
    Numbers answers;
    Numbers from, to; /* scratch */
} Gates;

void gates_init(Gates *gates);
void gates_free(Gates *gates);

/* Sorts `members`. */
GateSet gate_set(Gates *gates, Numbers *members);

/* The same, for the gates on which a behaviour may act. That need not be exact, so a large one is rounded up to one
   of a few sets, which keeps the alphabets of a long text from taking quadratic space. */
GateSet gate_alphabet(Gates *gates, Numbers *members);

void gate_set_append(const Gates *gates, GateSet set, Numbers *members);
bool gate_set_has(const Gates *gates, GateSet set, Gate gate);

/* Whether a parallel operator with this set makes its operands take the gate together. */
static inline bool gates_synchronise(const Gates *gates, GateSet set, Gate gate)
{
    return gate == GATE_EXIT || (gate_is_visible(gate) && (set == ALL_GATES || gate_set_has(gates, set, gate)));
}

/* Builds a renaming: the gates are added in increasing order. */
void renaming_add(Gates *gates, Gate from, Gate to);
Renaming renaming_finish(Gates *gates);

Gate gates_rename(const Gates *gates, Renaming renaming, Gate gate);

/* `inner` and then `outer`, on the alphabet alone, so that renamings which differ only in unused gates are equal. */
Renaming gates_compose(Gates *gates, Renaming outer, Renaming inner, GateSet alphabet);

#endif
