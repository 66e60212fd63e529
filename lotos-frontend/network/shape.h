/* The open part of a term: a fixed tree of operators, whose leaves are the components. A state is a shape and a term
   for each leaf. Most specifications have one shape; a prefix, `>>` or `[>` above the parallel operators adds a few.

   The tree is flattened into rules, so that a step costs what takes part in it and not the depth of the tree. Of the
   components that meet in an action, the leftmost *leads*: the rule is its own, and lists the partners that it needs.
 */
#ifndef LOTOS_SHAPE_H
#define LOTOS_SHAPE_H

#include "lotos-frontend/behaviour/terms.h"
#include "support/tables/map.h"

typedef struct Need Need;

/* A leaf acting at one of its gates, with the partners that it needs for that. */
typedef struct {
    uint32_t leaf;
    Gate gate;
    const Need *needs;
} Party;

/* Any one of some parties, and then the next need. Sharing keeps this linear in the tree, where a list of all the
   combinations could be exponential. */
struct Need {
    const Party *parties;
    size_t count;
    const Need *next;
};

typedef struct {
    Gate gate; /* at the root: visible, or hidden on the way */
    const Need *needs;
    uint32_t ends; /* for termination, the node that it ends: a >>, or the root. Else NONE. */
} Rule;

typedef struct {
    Term term; /* with node numbers for operands; TERM_CLOSURE stands for any leaf */
    uint32_t leaf;
} Node;

typedef enum {
    LEAF_RUNNING,
    LEAF_WAITING,   /* right of >> */
    LEAF_DISABLING, /* right of [> */
} LeafRole;

typedef struct {
    LeafRole role;
    Rank asked;   /* a term of this rank would be open here, and so make another shape */
    bool spawned; /* its operator spawns, and so goes when it finishes */
} Leaf;

typedef struct {
    VECTOR(Node) nodes; /* the root is the first */
    VECTOR(Leaf) leaves;
    VECTOR(Rule) rules;
    Map rule_of; /* by leaf and gate */
} Shape;

/* Adds a description of the term's shape to `key`, and its components to `leaves`. */
void shape_describe(const Terms *terms, TermId term, Numbers *key, Numbers *leaves);

/* The shape of the term. The arena holds all but `rule_of`. */
Shape shape_compile(const Terms *terms, TermId term, Arena *arena);

/* The rule that the leaf leads at the gate, or null. */
const Rule *shape_rule(const Shape *shape, uint32_t leaf, Gate gate);

#endif
