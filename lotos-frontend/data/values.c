#include "lotos-frontend/data/values.h"

#include "support/base/speculation.h"

#define LARGE_NATURAL NONE

void values_free(Values *values)
{
    release(values->index.slots);
    release(values->words.items);
}

/* A table of all terms would miss the cache on each look-up. So each term has links to its first parents, the terms of
   which it is the youngest argument; these lie just before it, and it is in the cache as it was just used. Only a term
   with no such argument, or whose argument's links are taken, is in the table. */
enum { LINKS = 2 };

static uint32_t add_term(Values *values, OperationId operation, const Value *arguments, uint32_t arity)
{
    stop_speculating();
    size_t place = values->words.count + LINKS;
    if (place + arity >= LARGEST_SMALL_NATURAL)
        fail(STATUS_UNKNOWN, "the table of values is full: it holds at most 8 GB");
    RESERVE(values->words, place + arity + 1 + TERM_SLACK);
    uint32_t *term = values->words.items + place;
    for (int k = 1; k <= LINKS; k++)
        term[-k] = 0;
    term[0] = operation;
    for (uint32_t k = 0; k < arity; k++)
        term[k + 1] = arguments[k];
    values->words.count = place + arity + 1;
    values->terms++;
    return (uint32_t)place;
}

static inline bool is_term(const uint32_t *term, OperationId operation, const Value *arguments, uint32_t arity)
{
    bool same = term[0] == operation;
    for (uint32_t k = 0; same && k < arity; k++)
        same = term[k + 1] == arguments[k];
    return same;
}

static Value build_in_table(Values *values, OperationId operation, const Value *arguments, uint32_t arity)
{
    uint64_t mixed = operation;
    for (uint32_t k = 0; k < arity; k++)
        mixed = ((mixed << 32 | mixed >> 32) ^ arguments[k]) * 0x9E3779B97F4A7C15U;
    uint32_t hash = (uint32_t)(hash_mix(mixed) >> 32);
    hash_index_reserve(&values->index, values->indexed + 1);
    size_t at = hash_index_home(&values->index, hash);
    for (uint32_t place; (place = hash_index_next(&values->index, hash, &at)) != NONE;)
        if (is_term(values->words.items + place, operation, arguments, arity))
            return place * 2;
    uint32_t place = add_term(values, operation, arguments, arity);
    hash_index_put(&values->index, at, hash, place);
    values->indexed++;
    return place * 2;
}

Value value_build(Values *values, OperationId operation, const Value *arguments, uint32_t arity)
{
    Value youngest = 0;
    for (uint32_t k = 0; k < arity; k++)
        youngest = !is_small_natural(arguments[k]) && arguments[k] > youngest ? arguments[k] : youngest;
    for (uint32_t k = 1; youngest != 0 && k <= LINKS; k++) {
        uint32_t link = youngest / 2 - k;
        uint32_t parent = values->words.items[link];
        if (parent == 0) {
            parent = add_term(values, operation, arguments, arity);
            values->words.items[link] = parent;
            return parent * 2;
        }
        if (is_term(values->words.items + parent, operation, arguments, arity))
            return parent * 2;
    }
    return build_in_table(values, operation, arguments, arity);
}

Value value_of_natural(Values *values, uint64_t number)
{
    if (number <= LARGEST_SMALL_NATURAL)
        return small_natural((uint32_t)number);
    return build_in_table(values, LARGE_NATURAL, (const uint32_t[]){(uint32_t)(number >> 32), (uint32_t)number}, 2);
}

uint64_t natural_of(const Values *values, Value value)
{
    return is_small_natural(value) ? value >> 1
                                   : (uint64_t)value_term(values, value)[1] << 32 | value_term(values, value)[2];
}

Value value_of_number(Values *values, SortId sort, Number number)
{
    const Sort *numeric = sort_at(values->algebra, sort);
    Value magnitude = value_of_natural(values, (uint64_t)(number < 0 ? -number - 1 : number));
    if (numeric->traits.builtin == BUILTIN_NATURAL)
        return magnitude;
    return value_build(values, number < 0 ? numeric->negative : numeric->positive, &magnitude, 1);
}

static bool is_natural(const Values *values, Value value)
{
    return is_small_natural(value) || value_term(values, value)[0] == LARGE_NATURAL;
}

static Builtin builtin_of(const Values *values, Value term)
{
    return operation_at(values->algebra, value_term(values, term)[0])->traits.builtin;
}

bool is_number(const Values *values, Value value)
{
    return is_natural(values, value) || builtin_of(values, value) == BUILTIN_POSITIVE ||
           builtin_of(values, value) == BUILTIN_NEGATIVE;
}

Number number_of(const Values *values, Value value)
{
    if (is_natural(values, value))
        return natural_of(values, value);
    Number magnitude = natural_of(values, value_term(values, value)[1]);
    return builtin_of(values, value) == BUILTIN_NEGATIVE ? -magnitude - 1 : magnitude;
}

/* Unequal terms differ in some argument, and the first that does decides; so there is never a way back. */
int values_order(const Values *values, Value a, Value b)
{
    while (a != b) {
        if (is_number(values, a) && is_number(values, b))
            return number_of(values, a) < number_of(values, b) ? -1 : 1;
        const uint32_t *first = value_term(values, a);
        const uint32_t *second = value_term(values, b);
        if (*first != *second)
            return order_of(*first, *second);
        while (*first == *second) {
            first++;
            second++;
        }
        a = *first;
        b = *second;
    }
    return 0;
}
