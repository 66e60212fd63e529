/* The reachable product of a group. Unless the equivalence is strong, confluent steps go first and leave no trace. */
#ifndef LTS_PRODUCT_H
#define LTS_PRODUCT_H

#include "lts/composition/group.h"

typedef enum {
    PRODUCT_BUILT,
    PRODUCT_MARKED,
    PRODUCT_TOO_MUCH_WORK,
    PRODUCT_TOO_MANY_STATES,
} ProductEnd;

typedef struct {
    uint64_t work; /* about one for each transition */
    uint64_t states;
    bool stops_at_mark;
} ProductLimits;

typedef struct {
    ProductEnd end;
    Component component; /* if built */
    LabelId mark;        /* if marked */
    uint64_t work;
} Product;

Product build_product(const Group *group, ProductLimits limits);

#endif
