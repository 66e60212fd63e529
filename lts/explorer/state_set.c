#include "lts/explorer/state_set.h"

#include <pthread.h>
#include <string.h>

#define INLINE static inline __attribute__((always_inline))

enum { GROUP = 256, RECENT = 1 << 15, HELPED_FROM = 1 << 18 };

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

/* Most successors were seen a moment ago, by another order of the same steps. The small table of recent states, which
   stays in the cache, answers for those; and the slots of the rest are prefetched before any is probed.
   The width is a parameter so that the compiler makes a copy for the common ones. */
INLINE void add_all(StateSet *set, const Successors *batch, StateId *numbers, size_t width)
{
    HashIndex index = set->index;
    Word *words = set->words.items;
    const Word *states = batch->states;
    uint64_t *recent = set->recent;
    StateId count = set->count;
    for (size_t first = 0, total = batch->count; first < total; first += GROUP) {
        struct {
            uint32_t place, hash;
        } rest[GROUP];
        size_t missed = 0;
        for (size_t k = first; k < total && k < first + GROUP; k++) {
            uint32_t hash = hash_state(states + k * width, width);
            uint64_t entry = recent[hash % RECENT];
            numbers[k] = (StateId)entry & -(StateId)(entry >> 32 == hash);
            rest[missed].place = (uint32_t)k;
            rest[missed].hash = hash;
            missed += (count == 0) | !same_state(words + numbers[k] * width, states + k * width, width);
        }
        for (size_t k = 0; k < missed; k++)
            __builtin_prefetch(&index.slots[hash_index_home(&index, rest[k].hash)]);
        for (size_t k = 0; k < missed; k++) {
            StateId number = find_or_add(index, words, &count, states + rest[k].place * width, rest[k].hash, width);
            recent[rest[k].hash % RECENT] = (uint64_t)rest[k].hash << 32 | number;
            numbers[rest[k].place] = number;
        }
    }
    set->count = count;
}

static void *populate_index(void *context)
{
    const HashIndex *index = context;
    populate_backwards(index->slots);
    return NULL;
}

/* Most of the time goes to the kernel's clearing of the new pages. The move takes them from the front, so another
   thread can meanwhile take them from the back. */
static void grow_index(StateSet *set, size_t count)
{
    HashIndex larger = hash_index_for(count);
    pthread_t helper;
    bool helped =
        set->may_use_thread && count > HELPED_FROM && pthread_create(&helper, NULL, populate_index, &larger) == 0;
    hash_index_move(&set->index, larger);
    if (helped)
        pthread_join(helper, NULL);
}

void state_set_add_all(StateSet *set, const Successors *batch, StateId *numbers)
{
    if (!set->recent)
        set->recent = NEW_ARRAY(uint64_t, RECENT);
    size_t most = set->count + batch->count;
    if (!hash_index_has_room(&set->index, most))
        grow_index(set, most);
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

void state_set_clear(StateSet *set)
{
    if (set->count == 0)
        return;
    memset(set->index.slots, 0, (set->index.mask + 1) * sizeof *set->index.slots);
    memset(set->recent, 0, RECENT * sizeof *set->recent);
    set->count = 0;
}

void state_set_free(StateSet *set)
{
    release(set->index.slots);
    release(set->words.items);
    release(set->recent);
    *set = (StateSet){0};
}
