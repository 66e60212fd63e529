#include "lts/explorer/next_state.h"

#include <string.h>

enum { FIRST_CAPACITY = 64 };

void successors_grow(Successors *successors)
{
    size_t capacity = successors->capacity ? successors->capacity * 2 : FIRST_CAPACITY;
    successors->states = reallocate(successors->states, capacity * successors->width, sizeof(Word));
    successors->labels = reallocate(successors->labels, capacity, sizeof(LabelId));
    successors->capacity = capacity;
}

void states_widen(Word *states, size_t count, size_t old, size_t width)
{
    for (size_t k = count; k-- > 0;) {
        memmove(states + k * width, states + k * old, old * sizeof(Word));
        memset(states + k * width + old, 0, (width - old) * sizeof(Word));
    }
}

void successors_widen(Successors *successors, size_t width)
{
    if (width <= successors->width)
        return;
    successors->states = reallocate(successors->states, successors->capacity * width, sizeof(Word));
    states_widen(successors->states, successors->count, successors->width, width);
    successors->width = width;
}

void successors_append(Successors *successors, const Successors *other, size_t begin, size_t end)
{
    for (size_t k = begin; k < end; k++)
        successors_add_copy(successors, other->labels[k], successors_at(other, k), other->width);
}

bool states_are_equal(const Word *a, size_t a_width, const Word *b, size_t b_width)
{
    for (size_t k = 0; k < a_width || k < b_width; k++)
        if ((k < a_width ? a[k] : 0) != (k < b_width ? b[k] : 0))
            return false;
    return true;
}

void successors_free(Successors *successors)
{
    release(successors->states);
    release(successors->labels);
    *successors = (Successors){0};
}
