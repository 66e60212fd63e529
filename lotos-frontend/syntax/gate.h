/* Gates as numbers. Within a process, they count the gates in scope from 1: the formal ones, then those that `hide`,
   `choice` and `par` declare. */
#ifndef LOTOS_GATE_H
#define LOTOS_GATE_H

#include <stdbool.h>
#include <stdint.h>

typedef uint32_t Gate;

/* Successful termination, ISO's delta. */
#define GATE_EXIT 0U
/* The internal action. A hidden gate is this plus the number of its name, counted from 1. */
#define GATE_INTERNAL 0x80000000U
/* What a renaming makes of a gate whose actions cannot happen. */
#define GATE_BLOCKED 0xFFFFFFFEU

static inline bool gate_is_visible(Gate gate)
{
    return gate < GATE_INTERNAL;
}

#endif
