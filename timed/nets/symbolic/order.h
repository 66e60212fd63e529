/* Orders for the variables, from the structure of the net: what one transition touches should lie together. */
#ifndef NETS_ORDER_H
#define NETS_ORDER_H

#include "support/tables/components.h"

/* The groups are the nodes of a digraph, and their members its targets, which are below `items`.
   Each variant gives a new array of all items. None is best for every net. */
enum { ORDER_GROWN, ORDER_AS_WRITTEN, ORDER_GROWN_AND_FORCED, ORDER_FORCED, ORDER_VARIANTS };
uint32_t *order_items(const Digraph *groups, uint32_t items, unsigned variant);

#endif
