/* Which two components to compose next. */
#ifndef LTS_PAIRING_H
#define LTS_PAIRING_H

#include "lts/composition/assembly.h"
#include "support/tables/map.h"

/* Of the pairs not in `refused`, by pair_key with the lower first: the one whose product should have the fewest
   transitions that stay visible. Components that share no joint are paired only when no others do. False if no pair is
   left. */
bool choose_pair(const Assembly *assembly, const Map *refused, uint32_t pair[2]);

#endif
