#ifndef TESTS_UNIT_H
#define TESTS_UNIT_H

#include <CUnit/CUnit.h>
#include <stdint.h>

extern CU_TestInfo support_tests[], lts_tests[];

/* A seeded source of numbers below `bound`: SplitMix64. */
static inline uint64_t draw(uint64_t *seed, uint64_t bound)
{
    uint64_t z = *seed += 0x9E3779B97F4A7C15U;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9U;
    z = (z ^ z >> 27) * 0x94D049BB133111EBU;
    return (z ^ z >> 31) % bound;
}

#endif
