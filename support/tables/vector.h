/* Arrays that grow. A zeroed vector is empty; growing it moves its items. */
#ifndef SUPPORT_VECTOR_H
#define SUPPORT_VECTOR_H

#include "support/base/memory.h"

#include <stdint.h>

#define VECTOR(Type) \
    struct { \
        Type *items; \
        size_t count, capacity; \
    }

typedef VECTOR(uint32_t) Numbers;

/* No index: the value that tables give for what they do not hold. */
#define NONE UINT32_MAX

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define LAST(vector) ((vector).items[(vector).count - 1])
#define POP(vector) ((vector).items[--(vector).count])

/* Makes room for `total` items. */
#define RESERVE(vector, total) \
    ((total) > (vector).capacity \
         ? (void)((vector).items = vector_grow((vector).items, &(vector).capacity, total, sizeof *(vector).items)) \
         : (void)0)

/* The item must not be computed by anything that changes the vector. */
#define PUSH(vector, ...) \
    (RESERVE(vector, (vector).count + 1), (vector).items[(vector).count] = __VA_ARGS__, (void)(vector).count++)

/* Adds items whose every byte is `byte`, until there are at least `total`. */
#define EXTEND(vector, total, byte) \
    ((total) > (vector).count \
         ? (RESERVE(vector, total), vector_fill((vector).items, &(vector).count, total, sizeof *(vector).items, byte)) \
         : (void)0)

#define FOR_EACH(Type, item, vector) \
    for (Type *item = (vector).items; item && item < (vector).items + (vector).count; item++)

void *vector_grow(void *items, size_t *capacity, size_t total, size_t size) __attribute__((returns_nonnull));
void vector_fill(void *items, size_t *count, size_t total, size_t size, int byte);

/* `items` must not point into `numbers`. */
void numbers_append(Numbers *numbers, const uint32_t *items, size_t count);

/* Sorts the numbers and drops repeats. */
void numbers_make_set(Numbers *numbers);

void numbers_reverse(Numbers *numbers);

/* The index of `number` in a sorted array, or NONE. */
uint32_t numbers_find(const uint32_t *sorted, size_t count, uint32_t number);

/* For comparison functions: -1, 0 or 1. */
static inline int order_of(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

/* qsort, for an array that may be empty and null. */
void sort_items(void *items, size_t count, size_t size, int (*compare)(const void *, const void *));
#define SORT(vector, compare) sort_items((vector).items, (vector).count, sizeof *(vector).items, compare)

#endif
