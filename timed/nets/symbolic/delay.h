/* The moves in which time passes to the next region, and those that close a gap in the ranks. */
#ifndef NETS_DELAY_H
#define NETS_DELAY_H

#include "timed/nets/symbolic/encoding.h"

/* Replaces these moves by those for ranks up to the one given. Each costs time, and most nets need few. */
void set_delays(Encoding *encoding, uint32_t ranks);

/* Of a set: the states with no gap, each of which is a different region. */
BDD gapless_states(const Encoding *encoding, BDD set);

/* Whether time would pass from some gapless state, if only there were another rank. */
bool needs_more_ranks(const Encoding *encoding, BDD gapless);

/* Of a set: the states at which a maximal path may end. Nothing is enabled there, or the net can wait for ever. */
BDD final_states(const Encoding *encoding, BDD set);

#endif
