#include "timed/common/rational.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static void *allocate_limbs(size_t bytes)
{
    return reallocate(NULL, bytes, 1);
}

static void *reallocate_limbs(void *block, size_t before, size_t bytes)
{
    (void)before;
    return reallocate(block, bytes, 1);
}

static void release_limbs(void *block, size_t bytes)
{
    (void)bytes;
    release(block);
}

void rationals_start(void)
{
    mp_set_memory_functions(allocate_limbs, reallocate_limbs, release_limbs);
}

void print_rational(Text *text, const mpq_t number)
{
    RESERVE(*text, text->count + mpz_sizeinbase(mpq_numref(number), 10) + mpz_sizeinbase(mpq_denref(number), 10) + 3);
    text->count += strlen(mpq_get_str(text->items + text->count, 10, number));
}

/* By continued fractions: if no integer lies between them, they share their whole part. */
void simplest_between(mpq_t result, const mpq_t low, mpq_srcptr high)
{
    mpq_t whole;
    mpq_t near;
    mpq_t far;
    mpq_inits(whole, near, far, NULL);
    mpz_fdiv_q(mpq_numref(whole), mpq_numref(low), mpq_denref(low));
    mpz_add_ui(mpq_numref(near), mpq_numref(whole), 1);
    if (!high || mpq_cmp(near, high) < 0) {
        mpq_set(result, near);
    } else {
        mpq_sub(near, high, whole);
        mpq_inv(near, near);
        mpq_sub(far, low, whole);
        bool bounded = mpq_sgn(far) != 0;
        if (bounded)
            mpq_inv(far, far);
        simplest_between(result, near, bounded ? far : NULL);
        mpq_inv(result, result);
        mpq_add(result, result, whole);
    }
    mpq_clears(whole, near, far, NULL);
}

int64_t greatest_divisor(int64_t a, int64_t b)
{
    while (b != 0) {
        int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return llabs(a);
}

const char *format_fraction(Arena *arena, int64_t numerator, int64_t denominator)
{
    int64_t divisor = greatest_divisor(numerator, denominator);
    if (divisor == denominator || divisor == 0)
        return arena_format(arena, "%" PRId64, divisor ? numerator / divisor : 0);
    return arena_format(arena, "%" PRId64 "/%" PRId64, numerator / divisor, denominator / divisor);
}

const char *rational_text(Arena *arena, const mpq_t number)
{
    Text text = {0};
    print_rational(&text, number);
    return text_keep(&text, arena);
}
