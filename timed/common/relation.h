/* The six ways to compare two numbers. */
#ifndef COMMON_RELATION_H
#define COMMON_RELATION_H

#include "ebbttl/properties.h"

typedef enum {
    RELATION_LESS,
    RELATION_AT_MOST,
    RELATION_EQUAL,
    RELATION_UNEQUAL,
    RELATION_AT_LEAST,
    RELATION_GREATER,
    RELATION_NONE
} Relation;

/* Also for `==` and `<>`. */
Relation relation_named(const char *text, size_t length);
const char *relation_name(Relation relation);

/* What holds of b and a. */
Relation relation_converse(Relation relation);

/* What holds where it does not. */
Relation relation_negation(Relation relation);

/* Whether it holds between two numbers whose difference has this sign. */
bool relation_holds(Relation relation, int64_t sign);

/* RELATION_NONE if none stands here. */
Relation take_relation(Reading *reading);

#endif
