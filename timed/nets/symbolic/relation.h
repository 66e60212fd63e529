/* A transition relation in parts, each of which touches only some bits; and the fixed points over it.

   Reachability is by saturation (Ciardo, Lüttgen and Siminiceanu): each node of a diagram is closed under the moves
   that lie wholly below it before any move above it is tried. */
#ifndef NETS_RELATION_H
#define NETS_RELATION_H

#include "timed/nets/symbolic/diagrams.h"

typedef enum { FORWARDS, BACKWARDS } Direction;

typedef struct {
    /* If it only sets bits to constants: by direction, the condition before it. Else: the relation from now to next. */
    BDD way[2];
    bool sets_constants;
    BDD changed;  /* the variables for now of the bits that it may change */
    uint32_t top; /* its first bit */
    uint32_t tag; /* the owner's */
} Move;

typedef VECTOR(Move) Moves;

/* Before any of the functions below: finds each move's top, and sorts them. */
void moves_prepare(Moves *moves);

BDD move_image(const Move *move, Direction direction, BDD set);

/* The states of `within` that one move leads to from the set. */
BDD moves_image(const Moves *moves, Direction direction, BDD set, BDD within);

/* The set, and what any moves lead to from it without leaving `within`. If that takes more work than is allowed, as
   diagrams_work counts, the result is the empty set. */
BDD moves_closure(const Moves *moves, Direction direction, BDD set, BDD within, uint64_t allowance);

#endif
