/* An EBBTTL formula that tells two states apart under strong bisimilarity (Cleaveland's construction). */
#ifndef CONFORMANCE_DISTINGUISH_H
#define CONFORMANCE_DISTINGUISH_H

#include "conformance/game.h"

/* Writes a formula that is true of some first step of one root, and of none of the other's, and returns that one's
   side. The text stays empty if the formula would be beyond what ebbcheck reads. */
Side write_distinguishing_formula(const Pair *pair, const Partition *partition, Text *text);

#endif
