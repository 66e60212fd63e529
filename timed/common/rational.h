/* Exact numbers in reports, through GMP. */
#ifndef COMMON_RATIONAL_H
#define COMMON_RATIONAL_H

#include "support/base/text.h"

#include <gmp.h>

/* Before any number is made: from then on, GMP keeps to the memory budget. */
void rationals_start(void);

void print_rational(Text *text, const mpq_t number);

/* A rational in its lowest terms, such as 7/2. */
const char *format_fraction(Arena *arena, int64_t numerator, int64_t denominator);

int64_t greatest_divisor(int64_t a, int64_t b);

/* In the arena. */
const char *rational_text(Arena *arena, const mpq_t number);

/* The number with the least denominator strictly between the two; and the least of those. `high` may be null. */
void simplest_between(mpq_t result, const mpq_t low, mpq_srcptr high);

#endif
