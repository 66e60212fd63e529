#include "lotos-frontend/data/bounds.h"

/* Deeper parts of a condition are taken to say nothing. */
enum { DEPTH_LOOKED_AT = 200, MOST_DETOURS = 3 };

Limits limits_of_both(Limits a, Limits b)
{
    return (Limits){a.low > b.low ? a.low : b.low, a.high < b.high ? a.high : b.high, a.only != NONE ? a.only : b.only};
}

Limits limits_of_either(Limits a, Limits b)
{
    if (limits_are_empty(a) || limits_are_empty(b))
        return limits_are_empty(a) ? b : a;
    return (Limits){a.low < b.low ? a.low : b.low, a.high > b.high ? a.high : b.high, a.only == b.only ? a.only : NONE};
}

static bool is_known(const Unknown *unknown, Expression *expression)
{
    FOR_EACH_PART(part, expression)
        if (part->kind == EXPRESSION_VARIABLE && (part->slot == unknown->slot || part->slot >= unknown->known_below ||
                                                  unknown->variables[part->slot] == NONE))
            return false;
    return true;
}

static Builtin builtin_at(const Unknown *unknown, const Expression *expression)
{
    const Algebra *algebra = unknown->machine->rewriter->values.algebra;
    return expression->kind == EXPRESSION_APPLICATION ? operation_at(algebra, expression->operation)->traits.builtin
                                                      : BUILTIN_NONE;
}

static bool is_the_variable(const Unknown *unknown, const Expression *expression)
{
    return expression->kind == EXPRESSION_VARIABLE && expression->slot == unknown->slot;
}

/* Whether it is a sum of naturals with the variable among its terms, or a multiple, and so never less than that. */
static bool is_at_least_variable(const Unknown *unknown, Expression *expression)
{
    for (uint32_t k = 0; k < expression->size;) {
        Expression *part = expression - k;
        if (is_the_variable(unknown, part))
            return true;
        Builtin builtin = builtin_at(unknown, part);
        bool grows = builtin == BUILTIN_ADD || builtin == BUILTIN_SUCCESSOR;
        for (uint32_t side = 0; builtin == BUILTIN_MULTIPLY && side < 2; side++)
            grows |= argument_of(part, side)->kind == EXPRESSION_NUMBER && argument_of(part, side)->number > 0;
        k += grows ? 1 : part->size;
    }
    return false;
}

/* What a value on the other side can be. Another variable that has no value yet has limits of its own. */
static Limits limits_of_value(const Unknown *unknown, Expression *expression)
{
    const Values *values = &unknown->machine->rewriter->values;
    bool numeric = sort_at(values->algebra, expression->sort)->traits.builtin != BUILTIN_NONE;
    if (is_known(unknown, expression)) {
        Value value = evaluate(unknown->machine, expression, unknown->variables);
        return numeric ? (Limits){number_of(values, value), number_of(values, value), NONE}
                       : (Limits){-UNLIMITED, UNLIMITED, value};
    }
    if (expression->kind != EXPRESSION_VARIABLE || expression->slot == unknown->slot ||
        unknown->detours == MOST_DETOURS)
        return NO_LIMITS;
    Unknown other = *unknown;
    other.slot = expression->slot;
    other.detours++;
    return limits_from(&other, unknown->whole);
}

/* Of `left RELATION right`, with the variable on the left. */
static Limits compare(const Unknown *unknown, Expression *left, Builtin relation, Expression *right)
{
    Limits limits = NO_LIMITS;
    bool upper = relation == BUILTIN_EQUAL || relation == BUILTIN_LESS || relation == BUILTIN_AT_MOST;
    bool lower = is_the_variable(unknown, left) &&
                 (relation == BUILTIN_EQUAL || relation == BUILTIN_GREATER || relation == BUILTIN_AT_LEAST);
    if ((!upper && !lower) || !is_at_least_variable(unknown, left))
        return limits;
    Limits other = limits_of_value(unknown, right);
    if (upper)
        limits.high = other.high - (relation == BUILTIN_LESS);
    if (limits.high < 0 &&
        sort_at(unknown->machine->rewriter->values.algebra, left->sort)->traits.builtin == BUILTIN_NATURAL)
        return NO_VALUES;
    if (lower)
        limits.low = other.low + (relation == BUILTIN_GREATER);
    limits.only = relation == BUILTIN_EQUAL ? other.only : NONE;
    return limits;
}

static Limits compare_both_ways(const Unknown *unknown, Expression *left, Builtin relation, Expression *right)
{
    /* From BUILTIN_EQUAL on. */
    static const Builtin converse[] = {BUILTIN_EQUAL,    BUILTIN_UNEQUAL, BUILTIN_GREATER,
                                       BUILTIN_AT_LEAST, BUILTIN_LESS,    BUILTIN_AT_MOST};
    return limits_of_both(compare(unknown, left, relation, right),
                          compare(unknown, right, converse[relation - BUILTIN_EQUAL], left));
}

/* Of an expression that must have the value `wanted`. */
static Limits limits_if(const Unknown *unknown, Expression *expression, Value wanted, int depth)
{
    /* From BUILTIN_EQUAL on. */
    static const Builtin opposite[] = {BUILTIN_UNEQUAL, BUILTIN_EQUAL,   BUILTIN_AT_LEAST,
                                       BUILTIN_GREATER, BUILTIN_AT_MOST, BUILTIN_LESS};
    Values *values = &unknown->machine->rewriter->values;
    Builtin builtin = builtin_at(unknown, expression);
    if (is_known(unknown, expression))
        return evaluate(unknown->machine, expression, unknown->variables) == wanted ? NO_LIMITS : NO_VALUES;
    if (builtin < BUILTIN_AND || depth == DEPTH_LOOKED_AT)
        return NO_LIMITS;
    const OperationId *truth = operation_at(values->algebra, expression->operation)->truth;
    bool holds = value_term(values, wanted)[0] == truth[true];
    Expression *left = argument_of(expression, 0);
    Expression *right = expression - 1;
    if (builtin == BUILTIN_NOT)
        return limits_if(unknown, left, value_build(values, truth[!holds], NULL, 0), depth + 1);
    if (builtin >= BUILTIN_EQUAL)
        return compare_both_ways(unknown, left, holds ? builtin : opposite[builtin - BUILTIN_EQUAL], right);
    Limits first = limits_if(unknown, left, wanted, depth + 1);
    return ((builtin == BUILTIN_AND) == holds ? limits_of_both
                                              : limits_of_either)(first, limits_if(unknown, right, wanted, depth + 1));
}

Limits limits_from(const Unknown *unknown, const Condition *condition)
{
    if (!condition->left)
        return NO_LIMITS;
    Unknown within = *unknown;
    within.whole = condition;
    Limits limits = compare_both_ways(&within, condition->left, BUILTIN_EQUAL, condition->right);
    if (!is_known(&within, condition->right))
        return limits;
    return limits_of_both(
        limits, limits_if(&within, condition->left, evaluate(within.machine, condition->right, within.variables), 0));
}
