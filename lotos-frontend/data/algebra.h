/* All sorts, operations and equations of a specification, flattened: imports, renaming and actualisation are gone. */
#ifndef LOTOS_ALGEBRA_H
#define LOTOS_ALGEBRA_H

#include "lotos-frontend/syntax/expression.h"
#include "support/base/text.h"
#include "support/io/diagnostics.h"
#include "support/tables/tuples.h"

/* An interned list of sorts. */
typedef uint32_t Profile;
enum { NO_SORTS = 0 };

/* What the standard library has the machine do directly. */
typedef enum {
    BUILTIN_NONE,
    BUILTIN_NATURAL,
    BUILTIN_INTEGER, /* of sorts */
    BUILTIN_ZERO,
    BUILTIN_SUCCESSOR,
    BUILTIN_POSITIVE,
    BUILTIN_NEGATIVE,
    BUILTIN_ADD,
    BUILTIN_SUBTRACT,
    BUILTIN_MULTIPLY,
    BUILTIN_DIVIDE,
    BUILTIN_REMAINDER,
    BUILTIN_POWER,
    /* From here on the result is a truth value. */
    BUILTIN_AND,
    BUILTIN_NOT,
    BUILTIN_OR,
    BUILTIN_EQUAL,
    BUILTIN_UNEQUAL,
    BUILTIN_LESS,
    BUILTIN_AT_MOST,
    BUILTIN_GREATER,
    BUILTIN_AT_LEAST,
} Builtin;

/* What a declaration says besides its name and sorts. */
typedef struct {
    bool formal;
    bool generic; /* it comes from a type with formal parameters, and each actualisation gets its own copy */
    bool library, external, marked;
    Builtin builtin;
} Traits;

typedef struct {
    Name name;
    Traits traits;
    Numbers constructors;
    OperationId positive, negative; /* of a sort of integers */
} Sort;

typedef struct {
    Name name;
    bool infix;
    Traits traits;
    Profile arguments;
    SortId result;
    OperationId truth[2]; /* false and true, for a builtin that gives one */
    bool is_numeral;      /* of the library, under whatever name */
    uint64_t number;
    bool constructs;   /* where no equation applies, the term is a value */
    Numbers equations; /* in the order in which they are tried */
} Operation;

typedef struct {
    VECTOR(Condition) premisses;
    Condition sides;
    uint32_t variables; /* their slots are below this */
} Equation;

typedef struct {
    Arena *arena;
    VECTOR(Sort) sorts;
    VECTOR(Operation) operations;
    VECTOR(Equation) equations;
    Tuples profiles;
} Algebra;

void algebra_init(Algebra *algebra, Arena *arena);
void algebra_free(Algebra *algebra);

/* Once all types are known: gives the operations their equations, and decides which are constructors. The lists
   hold what belongs to some type with no formal parameters. */
void algebra_finish(Algebra *algebra, Numbers *operations, Numbers *equations, Diagnostics *diagnostics);

/* If a part applies one of the library's numerals, makes it that number, so that it can stand in a pattern. */
void settle_numeral(const Algebra *algebra, Expression *part);

static inline const Sort *sort_at(const Algebra *algebra, SortId sort)
{
    return &algebra->sorts.items[sort];
}

static inline const Operation *operation_at(const Algebra *algebra, OperationId operation)
{
    return &algebra->operations.items[operation];
}

static inline uint32_t profile_length(const Algebra *algebra, Profile profile)
{
    return tuple_length(&algebra->profiles, profile);
}

static inline SortId profile_sort(const Algebra *algebra, Profile profile, size_t index)
{
    return tuple_items(&algebra->profiles, profile)[index];
}

static inline uint32_t operation_arity(const Algebra *algebra, OperationId operation)
{
    return profile_length(algebra, operation_at(algebra, operation)->arguments);
}

/* A constructor with no equations: applying it can do nothing but build a term. */
static inline bool is_free_constructor(const Operation *operation)
{
    return operation->constructs && operation->equations.count == 0;
}

/* Whether evaluating the expression does no more than look up variables and build terms. */
bool expression_is_plain(const Algebra *algebra, Expression *expression);

void print_sort(Text *text, const Algebra *algebra, SortId sort);

/* "Nat, Bool" */
void print_profile(Text *text, const Algebra *algebra, Profile profile);

/* "_+_ : Nat, Nat -> Nat" */
void print_operation(Text *text, const Algebra *algebra, const Operation *operation);

#endif
