#include "lts/explorer/state_set.h"

#define INLINE static inline __attribute__((always_inline))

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

/* The width is a parameter so that the compiler can make a copy for each of the common ones. */
INLINE void add_all(StateSet *set, const Successors *batch, StateId *numbers, size_t width)
{
    HashIndex index = set->index;
    Word *words = set->words.items;
    const Word *states = batch->states;
    size_t batch_count = batch->count;
    StateId count = set->count;
    for (size_t k = 0; k < batch_count; k++) {
        numbers[k] = hash_state(states + k * width, width);
        __builtin_prefetch(&index.slots[hash_index_home(&index, numbers[k])]);
    }
    for (size_t k = 0; k < batch_count; k++) {
        const Word *state = states + k * width;
        uint32_t hash = numbers[k];
        size_t at = hash_index_home(&index, hash);
        StateId number;
        do
            number = hash_index_next(&index, hash, &at);
        while (number != NONE && !same_state(words + number * width, state, width));
        if (number == NONE) {
            number = count++;
            hash_index_put(&index, at, hash, number);
            for (size_t w = 0; w < width; w++)
                words[number * width + w] = state[w];
        }
        numbers[k] = number;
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
