/* The moves of any term. Each term's are derived once, from those of its operands. */
#ifndef LOTOS_MOVES_H
#define LOTOS_MOVES_H

#include "lotos-frontend/behaviour/inference.h"

typedef struct Mover Mover;

Mover *mover_new(Agreement *agreement, Tuples *casts);
void mover_free(Mover *mover);

/* After a job was abandoned in the middle. */
void mover_reset(Mover *mover);

/* Without repeats; good for the mover's life. Unguarded recursion gets the least fixed point. */
Moves moves_of(Mover *mover, TermId term);

#endif
