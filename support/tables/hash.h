/* Hashing, and the open-addressed index that the interning tables share. */
#ifndef SUPPORT_HASH_H
#define SUPPORT_HASH_H

#include "support/tables/vector.h"

#include <stdbool.h>

/* Every bit of `word` reaches the high half of the result. Zero maps to zero. */
static inline uint64_t hash_mix(uint64_t word)
{
    word *= 0x9E3779B97F4A7C15U;
    return (word ^ word >> 32) * 0xD6E8FEB86659FD93U;
}

/* Finds the numbers of keys that are stored elsewhere. A slot holds a key's 32-bit hash above its number plus one.
   The hash's top bits choose the slot, so growing is one sequential pass that reads no key. */
typedef struct {
    uint64_t *slots;
    size_t mask;
    unsigned shift;
} HashIndex;

/* Makes room for `count` keys. This must come before the first probe. */
void hash_index_grow(HashIndex *index, size_t count);

/* The same in two steps: an empty index with that room, and the move into it, which frees the old one. */
HashIndex hash_index_for(size_t count);
void hash_index_move(HashIndex *index, HashIndex larger);

static inline bool hash_index_has_room(const HashIndex *index, size_t count)
{
    return count <= index->mask - index->mask / 4;
}

static inline void hash_index_reserve(HashIndex *index, size_t count)
{
    if (!hash_index_has_room(index, count))
        hash_index_grow(index, count);
}

static inline size_t hash_index_home(const HashIndex *index, uint32_t hash)
{
    return hash >> index->shift;
}

/* The next number stored under `hash`, from slot `*at` on. At NONE, `*at` is the slot for a new key. */
static inline uint32_t hash_index_next(const HashIndex *index, uint32_t hash, size_t *at)
{
    for (uint64_t slot; (slot = index->slots[*at]) != 0;) {
        *at = (*at + 1) & index->mask;
        if (slot >> 32 == hash)
            return (uint32_t)slot - 1;
    }
    return NONE;
}

static inline void hash_index_put(HashIndex *index, size_t at, uint32_t hash, uint32_t number)
{
    index->slots[at] = (uint64_t)hash << 32 | (number + 1);
}

#endif
