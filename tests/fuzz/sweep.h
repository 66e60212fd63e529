/* Stands in for support/base/memory.c while fuzzing. */
#ifndef FUZZ_SWEEP_H
#define FUZZ_SWEEP_H

/* Frees every block, and every XML document, that is still there. */
void sweep_up(void);

#endif
