/* The moves in which a transition fires. One that would put a second token on a place does not happen. */
#ifndef NETS_FIRING_H
#define NETS_FIRING_H

#include "timed/nets/symbolic/encoding.h"

void add_firings(Encoding *encoding);

BDD initial_state(const Encoding *encoding);

/* The states from which the transition would put a second token on the link's place. */
BDD overflowing_states(const Encoding *encoding, TransitionId transition, const Link *link);

#endif
