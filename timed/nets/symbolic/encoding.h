/* The regions of a 1-safe net as bits, after Okawa and Yoneda, and its moves as diagrams.

   A place is a bit. A clock is its whole part plus one, and the rank of its fraction among those of all clocks: 0 for
   no fraction, then 1, 2 and so on. A clock that does not matter is *off*, with both numbers 0: its transition is
   disabled, or has no upper bound and may fire. [0,w[ needs no clock, nor does [0,0], which only stops time.

   The paper renumbers the ranks in every firing, which makes each firing touch all clocks. Here a firing leaves a gap,
   and a separate move closes it. That move changes no region, and without AX and EX no formula can see it. */
#ifndef NETS_ENCODING_H
#define NETS_ENCODING_H

#include "timed/nets/atoms.h"
#include "timed/nets/symbolic/relation.h"

typedef struct {
    TransitionId transition;
    BitField whole, rank;
    Bound earliest, latest; /* in units */
} Clock;

/* The tags of moves. The others are the transitions that fire. */
#define TAG_DELAY (NONE - 1)
#define TAG_RENUMBER (NONE - 2)

typedef struct {
    const Net *net;
    bool timed;
    int64_t unit; /* of time: the greatest divisor of all bounds */
    uint32_t bits;
    Numbers bit_of;       /* by place */
    Numbers clock_of;     /* by transition, or NONE */
    VECTOR(Clock) clocks; /* in the order of their bits */
    uint32_t ranks;       /* the highest that the moves provide for */
    Moves moves;
} Encoding;

/* Lays out the bits, and needs no diagrams yet. The variant is that of order_items. */
Encoding encoding_new(const Net *net, unsigned variant);
void encoding_free(Encoding *encoding);

/* The field of all of a clock's bits. */
static inline BitField clock_field(const Clock *clock)
{
    return (BitField){clock->whole.first, clock->whole.width + clock->rank.width};
}

static inline BDD clock_is_off(const Clock *clock)
{
    return field_is(clock->whole, false, 0);
}

static inline BDD place_is(const Encoding *encoding, PlaceId place, bool marked)
{
    return bit_is(encoding->bit_of.items[place], false, marked);
}

/* By the marking alone. */
BDD enabling_states(const Encoding *encoding, TransitionId transition);

/* Those, where its clock allows it too. */
BDD firing_states(const Encoding *encoding, TransitionId transition);

BDD atom_states(const Encoding *encoding, const NetAtom *atom, BDD within);

#endif
