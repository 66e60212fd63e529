/* The syntax tree. The parser builds it; the static checks fill in the fields that are marked as resolved. */
#ifndef LOTOS_TREE_H
#define LOTOS_TREE_H

#include "lotos-frontend/syntax/gate.h"
#include "lotos-frontend/syntax/type_tree.h"

typedef struct {
    Name name;
    Gate gate; /* resolved */
} GateName;

typedef VECTOR(GateName) GateNames;

/* `g in [a, b]` */
typedef struct {
    GateName variable;
    GateNames range;
    uint32_t body; /* resolved: the code that is copied, which holds the later ranges */
} GateRange;

enum { MAX_OFFERS = 2000 };

/* `!value`, or `?variable`; in an `exit`, a value, or `any` as a variable with no name. */
typedef struct {
    Expression *value;
    Declaration variable;
} Offer;

typedef struct {
    bool exits;
    uint32_t results; /* resolved: their Profile, or NONE after an error */
} Functionality;

typedef enum {
    BEHAVIOUR_STOP,
    BEHAVIOUR_EXIT,         /* offers */
    BEHAVIOUR_ACTION,       /* gates: the one, or none for `i`; offers, condition, body */
    BEHAVIOUR_GUARD,        /* condition, body */
    BEHAVIOUR_CHOICE,       /* branches */
    BEHAVIOUR_PARALLEL,     /* left, gates or all_gates, body */
    BEHAVIOUR_ENABLE,       /* left, body */
    BEHAVIOUR_ACCEPT,       /* variables, body; it stands only as the body of an ENABLE */
    BEHAVIOUR_DISABLE,      /* left, body */
    BEHAVIOUR_HIDE,         /* gates, body */
    BEHAVIOUR_LET,          /* variables, body */
    BEHAVIOUR_VALUE_CHOICE, /* variables, body */
    BEHAVIOUR_GATE_CHOICE,  /* ranges, body */
    BEHAVIOUR_PAR,          /* ranges, gates or all_gates, body */
    BEHAVIOUR_INSTANCE,     /* name, gates, arguments */
} BehaviourKind;

typedef struct Behaviour Behaviour;
typedef struct Process Process;
typedef VECTOR(Behaviour *) Behaviours;
typedef VECTOR(Process *) Processes;

struct Behaviour {
    BehaviourKind kind;
    Span span;   /* its operator, gate or keyword */
    Span extent; /* all of an action or an `exit` */
    Behaviour *left, *body;
    Behaviours branches;
    GateNames gates;
    bool all_gates;
    VECTOR(GateRange) ranges;
    Name name;
    VECTOR(Offer) offers;
    Condition condition; /* with no left side if there is none */
    Declarations variables;
    Expressions arguments;

    /* Resolved. */
    uint32_t profile; /* the sorts of the offers, or those that a >> accepts; NONE after an error */
    Process *process; /* null if there is none of that name */
    const Process *owner;
    const Declaration *scope; /* the innermost variable */
    Functionality functionality;
    uint32_t code;
};

/* A process definition, or the specification itself. */
struct Process {
    Name name;
    GateNames gates;
    Declarations parameters;
    Names results;
    bool has_functionality; /* if not, it is inferred */
    Functionality functionality;
    Behaviour *body; /* null in a file that holds only definitions */
    Processes locals;
    TypeDefinitions types;
    Process *caller;   /* what --process makes to call one of the locals, or the specification itself */
    Expression *query; /* the term of --eval */

    /* Resolved. */
    uint32_t index;
    Behaviours nodes; /* those of the body, each before its operands */
};

#endif
