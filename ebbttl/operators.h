/* The operators of all logics: one table, for reading and for printing. */
#ifndef EBBTTL_OPERATORS_H
#define EBBTTL_OPERATORS_H

#include "ebbttl/formula.h"

/* Loosest first. */
typedef enum {
    LEVEL_REACHING, /* a prefix whose operand reaches as far right as it can */
    LEVEL_IFF,
    LEVEL_IMPLIES,
    LEVEL_RETRANSMISSION,
    LEVEL_ENABLES,
    LEVEL_OR,
    LEVEL_XOR,
    LEVEL_AND,
    LEVEL_UNTIL,
    LEVEL_PREFIX,
    LEVEL_ATOM,
} Level;

/* Flags, for the logics that have an operator. */
typedef enum { LOGIC_EBBTTL = 1, LOGIC_CTL = 2, LOGIC_TCTL = 4, LOGIC_FWLTL = 8 } LogicName;

typedef struct {
    const char *word;
    const char *symbol; /* the paper's, or null */
    Level level;
    unsigned logics;
    FormulaKind kind;
    BuiltInMacro macro;
    bool groups_right;
} Operator;

static inline bool operator_is_infix(const Operator *operation)
{
    return operation->level > LEVEL_REACHING && operation->level < LEVEL_PREFIX;
}

/* By word or symbol; null if there is none. With `caseless`, by a word in any case. */
const Operator *operator_named(LogicName logic, Slice name, bool caseless);

/* The operator that writes the macro, or with MACRO_NONE the kind; null for an event. */
const Operator *operator_of(FormulaKind kind, BuiltInMacro macro);

#endif
