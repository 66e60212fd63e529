/* BuDDy, with its reference counts kept by scopes: what these functions return lives until the scope around it closes.
   Running out of nodes abandons the job with STATUS_UNKNOWN.

   A state has bits, numbered from the top of the diagrams. Each has two variables side by side, for now and next. */
#ifndef NETS_DIAGRAMS_H
#define NETS_DIAGRAMS_H

#include "support/base/text.h"

#include <bdd.h>

/* Operations recurse on the variables. */
enum { MAX_STATE_BITS = 20000 };

void diagrams_start(uint32_t bits);
void diagrams_stop(void);

/* Whether the library can still be used after a failure. */
bool diagrams_are_sound(void);

size_t scope_open(void);

/* Lets go of all since the scope was opened, but for `kept`, which is returned. The scope can be closed again. */
BDD scope_close(size_t scope, BDD kept);

/* For a result that comes straight from the library. */
BDD hold(BDD set);

static inline BDD bit_is(uint32_t bit, bool next, bool value)
{
    int variable = (int)(2 * bit + next);
    return value ? bdd_ithvar(variable) : bdd_nithvar(variable);
}

/* The first bit that the set depends on, or NONE. */
static inline uint32_t top_bit(BDD set)
{
    return set == bddtrue || set == bddfalse ? NONE : (uint32_t)bdd_var(set) / 2;
}

static inline BDD both(BDD a, BDD b)
{
    return hold(bdd_and(a, b));
}

static inline BDD either(BDD a, BDD b)
{
    return hold(bdd_or(a, b));
}

static inline BDD without(BDD a, BDD b)
{
    return hold(bdd_apply(a, b, bddop_diff));
}

static inline BDD choose(BDD condition, BDD then, BDD otherwise)
{
    return hold(bdd_ite(condition, then, otherwise));
}

static inline BDD outside(BDD set)
{
    return hold(bdd_not(set));
}

static inline bool meet(BDD a, BDD b)
{
    return bdd_and(a, b) != bddfalse;
}

/* Renames the variables for next to those for now. */
BDD as_now(BDD set);

/* An unsigned number in consecutive bits, the highest first. */
typedef struct {
    uint32_t first, width;
} BitField;

BDD field_is(BitField field, bool next, uint64_t value);
BDD field_below(BitField field, uint64_t value);

/* Next is now, or now plus one. With `swapped`, the other way round. */
BDD field_stays(BitField field);
BDD field_grows(BitField field, bool swapped);

/* The conjunction of its variables for now, for quantifying. */
BDD field_variables(BitField field);

/* One state of a set that is not empty, with zeros where it has the choice; and the bits of such a state. */
BDD pick_state(BDD set);
void read_state(BDD state, uint8_t *bits);

/* The sum of the sizes of some sets, over so many bits fewer than all, in decimal. */
const char *count_states(Arena *arena, const BDD *sets, size_t count, uint32_t unused_bits);

/* How many nodes have been made so far: a measure of work that is the same in every run. */
uint64_t diagrams_work(void);

/* How many nodes there is room for. */
size_t diagrams_room(void);

#endif
