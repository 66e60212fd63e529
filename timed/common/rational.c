#include "timed/common/rational.h"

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
