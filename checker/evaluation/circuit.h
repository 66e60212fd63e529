/* Formulas brought down to a few operators, with their quantifiers spelt out and equal parts shared. */
#ifndef CHECKER_CIRCUIT_H
#define CHECKER_CIRCUIT_H

#include "checker/evaluation/atoms.h"

/* A node's number times two, plus one if it is negated. */
typedef uint32_t Claim;

enum { CLAIM_TRUE = 0, CLAIM_FALSE = 1 };

static inline Claim negated(Claim claim)
{
    return claim ^ 1;
}

static inline bool is_negated(Claim claim)
{
    return claim & 1;
}

typedef enum {
    NODE_TRUE,
    NODE_UNKNOWN,  /* stands for the values that the unread part of a model may show */
    NODE_ATOM,     /* its one operand is an AtomId */
    NODE_INTERNAL, /* `i` */
    NODE_AND,
    NODE_XOR,
    NODE_NEXT,    /* EX */
    NODE_UNTIL,   /* EU */
    NODE_ALWAYS,  /* EG */
    NODE_FOREVER, /* EG, along an infinite path */
} NodeKind;

/* An implication, and its left side for some values of the variables. */
typedef struct {
    const Formula *implication;
    Claim premiss;
} Premiss;

/* The formula that a node stands for, and the claim that it is true. The formula is null for a node in between. */
typedef struct {
    const Formula *formula;
    Claim claim;
} Origin;

typedef struct {
    Atoms *atoms;
    bool complete; /* all labels have been seen */
    Tuples nodes;
    Numbers users;          /* by node: how often it is an operand */
    VECTOR(Origin) origins; /* by node */
    VECTOR(Premiss) premisses;
    Numbers values; /* by variable index, while a formula is brought down */
    Numbers stack;
} Circuit;

void circuit_init(Circuit *circuit, Atoms *atoms, bool complete);
void circuit_free(Circuit *circuit);

Claim circuit_add(Circuit *circuit, const Formula *formula);

static inline NodeKind claim_kind(const Circuit *circuit, Claim claim)
{
    return (NodeKind)tuple_items(&circuit->nodes, claim / 2)[0];
}

static inline Origin claim_origin(const Circuit *circuit, Claim claim)
{
    return circuit->origins.items[claim / 2];
}

static inline size_t claim_arity(const Circuit *circuit, Claim claim)
{
    return tuple_length(&circuit->nodes, claim / 2) - 1;
}

static inline Claim claim_operand(const Circuit *circuit, Claim claim, size_t index)
{
    return tuple_items(&circuit->nodes, claim / 2)[index + 1];
}

#endif
