/* Starting a behaviour: unfolding its instantiations and operators, down to the processes that wait to act. */
#ifndef LOTOS_START_H
#define LOTOS_START_H

#include "lotos-frontend/behaviour/terms.h"

/* What is left to do once the operand at hand has started. */
typedef struct {
    CodeId code;
    TermId left; /* of a parallel operator, once it is known; else NONE */
} Unfinished;

typedef struct {
    Terms *terms;
    VECTOR(Unfinished) stack;
    bool *unfolding; /* by process */
} Starter;

void starter_init(Starter *starter, Terms *terms);
void starter_free(Starter *starter);

/* A process that instantiates itself before it acts is left there, as the closure of a call. */
TermId start_code(Starter *starter, CodeId id);

TermId start_closure(Starter *starter, TermId closure);

#endif
