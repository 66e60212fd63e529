/* Evaluation: equations rewrite from left to right, arguments first, on a stack of the machine's own.
   A call that no equation matches is an error, and one that does not end reaches a limit; both end the job. */
#ifndef LOTOS_MACHINE_H
#define LOTOS_MACHINE_H

#include "lotos-frontend/data/rewriter/bytecode.h"

enum { DEFAULT_MAX_REWRITES = 1000000000 };

/* So that a loop ends before memory does, a new term or a word of the stack's depth counts as this many rewrites. */
enum { REWRITES_PER_TERM = 25, REWRITES_PER_STACK_WORD = 5 };

/* What all threads share. */
typedef struct {
    Values values;
    Bytecode bytecode;
    Numbers constants;     /* by operation, or NONE */
    uint64_t max_rewrites; /* for one evaluation */
} Rewriter;

/* One thread's own. With only its rewriter set, it is ready. */
typedef struct {
    Rewriter *rewriter;
    Numbers stack;
    const Span *asked; /* what is being evaluated */
} Machine;

Rewriter *rewriter_new(Algebra *algebra, uint64_t max_rewrites);
void rewriter_free(Rewriter *rewriter);
void machine_free(Machine *machine);

Value machine_run(Machine *machine, Expression *expression, const Value *variables);

/* `variables` is by slot. */
static inline Value evaluate(Machine *machine, Expression *expression, const Value *variables)
{
    const Routine *routine = &machine->rewriter->bytecode.routines.items[expression->routine];
    if (routine->entry != NONE)
        return machine_run(machine, expression, variables);
    return routine->constant != NONE ? routine->constant : variables[expression->slot];
}

/* A constructor on values. */
Value machine_construct(Machine *machine, OperationId operation, const Value *arguments, Span asked);

#endif
