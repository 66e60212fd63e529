#include "lts/explorer/state_set.h"

#define INLINE static inline __attribute__((always_inline))

enum { SLOT_LEAD = 48, STATE_LEAD = 16 };

/* Zero words add nothing, so a state keeps its slot when states get longer. */
INLINE uint32_t hash_state(const Word *state, size_t width)
{
    uint64_t hash = 0;
    for (size_t k = width; k-- > 0;)
        hash = hash_mix(hash ^ state[k]);
    return (uint32_t)(hash >> 32);
}

INLINE bool same_state(const Word *a, const Word *b, size_t width)
{
    Word difference = 0;
    for (size_t k = 0; k < width; k++)
        difference |= a[k] ^ b[k];
    return difference == 0;
}

INLINE StateId find_or_add(HashIndex index, Word *words, StateId *count, const Word *state, uint32_t hash, size_t width)
{
    size_t at = hash_index_home(&index, hash);
    StateId number;
    do
        number = hash_index_next(&index, hash, &at);
    while (number != NONE && !same_state(words + number * width, state, width));
    if (number != NONE)
        return number;
    hash_index_put(&index, at, hash, *count);
    for (size_t k = 0; k < width; k++)
        words[*count * width + k] = state[k];
    return (*count)++;
}

/* A probe misses the cache twice, for its slot and for the state that the slot names. So it is done in three stages, each
   some states behind the one before. The width is a parameter so that the compiler makes a copy for the common ones. */
INLINE void add_all(StateSet *set, const Successors *batch, StateId *numbers, size_t width)
{
    HashIndex index = set->index;
    Word *words = set->words.items;
    const Word *states = batch->states;
    size_t total = batch->count;
    StateId count = set->count;
    for (size_t k = 0; k < total + SLOT_LEAD; k++) {
        if (k < total) {
            numbers[k] = hash_state(states + k * width, width);
            __builtin_prefetch(&index.slots[hash_index_home(&index, numbers[k])]);
        }
        size_t second = k - (SLOT_LEAD - STATE_LEAD);
        if (second < total) {
            uint64_t slot = index.slots[hash_index_home(&index, numbers[second])];
            __builtin_prefetch(words + (slot >> 32 == numbers[second] ? (uint32_t)slot - 1 : 0) * width);
        }
        size_t third = k - SLOT_LEAD;
        if (third < total)
            numbers[third] = find_or_add(index, words, &count, states + third * width, numbers[third], width);
    }
    set->count = count;
}

void state_set_add_all(StateSet *set, const Successors *batch, StateId *numbers)
{
    size_t most = set->count + batch->count;
    hash_index_reserve(&set->index, most);
    RESERVE(set->words, most * batch->width);
    if (batch->width > set->width) {
        states_widen(set->words.items, set->count, set->width, batch->width);
        set->width = batch->width;
    }
    if (set->width == 1)
        add_all(set, batch, numbers, 1);
    else if (set->width == 2)
        add_all(set, batch, numbers, 2);
    else
        add_all(set, batch, numbers, set->width);
}

void state_set_free(StateSet *set)
{
    release(set->index.slots);
    release(set->words.items);
    *set = (StateSet){0};
}
