/* Which internal steps of a product lose nothing, as told by its components alone.

   A step is *confluent* if every other step from its state is still possible after it, and the two then meet again by a
   confluent step. Its source and target are branching bisimilar, divergence included (Groote and van de Pol). A
   meeting's step is confluent if its edge in each component is (Pace, Lang and Mateescu). An internal step of one
   minimal component never is. */
#ifndef LTS_CONFLUENCE_H
#define LTS_CONFLUENCE_H

#include "lts/composition/group.h"

/* By member, a system with just its confluent edges. Past `effort` comparisons for a member, its remaining edges are
   taken not to be confluent. */
System *confluent_edges(const Group *group, uint64_t effort);

#endif
