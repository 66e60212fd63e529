/* Hash-consing: equal sequences of numbers get the same number, counted from 0. A zeroed table is empty. */
#ifndef SUPPORT_TUPLES_H
#define SUPPORT_TUPLES_H

#include "support/tables/hash.h"

typedef struct {
    HashIndex index;
    Numbers words;
    Numbers starts; /* one more than there are tuples */
} Tuples;

/* `items` must not point into the table. */
uint32_t tuples_intern(Tuples *tuples, const uint32_t *items, size_t length);

/* Its number, or NONE. */
uint32_t tuples_find(const Tuples *tuples, const uint32_t *items, size_t length);

#define TUPLE(tuples, ...) \
    tuples_intern(tuples, (const uint32_t[]){__VA_ARGS__}, sizeof((const uint32_t[]){__VA_ARGS__}) / sizeof(uint32_t))

static inline uint32_t tuples_count(const Tuples *tuples)
{
    return tuples->starts.count ? (uint32_t)tuples->starts.count - 1 : 0;
}

/* Good until the next new tuple. */
static inline const uint32_t *tuple_items(const Tuples *tuples, uint32_t tuple)
{
    return tuples->words.items + tuples->starts.items[tuple];
}

static inline uint32_t tuple_length(const Tuples *tuples, uint32_t tuple)
{
    return tuples->starts.items[tuple + 1] - tuples->starts.items[tuple];
}

void tuples_free(Tuples *tuples);

#endif
