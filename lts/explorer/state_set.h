/* The visited set: states, numbered in the order of their arrival. A zeroed set is empty. */
#ifndef LTS_STATE_SET_H
#define LTS_STATE_SET_H

#include "lts/explorer/next_state.h"
#include "lts/graph.h"

typedef struct {
    HashIndex index;
    VECTOR(Word) words;
    uint64_t *recent; /* by the low bits of a hash: the last hash that had them, above its state */
    size_t width;
    StateId count;
    bool may_use_thread;
} StateSet;

static inline const Word *state_set_get(const StateSet *set, StateId state)
{
    return set->words.items + state * set->width;
}

/* Gives each state of the batch its number, adding those that are new. The time goes to cache misses, so all of the
   batch's slots are prefetched before any is probed. */
void state_set_add_all(StateSet *set, const Successors *batch, StateId *numbers);

/* Empties the set, and keeps its memory. */
void state_set_clear(StateSet *set);

void state_set_free(StateSet *set);

#endif
