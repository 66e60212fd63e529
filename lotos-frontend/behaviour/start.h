/* Starting a behaviour: unfolding its instantiations and operators, down to the processes that wait to act. */
#ifndef LOTOS_START_H
#define LOTOS_START_H

#include "lotos-frontend/behaviour/frames.h"
#include "lotos-frontend/behaviour/terms.h"

/* What is left to do once the operand at hand has started. */
typedef struct {
    CodeId code;
    Frame frame;
    /* Of a parallel operator, its left operand once that is known; of a call, its number if it has one. Else NONE. */
    uint32_t note;
} Unfinished;

typedef struct {
    Terms *terms;
    Machine machine;
    Frames frames;
    VECTOR(Unfinished) stack;
    uint32_t *unfolding; /* by process: how many of its calls are on the stack */
    Tuples calls;        /* those that were made within a call of the same process, with their values */
    VECTOR(bool) call_is_open;
    size_t calls_made;
} Starter;

/* A started behaviour: one sequential process, which is not made into a term; or else a term. */
typedef struct {
    TermId term; /* NONE for a sequential process */
    Renaming renaming;
    CodeId code;
    Frame frame;
} Started;

Starter *starter_new(Terms *terms);
void starter_free(Starter *starter);

/* After a job was abandoned in the middle. */
void starter_reset(Starter *starter);

/* A process that instantiates itself with the same values before it acts is left there, as the closure of a call. */
TermId start_code(Starter *starter, CodeId id, Frame frame);

/* The same, under a renaming. The frames that it pushes are the caller's to pop. */
Started start_lightly(Starter *starter, CodeId id, Frame frame, Renaming renaming);

#endif
