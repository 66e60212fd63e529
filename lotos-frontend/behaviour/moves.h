/* The transition rules of ISO 8807, on terms. Each term's moves are derived once, from those of its operands. */
#ifndef LOTOS_MOVES_H
#define LOTOS_MOVES_H

#include "lotos-frontend/behaviour/start.h"

typedef struct {
    Gate gate;
    TermId target;
} Move;

typedef struct {
    const Move *items;
    size_t count;
} Moves;

typedef struct Mover Mover;

Mover *mover_new(Starter *starter);
void mover_free(Mover *mover);

/* Without repeats; good for the mover's life. Unguarded recursion gets the least fixed point. */
Moves moves_of(Mover *mover, TermId term);

#endif
