/* The ways in which an evaluation ends the job. Each names the call, with its values, and the place that made it. */
#ifndef LOTOS_FAULTS_H
#define LOTOS_FAULTS_H

#include "lotos-frontend/data/rewriter/machine.h"

typedef struct {
    OperationId operation;
    const Value *arguments;
    uint32_t site; /* NONE for the one that was asked for */
} Call;

_Noreturn void fault_no_equation(const Machine *machine, Call call);
_Noreturn void fault_no_end(const Machine *machine, Call call);

/* `what` is, say, "divides by zero". */
_Noreturn void fault_in_arithmetic(const Machine *machine, Call call, const char *what);

#endif
