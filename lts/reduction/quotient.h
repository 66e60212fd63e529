/* Merging states. */
#ifndef LTS_QUOTIENT_H
#define LTS_QUOTIENT_H

#include "lts/system.h"

/* What becomes of an internal edge within a class. */
typedef enum { KEEP_LOOPS, DROP_LOOPS, LOOPS_DIVERGE } Loops;

/* Replaces the system by that of its classes, with sorted rows. */
void system_quotient(System *system, const uint32_t *class_of, uint32_t classes, Loops loops);

/* A new array with each state's strongly connected component over the internal edges, which lead to no higher one. */
uint32_t *internal_components(const System *system, uint32_t *count);

#endif
