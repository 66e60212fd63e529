/* Decimal numbers at the speed of memory: eight digits at a time in one register, with no branch per digit. */
#ifndef SUPPORT_DECIMAL_H
#define SUPPORT_DECIMAL_H

#include <endian.h>
#include <stdint.h>
#include <string.h>

/* decimal_write may touch this many bytes. */
enum { DECIMAL_ROOM = 16 };

#define DECIMAL_ZEROS 0x3030303030303030U

/* The digits of a number below 10^8, one to a byte, the first in the lowest. */
static inline uint64_t decimal_digits(uint32_t number)
{
    uint64_t halves = number / 10000 | (uint64_t)(number % 10000) << 32;
    uint64_t hundreds = (halves * 10486 >> 20) & 0x0000007F0000007FU;
    uint64_t pairs = hundreds | (halves - hundreds * 100) << 16;
    uint64_t tens = (pairs * 103 >> 10) & 0x000F000F000F000FU;
    return tens | (pairs - tens * 10) << 8;
}

static inline char *decimal_put(char *cursor, uint64_t digits, unsigned skipped)
{
    uint64_t bytes = htole64((digits | DECIMAL_ZEROS) >> 8 * skipped);
    memcpy(cursor, &bytes, sizeof bytes);
    return cursor + 8 - skipped;
}

/* Returns the end of the number. */
static inline char *decimal_write(char *cursor, uint32_t number)
{
    if (__builtin_expect(number >= 100000000, 0)) {
        cursor = decimal_put(cursor, decimal_digits(number / 100000000), number >= 1000000000 ? 6 : 7);
        return decimal_put(cursor, decimal_digits(number % 100000000), 0);
    }
    uint64_t digits = decimal_digits(number);
    return decimal_put(cursor, digits, (unsigned)__builtin_ctzll(digits | (uint64_t)1 << 56) / 8);
}

/* The same for any number; it may touch twice the room. */
static inline char *decimal_write_wide(char *cursor, uint64_t number)
{
    if (__builtin_expect(number <= UINT32_MAX, 1))
        return decimal_write(cursor, (uint32_t)number);
    uint64_t high = number / 100000000;
    if (high >= 100000000)
        cursor = decimal_put(decimal_write(cursor, (uint32_t)(high / 100000000)),
                             decimal_digits((uint32_t)(high % 100000000)), 0);
    else
        cursor = decimal_write(cursor, (uint32_t)high);
    return decimal_put(cursor, decimal_digits((uint32_t)(number % 100000000)), 0);
}

/* Reads the digits at `cursor`, looking up to 8 bytes ahead, and returns their end: `cursor` if there are none.
   A number that does not fit reads as UINT64_MAX. */
static inline const char *decimal_read(const char *cursor, uint64_t *number)
{
    uint64_t bytes;
    memcpy(&bytes, cursor, sizeof bytes);
    uint64_t digits = le64toh(bytes) ^ DECIMAL_ZEROS;
    uint64_t others = (digits | (digits + 0x0606060606060606U)) & 0xF0F0F0F0F0F0F0F0U;
    unsigned length = others ? (unsigned)__builtin_ctzll(others) / 8 : 8;
    digits = length ? digits << (64 - 8 * length) : 0;
    digits = (digits * 2561 >> 8) & 0x00FF00FF00FF00FFU;
    digits = (digits * 6553601 >> 16) & 0x0000FFFF0000FFFFU;
    uint64_t value = digits * 42949672960001U >> 32;
    cursor += length;
    for (; __builtin_expect(!others, 0) && *cursor >= '0' && *cursor <= '9'; cursor++)
        value = value < UINT64_MAX / 10 ? value * 10 + (uint64_t)(*cursor - '0') : UINT64_MAX;
    *number = value;
    return cursor;
}

#endif
