/* A list of 64-bit numbers that never fall, in four bytes each. A zeroed list is empty. */
#ifndef SUPPORT_ASCENDING_H
#define SUPPORT_ASCENDING_H

#include "support/tables/vector.h"

typedef struct {
    Numbers low;   /* each number's low half */
    Numbers wraps; /* for each high half from 1 on, the first index that reaches it */
} Ascending;

static inline void ascending_push(Ascending *list, uint64_t number)
{
    while (list->wraps.count < number >> 32)
        PUSH(list->wraps, (uint32_t)list->low.count);
    PUSH(list->low, (uint32_t)number);
}

/* A breadth-first search mostly asks for late entries. */
static inline uint64_t ascending_get(const Ascending *list, uint32_t index)
{
    uint64_t high = list->wraps.count;
    while (high > 0 && list->wraps.items[high - 1] > index)
        high--;
    return high << 32 | list->low.items[index];
}

static inline void ascending_free(Ascending *list)
{
    release(list->low.items);
    release(list->wraps.items);
}

#endif
