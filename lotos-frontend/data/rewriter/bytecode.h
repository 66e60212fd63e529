/* Equations and expressions, compiled for the rewriting machine.

   A routine works on a frame of slots, which starts with its arguments. No slot is written twice on the way to a
   result, so the arguments are still there for the next equation, and for the message if none applies. */
#ifndef LOTOS_BYTECODE_H
#define LOTOS_BYTECODE_H

#include "lotos-frontend/data/values.h"

/* Each is followed by the operands named. A `site` is an index of `sites`, and a `target` a place in the code. */
typedef enum {
    DO_LOAD,        /* result, value */
    DO_BUILD,       /* result, operation, count, slot... */
    DO_BUILTIN,     /* result, operation, site, builtin, slot, slot, the value false, the value true */
    DO_CALL,        /* result, operation, site, count, slot...; the new frame lies just above the result */
    DO_TAIL_CALL,   /* first free slot, operation, site, count, slot... */
    DO_SHIFT_CALL,  /* the same, where the arguments can be moved into place in order */
    DO_RECALL,      /* result, operation, target: skips to the target if the constant's value is known */
    DO_REMEMBER,    /* slot, operation */
    DO_RETURN,      /* slot */
    DO_SWITCH,      /* slot, first free slot, lowest operation, count, default target, (arity, target)...;
                       unpacks the term's arguments into the free slots */
    DO_PREDECESSOR, /* slot, result, target if it is zero */
    DO_UNLESS_SAME, /* slot, slot, target */
    DO_UNLESS_IS,   /* slot, value, target */
    DO_JUMP,        /* target */
    DO_GIVE_UP,     /* operation: no equation applies */
    DO_HALT,
} Instruction;

/* Below each frame: where its result goes back to, and the site of its call. */
enum { FRAME_HEADER = 2 };

/* An expression of a behaviour, as a routine whose arguments are the variables that it uses. */
typedef struct {
    uint32_t entry; /* NONE if it needs no code: it is the one variable, or else the constant */
    Value constant;
    uint32_t site; /* if it is just a call on variables, and enters the operation directly; else NONE */
    Numbers variables;
} Routine;

typedef struct {
    Algebra *algebra;
    Values *values;
    Arena arena;
    Numbers code;
    Numbers entries; /* by operation; NONE until it is compiled */
    Numbers wanted;  /* operations that are called, and may not be compiled yet */
    VECTOR(Span) sites;
    VECTOR(Routine) routines;
    uint32_t largest_frame;
} Bytecode;

/* The code starts with a DO_HALT. */
void bytecode_init(Bytecode *bytecode, Algebra *algebra, Values *values);
void bytecode_free(Bytecode *bytecode);

/* Both also compile every operation that they can come to call. The first sets the expression's routine. */
void compile_expression(Bytecode *bytecode, Expression *expression);
void compile_operation(Bytecode *bytecode, OperationId operation);

#endif
