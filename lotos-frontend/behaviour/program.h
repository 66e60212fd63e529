/* A specification, compiled: every name is a number, and the operators are down to a few.

   ISO 8807 renames an action after the behaviour has made it. So instantiation, `hide`, and `choice` and `par` over
   gates are all CODE_RENAME, and one piece of code serves every instance of a process. */
#ifndef LOTOS_PROGRAM_H
#define LOTOS_PROGRAM_H

#include "lotos-frontend/behaviour/gates.h"
#include "lotos-frontend/syntax/tree.h"
#include "support/tables/components.h"

typedef uint32_t CodeId;

typedef enum {
    CODE_STOP,
    CODE_ACTION,   /* gate, body; `exit` is an action at GATE_EXIT, before `stop` */
    CODE_CHOICE,   /* branches */
    CODE_PARALLEL, /* left, together, body */
    CODE_ENABLE,   /* left, body */
    CODE_DISABLE,  /* left, body */
    CODE_RENAME,   /* renaming, body */
    CODE_CALL,     /* process, with its own formal gates */
} CodeKind;

typedef struct {
    CodeKind kind;
    union {
        Gate gate;
        GateSet together;
        Renaming renaming;
        uint32_t process;
    };
    CodeId left, body; /* NONE where there is none */
    Numbers branches;
    GateSet alphabet; /* the gates at which it may ever act */
    bool spawns;      /* an operator whose operand can start it anew, so that it may nest without bound */
    Span span;
} Code;

typedef struct {
    Arena arena;
    VECTOR(Code) codes; /* each after its operands */
    Processes processes;
    const Process *root; /* its formal gates are the visible ones */
    Gates gates;
    Strings hidden_names;
    Gate enabling; /* the hidden gate of the step that `>>` takes */
} Program;

static inline const Code *code_at(const Program *program, CodeId code)
{
    return &program->codes.items[code];
}

static inline CodeId body_of(const Program *program, uint32_t process)
{
    return program->processes.items[process]->body->code;
}

/* Adds the operands of a piece of code, or for a call the body of its process. */
void code_successors(const Program *program, CodeId id, Numbers *successors);

/* How many places there are at which a behaviour that starts at `start` can rest, counted up to about `most`. */
uint32_t count_control_points(const Program *program, CodeId start, uint32_t most);

/* Sets `spawns` wherever it holds. */
void mark_spawning(Program *program);

void program_free(Program *program);

#endif
