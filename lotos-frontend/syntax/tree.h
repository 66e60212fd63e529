/* The syntax tree. The parser builds it; the static checks fill in the fields that are marked as resolved. */
#ifndef LOTOS_TREE_H
#define LOTOS_TREE_H

#include "lotos-frontend/syntax/gate.h"
#include "lotos-frontend/syntax/lexer.h"

typedef struct {
    NameId id;
    Span span;
} Name;

typedef struct {
    Name name;
    Gate gate; /* resolved */
} GateName;

typedef VECTOR(GateName) GateNames;

/* `g in [a, b]` */
typedef struct {
    GateName variable;
    GateNames range;
} GateRange;

typedef struct {
    bool exits;
} Functionality;

typedef enum {
    BEHAVIOUR_STOP,
    BEHAVIOUR_EXIT,
    BEHAVIOUR_ACTION,      /* gates: the one, or none for `i`; body */
    BEHAVIOUR_CHOICE,      /* branches */
    BEHAVIOUR_PARALLEL,    /* left, gates or all_gates, body */
    BEHAVIOUR_ENABLE,      /* left, body */
    BEHAVIOUR_DISABLE,     /* left, body */
    BEHAVIOUR_HIDE,        /* gates, body */
    BEHAVIOUR_GATE_CHOICE, /* ranges, body */
    BEHAVIOUR_PAR,         /* ranges, gates or all_gates, body */
    BEHAVIOUR_INSTANCE,    /* name, gates */
} BehaviourKind;

typedef struct Behaviour Behaviour;
typedef struct Process Process;
typedef VECTOR(Behaviour *) Behaviours;
typedef VECTOR(Process *) Processes;

struct Behaviour {
    BehaviourKind kind;
    Span span; /* its operator, gate or keyword */
    Behaviour *left, *body;
    Behaviours branches;
    GateNames gates;
    bool all_gates;
    VECTOR(GateRange) ranges;
    Name name;

    /* Resolved. */
    Process *process; /* null if there is none of that name */
    Functionality functionality;
    uint32_t code;
};

/* A process definition, or the specification itself. */
struct Process {
    Name name;
    GateNames gates;
    bool has_functionality; /* if not, it is inferred */
    Functionality functionality;
    Behaviour *body; /* null in a file that holds only definitions */
    Processes locals;

    /* Resolved. */
    uint32_t index;
    Behaviours nodes; /* those of the body, each before its operands */
};

#endif
