#include "support/tables/vector.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 8, RADIX_SORTED = 128, LARGE_BYTES = 16 << 20 };

void *vector_grow(void *items, size_t *capacity, size_t total, size_t size)
{
    /* A large block moves for free, so it grows in small steps and wastes little of the budget. */
    size_t wanted = *capacity + (*capacity * size < LARGE_BYTES ? *capacity + FIRST_CAPACITY : *capacity / 4);
    if (wanted < total)
        wanted = total;
    items = reallocate(items, wanted, size);
    *capacity = wanted;
    return items;
}

void vector_fill(void *items, size_t *count, size_t total, size_t size, int byte)
{
    memset((char *)items + *count * size, byte, (total - *count) * size);
    *count = total;
}

void sort_items(void *items, size_t count, size_t size, int (*compare)(const void *, const void *))
{
    if (count > 1)
        qsort(items, count, size, compare);
}

static int compare_numbers(const void *a, const void *b)
{
    return order_of(*(const uint32_t *)a, *(const uint32_t *)b);
}

/* Four passes of a byte each, so the numbers end where they started. */
static void radix_sort(Numbers *numbers)
{
    uint32_t *spare = NEW_ARRAY(uint32_t, numbers->count);
    for (unsigned shift = 0; shift < 32; shift += 8) {
        const uint32_t *from = shift % 16 ? spare : numbers->items;
        uint32_t *to = shift % 16 ? numbers->items : spare;
        size_t starts[257] = {0};
        for (size_t k = 0; k < numbers->count; k++)
            starts[(from[k] >> shift & 0xFF) + 1]++;
        for (size_t digit = 0; digit < 256; digit++)
            starts[digit + 1] += starts[digit];
        for (size_t k = 0; k < numbers->count; k++)
            to[starts[from[k] >> shift & 0xFF]++] = from[k];
    }
    release(spare);
}

void numbers_reverse(Numbers *numbers)
{
    for (size_t k = 0; k < numbers->count / 2; k++) {
        uint32_t first = numbers->items[k];
        numbers->items[k] = numbers->items[numbers->count - 1 - k];
        numbers->items[numbers->count - 1 - k] = first;
    }
}

void numbers_make_set(Numbers *numbers)
{
    if (numbers->count >= RADIX_SORTED)
        radix_sort(numbers);
    else
        SORT(*numbers, compare_numbers);
    size_t kept = 0;
    for (size_t k = 0; k < numbers->count; k++)
        if (kept == 0 || numbers->items[kept - 1] != numbers->items[k])
            numbers->items[kept++] = numbers->items[k];
    numbers->count = kept;
}

uint32_t numbers_find(const uint32_t *sorted, size_t count, uint32_t number)
{
    size_t low = 0;
    size_t high = count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (sorted[middle] < number)
            low = middle + 1;
        else
            high = middle;
    }
    return low < count && sorted[low] == number ? (uint32_t)low : NONE;
}

void numbers_append(Numbers *numbers, const uint32_t *items, size_t count)
{
    for (size_t k = 0; k < count; k++)
        PUSH(*numbers, items[k]);
}
