/* Code for expressions: constants are folded, and a part that stands twice is computed once. */
#ifndef LOTOS_EMITTER_H
#define LOTOS_EMITTER_H

#include "lotos-frontend/data/rewriter/bytecode.h"

/* Where a value is: in a slot, or known. */
typedef struct {
    bool constant;
    uint32_t number;
} Operand;

/* For one straight run of code. */
typedef struct {
    Bytecode *bytecode;
    const Slot *slot_of; /* by variable */
    Slot next;           /* the first free slot */
    Tuples computed;
    Numbers results; /* the slot of each that was computed */
    VECTOR(Operand) stack;
    Numbers key;
} Emitter;

void emitter_free(Emitter *emitter);

void emit_words(Bytecode *bytecode, const uint32_t *words, size_t count);
#define EMIT(bytecode, ...) \
    emit_words(bytecode, (const uint32_t[]){__VA_ARGS__}, sizeof((const uint32_t[]){__VA_ARGS__}) / sizeof(uint32_t))

/* Notes that a frame reaches to this slot. */
void need_slots(Bytecode *bytecode, Slot end);

Operand emit_value(Emitter *emitter, Expression *expression);
void emit_return(Emitter *emitter, Expression *expression);

/* Emits a jump that is taken if the two differ. The last word emitted is its target. */
void emit_unless_equal(Emitter *emitter, Operand a, Operand b);

/* The code that tries an operation's equations in turn. */
void emit_equations(Bytecode *bytecode, OperationId id);

#endif
