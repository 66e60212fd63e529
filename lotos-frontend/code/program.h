/* A specification, compiled: every name is a number, and the operators are down to a few.

   ISO 8807 renames an action after the behaviour has made it. So instantiation, `hide`, and `choice` and `par` over
   gates are all CODE_RENAME, and one piece of code serves every instance of a process. */
#ifndef LOTOS_PROGRAM_H
#define LOTOS_PROGRAM_H

#include "lotos-frontend/code/gates.h"
#include "lotos-frontend/data/domains.h"
#include "lotos-frontend/syntax/tree.h"
#include "support/tables/components.h"

typedef uint32_t CodeId;

/* An interned, sorted list of slots. */
typedef uint32_t VariableSet;
enum { NO_VARIABLES = 0 };

typedef enum {
    CODE_STOP,
    CODE_CHOICE,   /* branches */
    CODE_PARALLEL, /* left, together, body */
    CODE_ENABLE,   /* left, body */
    CODE_DISABLE,  /* left, body */
    CODE_RENAME,   /* renaming, body */
    /* From here on, the code's source holds its expressions and variables. */
    CODE_ACTION, /* gate, body; `exit` is an action at GATE_EXIT, before `stop` */
    CODE_GUARD,  /* body */
    CODE_LET,    /* body */
    CODE_SUM,    /* body: a choice over values */
    CODE_ACCEPT, /* body */
    CODE_CALL,   /* process, with its own formal gates */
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
    bool doubles;     /* both of its operands can, so that it grows into trees of every form */
    bool dispatches;  /* guards that lead to another process, and are decided as soon as it starts */
    bool selects;     /* an action whose predicate looks at its inputs */
    VariableSet live;
    VariableSet kept; /* by an action, for its predicate and its body */
    uint32_t frame_size;
    const Behaviour *source;
    Span span;
} Code;

typedef struct {
    Arena arena;
    VECTOR(Code) codes; /* each after its operands */
    Processes processes;
    const Process *root; /* its formal gates are the visible ones */
    Gates gates;
    Tuples variable_sets;
    uint64_t digest; /* of the text, with its libraries */
    bool has_values;
    bool for_people; /* no code is shared and no variable dropped, so that a state reads as the source does */
    Algebra algebra;
    Rewriter *rewriter;
    Domains *domains;
    Expression *query;
    Strings hidden_names;
    Gate enabling; /* the hidden gate of the step that `>>` takes */
} Program;

static inline const Code *code_at(const Program *program, CodeId code)
{
    return &program->codes.items[code];
}

static inline bool code_has_values(const Code *code)
{
    return code->kind >= CODE_ACTION;
}

static inline CodeId body_of(const Program *program, uint32_t process)
{
    return program->processes.items[process]->body->code;
}

/* Adds the operands of a piece of code, or for a call the body of its process. */
void code_successors(const Program *program, CodeId id, Numbers *successors);

/* How many places there are at which a behaviour that starts at `start` can rest, counted up to about `most`. */
uint32_t count_control_points(const Program *program, CodeId start, uint32_t most);

/* Sets `spawns` and `doubles` wherever they hold. */
void mark_spawning(Program *program);

void program_free(Program *program);

#endif
