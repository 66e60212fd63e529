/* Boolean combinations of linear comparisons, as .ta and IMITATOR files write them. */
#ifndef FORMATS_CONDITIONS_H
#define FORMATS_CONDITIONS_H

#include "timed/automata/formats/tokens.h"

typedef struct ConditionReader ConditionReader;

struct ConditionReader {
    Cursor cursor;
    Model *model;
    Linear (*resolve)(ConditionReader *reader, const Token *name); /* if null, no name is allowed */
    Expression *(*read_atom)(ConditionReader *reader);             /* may be null, or give null */
};

Expression *read_condition(ConditionReader *reader);
Linear read_linear(ConditionReader *reader);
Fraction read_constant(ConditionReader *reader);

#endif
