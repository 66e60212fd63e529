#include "timed/nets/symbolic/diagrams.h"

#include "support/tables/map.h"

#include <gmp.h>
#include <limits.h>
#include <string.h>

/* A node takes 20 bytes, and its share of six caches and of our own tables the rest. */
enum { BYTES_PER_NODE = 80, CACHE_RATIO = 4, FIRST_NODES = 50000, FREE_PERCENT = 60 };

/* BuDDy is one for the process, and so this is too. */
static struct {
    VECTOR(BDD) held;
    uint32_t bits;
    size_t room;
    BDD all_now;
    bddPair *next_to_now;
    bool broken;
} library;

static void on_error(int code)
{
    library.broken = code != BDD_NODENUM;
    if (code == BDD_NODENUM || code == BDD_MEMORY)
        fail(STATUS_UNKNOWN, "out of BDD nodes, at %d; --max-memory sets how many there is room for",
             bdd_getallocnum());
    fail(STATUS_ERROR, "BuDDy failed: %s", bdd_errstring(code));
}

void diagrams_start(uint32_t bits)
{
    size_t room = memory_limit() > memory_in_use() ? (memory_limit() - memory_in_use()) / BYTES_PER_NODE : 0;
    library.room = room < 1000 ? 1000 : room > INT_MAX / 2 ? INT_MAX / 2 : room;
    library.bits = bits;
    int first = library.room / 2 < FIRST_NODES ? (int)library.room / 2 : FIRST_NODES;
    if (bdd_init(first, first / CACHE_RATIO) != 0)
        on_error(BDD_MEMORY);
    bdd_error_hook(on_error);
    bdd_gbc_hook(NULL);
    bdd_setmaxnodenum((int)library.room);
    bdd_setmaxincrease(INT_MAX / 4);
    bdd_setminfreenodes(FREE_PERCENT);
    bdd_setcacheratio(CACHE_RATIO);
    bdd_setvarnum(2 * (int)bits + 2);
    library.next_to_now = bdd_newpair();
    for (int bit = 0; bit < (int)bits; bit++)
        bdd_setpair(library.next_to_now, 2 * bit + 1, 2 * bit);
    library.all_now = field_variables((BitField){0, bits});
}

void diagrams_stop(void)
{
    if (bdd_isrunning() && !library.broken)
        bdd_done();
    release(library.held.items);
    memset(&library, 0, sizeof library);
}

bool diagrams_are_sound(void)
{
    return !library.broken;
}

size_t diagrams_room(void)
{
    return library.room;
}

uint64_t diagrams_work(void)
{
    bddStat statistics;
    bdd_stats(&statistics);
    return (uint64_t)statistics.produced;
}

size_t scope_open(void)
{
    return library.held.count;
}

BDD hold(BDD set)
{
    PUSH(library.held, set);
    return bdd_addref(set);
}

BDD scope_close(size_t scope, BDD kept)
{
    while (library.held.count > scope)
        bdd_delref(POP(library.held));
    return hold(kept);
}

BDD as_now(BDD set)
{
    return hold(bdd_replace(set, library.next_to_now));
}

static uint32_t bit_of(BitField field, uint32_t power)
{
    return field.first + field.width - 1 - power;
}

BDD field_is(BitField field, bool next, uint64_t value)
{
    BDD set = value >> field.width ? bddfalse : bddtrue;
    for (uint32_t power = 0; power < field.width; power++)
        set = both(bit_is(bit_of(field, power), next, value >> power & 1), set);
    return set;
}

BDD field_below(BitField field, uint64_t value)
{
    BDD set = bddfalse;
    for (uint32_t power = 0; power < field.width; power++)
        set = (value >> power & 1 ? either : both)(bit_is(bit_of(field, power), false, false), set);
    return value >> field.width ? bddtrue : set;
}

static BDD bit_stays(uint32_t bit)
{
    return choose(bit_is(bit, false, true), bit_is(bit, true, true), bit_is(bit, true, false));
}

BDD field_stays(BitField field)
{
    BDD relation = bddtrue;
    for (uint32_t power = 0; power < field.width; power++)
        relation = both(bit_stays(bit_of(field, power)), relation);
    return relation;
}

BDD field_grows(BitField field, bool swapped)
{
    BDD relation = bddfalse;
    BDD carries = bddtrue;
    for (uint32_t power = 0; power < field.width; power++) {
        uint32_t bit = bit_of(field, power);
        BDD rises = both(bit_is(bit, swapped, false), bit_is(bit, !swapped, true));
        relation = either(both(rises, carries), both(bit_stays(bit), relation));
        carries = both(both(bit_is(bit, swapped, true), bit_is(bit, !swapped, false)), carries);
    }
    return relation;
}

BDD field_variables(BitField field)
{
    size_t scope = scope_open();
    BDD set = bddtrue;
    for (uint32_t power = 0; power < field.width; power++)
        set = both(bit_is(bit_of(field, power), false, true), set);
    return scope_close(scope, set);
}

BDD pick_state(BDD set)
{
    return hold(bdd_satoneset(set, library.all_now, bddfalse));
}

void read_state(BDD state, uint8_t *bits)
{
    while (state != bddtrue) {
        bool value = bdd_low(state) == bddfalse;
        bits[top_bit(state)] = value;
        state = value ? bdd_high(state) : bdd_low(state);
    }
}

typedef struct {
    Map index_of;
    VECTOR(__mpz_struct) counts;
} Census;

/* Adds the number of ways to set the bits from `first` on. */
static void add_count(Census *census, mpz_t sum, BDD set, uint32_t first)
{
    if (set == bddfalse)
        return;
    uint32_t top = set == bddtrue ? library.bits : top_bit(set);
    uint32_t index = map_get(&census->index_of, (uint64_t)set);
    mpz_t count;
    if (index == NONE) {
        mpz_init_set_ui(count, set == bddtrue);
        if (set != bddtrue) {
            add_count(census, count, bdd_low(set), top + 1);
            add_count(census, count, bdd_high(set), top + 1);
        }
        map_put(&census->index_of, (uint64_t)set, index = (uint32_t)census->counts.count);
        PUSH(census->counts, *count);
    }
    mpz_init(count);
    mpz_mul_2exp(count, &census->counts.items[index], top - first);
    mpz_add(sum, sum, count);
    mpz_clear(count);
}

const char *count_states(Arena *arena, const BDD *sets, size_t count, uint32_t unused_bits)
{
    Census census = {0};
    mpz_t sum;
    mpz_init(sum);
    for (size_t k = 0; k < count; k++)
        add_count(&census, sum, sets[k], 0);
    mpz_tdiv_q_2exp(sum, sum, unused_bits);
    const char *text = mpz_get_str(arena_allocate(arena, mpz_sizeinbase(sum, 10) + 2), 10, sum);
    mpz_clear(sum);
    FOR_EACH(__mpz_struct, known, census.counts)
        mpz_clear(known);
    release(census.counts.items);
    map_free(&census.index_of);
    return text;
}
