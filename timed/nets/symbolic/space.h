/* The reachable regions of a net, and CTL on them. */
#ifndef NETS_SPACE_H
#define NETS_SPACE_H

#include "timed/nets/symbolic/encoding.h"

typedef struct {
    Encoding encoding;
    BDD initial, reached, gapless;
    BDD final; /* where a maximal path may end */
    Map known; /* by formula: its states, for the property at hand */
} Space;

/* Starts the diagrams, and finds what is reachable without a second token on any place. */
void space_explore(Space *space, const Net *net);
void space_free(Space *space);

/* The reachable states of which the formula is true. They are remembered until space_forget. */
BDD states_of(Space *space, const Formula *formula);
void space_forget(Space *space);

/* Whether it is true of one reachable state. This needs only the part of the formula that decides. */
bool is_true_at(Space *space, const Formula *formula, BDD state);

/* The states of `keep` from which some maximal path stays in it: EG. */
BDD staying_states(const Space *space, BDD keep);

#endif
