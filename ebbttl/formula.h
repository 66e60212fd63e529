/* Formulas of EBBTTL, and of the logics of states that share its operators. Macros, built-in or the user's, are
 * expanded as they are read. */
#ifndef EBBTTL_FORMULA_H
#define EBBTTL_FORMULA_H

#include "ebbttl/pattern.h"

typedef enum {
    FORMULA_TRUE,
    FORMULA_FALSE,
    FORMULA_EVENT,
    FORMULA_ATOM, /* of a logic of states */
    FORMULA_DIVERGES,
    FORMULA_NOT,
    FORMULA_AG,
    FORMULA_EG,
    FORMULA_AF,
    FORMULA_EF,
    FORMULA_AX,
    FORMULA_EX_WEAK,
    FORMULA_AX_STRONG,
    FORMULA_EX,
    FORMULA_FORALL,
    FORMULA_EXISTS,
    FORMULA_AU,
    FORMULA_EU,
    FORMULA_XOR,
    FORMULA_IMPLIES,
    FORMULA_IFF,
    FORMULA_AND,
    FORMULA_OR, /* of two or more */
    FORMULA_AW,
    FORMULA_SOME_STEP,  /* <a> */
    FORMULA_EVERY_STEP, /* [a] */
    FORMULA_ALWAYS,
    FORMULA_EVENTUALLY,
    FORMULA_UNTIL,
    FORMULA_FREEZE,
} FormulaKind;

/* The paper's protocol macros, from its section 4.1. */
typedef enum {
    MACRO_NONE,
    MACRO_DEADLOCK,
    MACRO_LIVELOCK,
    MACRO_ENABLES_ALWAYS,
    MACRO_ENABLES_SOMETIMES,
    MACRO_RETRANSMISSION,
    MACRO_INVARIANT_ALWAYS,
    MACRO_INVARIANT_SOMETIMES,
} BuiltInMacro;

typedef struct Formula Formula;
typedef VECTOR(const Formula *) Formulas;

struct Formula {
    FormulaKind kind;
    BuiltInMacro macro; /* the one of which this is the expansion */
    Formulas operands;
    const Pattern *pattern;
    const Variable *variable;
    const void *detail; /* what a logic of states has read: an atom, or what an operator is about */
    const char *text;   /* of an atom */
    Span span;
    uint32_t depth;
};

/* Formulas are walked by recursion, which this bounds. */
enum { MAX_FORMULA_DEPTH = 5000 };

static inline const Formula *operand(const Formula *formula, size_t index)
{
    return formula->operands.items[index];
}

static inline bool is_connective(FormulaKind kind)
{
    return kind == FORMULA_NOT || (kind >= FORMULA_XOR && kind <= FORMULA_OR);
}

/* Either operand may be null. */
Formula *formula_new(Arena *arena, FormulaKind kind, Span span, const Formula *first, const Formula *second);
void formula_add_operand(Arena *arena, Formula *formula, const Formula *operand);

/* The expansion of a macro. For `deadlock` and `livelock`, `first` is the event `exit` or `i`. */
Formula *formula_expand(Arena *arena, BuiltInMacro macro, Span span, const Formula *first, const Formula *second);

/* The expansion of seq(...), which has at least one step. */
const Formula *formula_sequence(Arena *arena, Span span, const Formulas *steps);

#endif
