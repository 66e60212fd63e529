/* The guards, invariants, updates and functions of automata, with their names resolved. */
#ifndef AUTOMATA_EXPRESSION_H
#define AUTOMATA_EXPRESSION_H

#include "timed/automata/linear.h"

/* A discrete state is an array of these: the locations, and the integer variables. */
typedef int32_t Cell;

/* Addresses from here on lie outside the state: constant arrays, and the variables of functions. */
enum { OUTSIDE_STATE = 1 << 28, MAX_EXPRESSION_DEPTH = 2000 };

typedef enum { TYPE_VOID, TYPE_INTEGER, TYPE_CLOCK, TYPE_CHANNEL, TYPE_ARRAY, TYPE_RECORD } TypeKind;

typedef struct Type Type;

typedef struct {
    const char *name;
    const Type *type;
    uint32_t offset;
} Member;

struct Type {
    TypeKind kind;
    uint32_t size;     /* in cells, clocks or channels */
    int64_t low, high; /* of the values, or of an array's indices */
    bool ranged;       /* an integer whose range was stated */
    bool boolean, constant, urgent, broadcast;
    const Type *element;
    VECTOR(Member) members;
};

extern const Type integer_type, clock_type, void_type;

/* Of an array of any depth, its innermost elements. */
const Type *type_base(const Type *type);

typedef enum {
    EXPRESSION_NUMBER, /* `value` */
    EXPRESSION_FAULT,  /* `text` says why it has no value */

    /* These have an address. That of a clock or a channel is its number. */
    EXPRESSION_PLACE,     /* at `value` */
    EXPRESSION_REFERENCE, /* at the address that is stored at `value` */
    EXPRESSION_ELEMENT,
    EXPRESSION_MEMBER, /* `value` cells into its operand */

    EXPRESSION_NOT,
    EXPRESSION_ALL, /* of any number, from the left and only as far as needed */
    EXPRESSION_ANY,
    EXPRESSION_SUM,
    EXPRESSION_ARITHMETIC, /* `operation` */
    EXPRESSION_COMPARE,    /* `relation`; of arrays and records too */
    EXPRESSION_CHOICE,     /* also the statement `if` */
    EXPRESSION_ASSIGN,     /* with an `operation` or none; if `value` is set, it gives the old value */
    EXPRESSION_CALL,       /* an array or a record is returned at `value` */

    EXPRESSION_SEQUENCE,
    EXPRESSION_WHILE,    /* condition and body; if `value` is set, the body comes first */
    EXPRESSION_FOR_EACH, /* variable and body */
    EXPRESSION_RETURN,

    EXPRESSION_TERM,   /* `linear`, while a query is read */
    EXPRESSION_LINEAR, /* `linear`, `relation`, 0 */
    EXPRESSION_BOUND,  /* the first clock less the second, `relation`, the third operand divided by `value` */
    EXPRESSION_DEADLOCK,
} ExpressionKind;

/* The others go by their character in C. */
enum {
    OPERATION_SHIFT_LEFT = 'L',
    OPERATION_SHIFT_RIGHT = 'R',
    OPERATION_MINIMUM = 'm',
    OPERATION_MAXIMUM = 'M',
    OPERATION_DISTANCE = 'D'
};

typedef struct Expression Expression;
typedef VECTOR(Expression *) Expressions;

typedef struct {
    Expressions parameters; /* places and references */
    const Type *result;
    Expression *body; /* null until it has been read */
} Function;

struct Expression {
    ExpressionKind kind;
    const Type *type;
    Expressions operands;
    int64_t value;
    union {
        char operation;
        Relation relation;
        const Function *function;
        const char *text;
    };
    const Linear *linear;
    bool timed;  /* its truth depends on real variables */
    bool varies; /* it is no constant */
    bool read_only;
    bool implies; /* a disjunction whose first operand is a denied premiss, and has the premiss's span */
    uint32_t depth;
    Span span;
};

/* The second clock of a bound on one. */
enum { ZERO_CLOCK = -1 };

static inline Expression *part(const Expression *expression, size_t index)
{
    return expression->operands.items[index];
}

static inline bool has_address(const Expression *expression)
{
    return expression->kind >= EXPRESSION_PLACE && expression->kind <= EXPRESSION_MEMBER;
}

/* Whether a bound has the same clocks and the same constant in every state. */
static inline bool bound_is_fixed(const Expression *bound)
{
    return part(bound, 0)->kind == EXPRESSION_PLACE && part(bound, 1)->kind == EXPRESSION_PLACE &&
           part(bound, 2)->kind == EXPRESSION_NUMBER;
}

/* Of the type of integers. Either operand may be null. */
Expression *expression_new(Arena *arena, ExpressionKind kind, Span span, Expression *first, Expression *second);
void expression_add(Arena *arena, Expression *expression, Expression *operand);

Expression *expression_number(Arena *arena, int64_t value, Span span);
Expression *expression_place(Arena *arena, const Type *type, int64_t address, Span span);

Expression *comparison_new(Arena *arena, Linear left, Relation relation, Linear right, Span span);

/* Whether a cell has the value. */
Expression *expression_cell_is(Arena *arena, uint32_t cell, uint32_t value, Span span);

/* `left` is extended if it is of that kind and the same operator stands after it. Null stands for no operand. */
Expression *expression_join(Arena *arena, ExpressionKind kind, Expression *left, Expression *right);

/* Adds the variables of its linear comparisons. It may be null. */
void expression_variables(Numbers *variables, const Expression *condition);

#endif
