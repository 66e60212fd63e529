/* What a language gives the explorer: a first state, and the successors of any state.

   A state is a few words. The language may lengthen them at any time; the words added to earlier states are zero, and
   change nothing of what they mean. */
#ifndef LTS_NEXT_STATE_H
#define LTS_NEXT_STATE_H

#include "lts/labels.h"

typedef uint64_t Word;

typedef struct {
    size_t width; /* words in a state */
    size_t count, capacity;
    Word *states;
    LabelId *labels;
} Successors;

typedef struct {
    void *model;
    /* Adds the first state, with any label. */
    void (*initial)(void *model, Successors *out);
    /* Adds the successors, always in the same order; repeats are allowed. It may abandon the job, and must then
       still be able to expand the states that it has expanded before. */
    void (*expand)(void *model, const Word *state, size_t width, Successors *out);
    /* May be null. After it has abandoned the job: tidies up, and gives the label of the step that it was taking, or
     * NONE. */
    LabelId (*recover)(void *model);
    /* May be null. Another handle on the same model, for another thread, which only ever speculates with it. The model
       owns it. */
    void *(*fork)(void *model);
} NextState;

void successors_grow(Successors *successors);
void successors_widen(Successors *successors, size_t width);

/* Adds some of another list. */
void successors_append(Successors *successors, const Successors *other, size_t begin, size_t end);

void successors_free(Successors *successors);

/* Room for one more state, to be filled in. */
static inline Word *successors_add(Successors *successors, LabelId label)
{
    if (successors->count == successors->capacity)
        successors_grow(successors);
    successors->labels[successors->count] = label;
    return successors->states + successors->count++ * successors->width;
}

/* Spreads `count` states from `old` to `width` words each, within an array that has the room. */
void states_widen(Word *states, size_t count, size_t old, size_t width);

static inline Word *successors_at(const Successors *successors, size_t index)
{
    return successors->states + index * successors->width;
}

/* The copy is no narrower. */
static inline void state_copy(Word *copy, size_t copy_width, const Word *state, size_t width)
{
    for (size_t k = 0; k < copy_width; k++)
        copy[k] = k < width ? state[k] : 0;
}

static inline void successors_add_copy(Successors *successors, LabelId label, const Word *state, size_t width)
{
    if (width > successors->width)
        successors_widen(successors, width);
    state_copy(successors_add(successors, label), successors->width, state, width);
}

bool states_are_equal(const Word *a, size_t a_width, const Word *b, size_t b_width);

#endif
