/* Sets of small numbers, one bit each. */
#ifndef SUPPORT_BITS_H
#define SUPPORT_BITS_H

#include "support/tables/vector.h"

#include <stdbool.h>

typedef uint64_t Bits;

static inline size_t bits_words(size_t count)
{
    return count / 64 + 1;
}

/* The empty set, with room for the numbers below `count`. */
static inline Bits *bits_new(size_t count)
{
    return NEW_ARRAY(Bits, bits_words(count));
}

static inline bool bits_has(const Bits *bits, size_t number)
{
    return bits[number / 64] >> (number % 64) & 1;
}

static inline void bits_add(Bits *bits, size_t number)
{
    bits[number / 64] |= (Bits)1 << (number % 64);
}

static inline void bits_remove(Bits *bits, size_t number)
{
    bits[number / 64] &= ~((Bits)1 << (number % 64));
}

#endif
