/* Value expressions. An expression lies flat in memory, each part after its arguments, and is known by a pointer to
   its last part. So every pass over it is a loop, however deep it is. */
#ifndef LOTOS_EXPRESSION_H
#define LOTOS_EXPRESSION_H

#include "lotos-frontend/syntax/lexer.h"

typedef uint32_t SortId;
typedef uint32_t OperationId;

/* A variable's place in the frame of its process or equation. */
typedef uint32_t Slot;

typedef struct {
    NameId id;
    Span span; /* its source is null where an optional name is left out */
} Name;

typedef VECTOR(Name) Names;

typedef enum {
    EXPRESSION_UNRESOLVED,
    EXPRESSION_VARIABLE,
    EXPRESSION_NUMBER, /* of one of the library's sorts of naturals or integers */
    EXPRESSION_APPLICATION,
} ExpressionKind;

typedef struct {
    Name name;
    Name of;
    Span span;
    bool infix;
    uint32_t arity;
    uint32_t size; /* its parts, itself among them */

    /* Resolved. */
    ExpressionKind kind;
    SortId sort;
    union {
        Slot slot;
        OperationId operation;
        uint64_t number;
    };
    uint32_t routine; /* 0 until it is first evaluated */
} Expression;

typedef VECTOR(Expression *) Expressions;

#define FOR_EACH_PART(part, expression) \
    for (Expression *part = (expression) + 1 - (expression)->size; part <= (expression); part++)

/* Costs a step for each later argument. */
static inline Expression *argument_of(Expression *expression, uint32_t index)
{
    Expression *argument = expression - 1;
    for (uint32_t k = expression->arity - 1; k > index; k--)
        argument -= argument->size;
    return argument;
}

/* `left = right`. A lone Boolean gets `true` for its right side when it is resolved. */
typedef struct {
    Expression *left, *right;
    bool boolean;
} Condition;

/* `name : sort`, and in a `let`, `= value`. */
typedef struct Declaration {
    Name name, sort_name;
    Expression *value;

    /* Resolved. */
    SortId sort; /* NONE if there is no such sort */
    Slot slot;
    const struct Declaration *outer; /* the one with the slot below */
} Declaration;

typedef VECTOR(Declaration) Declarations;

#endif
