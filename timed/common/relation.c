#include "timed/common/relation.h"

#include "ebbttl/syntax/reading.h"

#include <string.h>

static const char *const relation_names[] = {"<", "<=", "=", "!=", ">=", ">", "==", "<>"};

Relation relation_named(const char *text, size_t length)
{
    for (size_t k = 0; k < COUNT_OF(relation_names); k++)
        if (strlen(relation_names[k]) == length && memcmp(relation_names[k], text, length) == 0)
            return (Relation)(k < RELATION_NONE ? k : k - RELATION_NONE + RELATION_EQUAL);
    return RELATION_NONE;
}

const char *relation_name(Relation relation)
{
    return relation_names[relation];
}

Relation relation_converse(Relation relation)
{
    return relation == RELATION_EQUAL || relation == RELATION_UNEQUAL ? relation : RELATION_GREATER - relation;
}

bool relation_holds(Relation relation, int64_t sign)
{
    return sign < 0   ? relation <= RELATION_AT_MOST || relation == RELATION_UNEQUAL
           : sign > 0 ? relation >= RELATION_UNEQUAL
                      : relation == RELATION_AT_MOST || relation == RELATION_EQUAL || relation == RELATION_AT_LEAST;
}

Relation relation_negation(Relation relation)
{
    static const Relation negations[] = {
        [RELATION_LESS] = RELATION_AT_LEAST, [RELATION_AT_MOST] = RELATION_GREATER,
        [RELATION_EQUAL] = RELATION_UNEQUAL, [RELATION_UNEQUAL] = RELATION_EQUAL,
        [RELATION_AT_LEAST] = RELATION_LESS, [RELATION_GREATER] = RELATION_AT_MOST,
    };
    return negations[relation];
}

Relation take_relation(Reading *reading)
{
    for (Relation relation = 0; relation < RELATION_NONE; relation++)
        if (take_word(reading, relation_name(relation)) ||
            (relation == RELATION_EQUAL && (take_word(reading, "=") || take_word(reading, "=="))))
            return relation;
    return RELATION_NONE;
}
