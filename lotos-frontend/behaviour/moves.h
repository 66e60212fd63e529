/* The moves of any term. Each term's are derived once, from those of its operands. */
#ifndef LOTOS_MOVES_H
#define LOTOS_MOVES_H

#include "lotos-frontend/behaviour/inference.h"

typedef struct Mover Mover;

Mover *mover_new(Agreement *agreement, Tuples *casts);
void mover_free(Mover *mover);

/* After a job was abandoned in the middle. */
void mover_reset(Mover *mover);

/* From now on, a term that takes more than about so many moves to derive abandons the job. 0 lifts the limit. */
void mover_limit(Mover *mover, uint64_t moves);

/* For a stand-in. */
void mover_define(Mover *mover, TermId term, Moves moves);

/* Without repeats; good for the mover's life. Unguarded recursion gets the least fixed point. */
Moves moves_of(Mover *mover, TermId term);

#endif
