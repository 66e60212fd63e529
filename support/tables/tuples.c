#include "support/tables/tuples.h"

#include "support/base/failure.h"
#include "support/base/speculation.h"

static uint32_t hash_items(const uint32_t *items, size_t length)
{
    uint64_t hash = length;
    for (size_t k = 0; k < length; k++)
        hash = ((hash << 23 | hash >> 41) ^ items[k]) * 0x9E3779B97F4A7C15U;
    return (uint32_t)(hash_mix(hash) >> 32);
}

static bool tuple_equals(const Tuples *tuples, uint32_t tuple, const uint32_t *items, size_t length)
{
    if (tuple_length(tuples, tuple) != length)
        return false;
    const uint32_t *stored = tuple_items(tuples, tuple);
    for (size_t k = 0; k < length; k++)
        if (stored[k] != items[k])
            return false;
    return true;
}

static void store(Tuples *tuples, const uint32_t *items, size_t length)
{
    stop_speculating();
    if (tuples->words.count + length >= NONE)
        fail(STATUS_UNKNOWN, "a table of terms is full: it holds at most 16 GB");
    RESERVE(tuples->words, tuples->words.count + length + 1);
    EXTEND(tuples->starts, 1, 0);
    PUSH(tuples->starts, (uint32_t)(tuples->words.count + length));
    for (size_t k = 0; k < length; k++)
        tuples->words.items[tuples->words.count++] = items[k];
}

static inline uint32_t probe(const Tuples *tuples, const uint32_t *items, size_t length, uint32_t hash, size_t *at)
{
    *at = hash_index_home(&tuples->index, hash);
    uint32_t tuple = hash_index_next(&tuples->index, hash, at);
    while (tuple != NONE && !tuple_equals(tuples, tuple, items, length))
        tuple = hash_index_next(&tuples->index, hash, at);
    return tuple;
}

uint32_t tuples_find(const Tuples *tuples, const uint32_t *items, size_t length)
{
    size_t at;
    return tuples_count(tuples) ? probe(tuples, items, length, hash_items(items, length), &at) : NONE;
}

uint32_t tuples_intern(Tuples *tuples, const uint32_t *items, size_t length)
{
    uint32_t count = tuples_count(tuples);
    hash_index_reserve(&tuples->index, (size_t)count + 1);
    uint32_t hash = hash_items(items, length);
    size_t at;
    uint32_t tuple = probe(tuples, items, length, hash, &at);
    if (tuple != NONE)
        return tuple;
    store(tuples, items, length);
    hash_index_put(&tuples->index, at, hash, count);
    return count;
}

void tuples_free(Tuples *tuples)
{
    release(tuples->index.slots);
    release(tuples->words.items);
    release(tuples->starts.items);
    *tuples = (Tuples){0};
}
