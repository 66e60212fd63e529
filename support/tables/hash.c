#include "support/tables/hash.h"

#include "support/base/failure.h"
#include "support/base/speculation.h"

enum { FIRST_BITS = 4, HASH_BITS = 32 };

HashIndex hash_index_for(size_t count)
{
    stop_speculating();
    unsigned bits = FIRST_BITS;
    while (count >= ((size_t)3 << bits) / 4)
        bits++;
    if (bits > HASH_BITS)
        fail(STATUS_UNKNOWN, "a table is full: it holds at most 3,221,225,471 states, terms or labels");
    return (HashIndex){NEW_ARRAY(uint64_t, (size_t)1 << bits), ((size_t)1 << bits) - 1, HASH_BITS - bits};
}

void hash_index_move(HashIndex *index, HashIndex larger)
{
    for (size_t k = 0; index->slots && k <= index->mask; k++) {
        uint64_t slot = index->slots[k];
        if (slot == 0)
            continue;
        size_t at = hash_index_home(&larger, (uint32_t)(slot >> 32));
        while (larger.slots[at] != 0)
            at = (at + 1) & larger.mask;
        larger.slots[at] = slot;
    }
    release(index->slots);
    *index = larger;
}

void hash_index_grow(HashIndex *index, size_t count)
{
    hash_index_move(index, hash_index_for(count));
}
