/* EG on the regions of a net. */
#ifndef NETS_ALWAYS_H
#define NETS_ALWAYS_H

#include "timed/nets/symbolic/encoding.h"

/* The states of `keep` from which some path stays in it, for ever or until it is at a final state. */
BDD regions_always(const Encoding *encoding, BDD keep, BDD final);

#endif
