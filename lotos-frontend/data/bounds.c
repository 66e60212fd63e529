#include "lotos-frontend/data/bounds.h"

/* Deeper parts of a condition are taken to say nothing. */
enum { DEPTH_LOOKED_AT = 200 };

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
    const Algebra *algebra = unknown->machine->values.algebra;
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

/* Of `left RELATION right`, with the variable on the left. */
static Limits compare(const Unknown *unknown, Expression *left, Builtin relation, Expression *right)
{
    Limits limits = NO_LIMITS;
    bool exact = is_the_variable(unknown, left);
    bool upper = relation == BUILTIN_EQUAL || relation == BUILTIN_LESS || relation == BUILTIN_AT_MOST;
    bool lower = exact && (relation == BUILTIN_EQUAL || relation == BUILTIN_GREATER || relation == BUILTIN_AT_LEAST);
    if ((!upper && !lower) || !is_at_least_variable(unknown, left) || !is_known(unknown, right))
        return limits;
    Value value = evaluate(unknown->machine, right, unknown->variables);
    if (!sort_at(unknown->machine->values.algebra, left->sort)->traits.builtin) {
        limits.only = relation == BUILTIN_EQUAL ? value : NONE;
        return limits;
    }
    Number number = number_of(&unknown->machine->values, value);
    if (upper)
        limits.high = number - (relation == BUILTIN_LESS);
    if (lower)
        limits.low = number + (relation == BUILTIN_GREATER);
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

/* Of a Boolean that must be `truth`. */
static Limits limits_if(const Unknown *unknown, Expression *expression, Value truth, int depth)
{
    Builtin builtin = builtin_at(unknown, expression);
    if (is_known(unknown, expression))
        return evaluate(unknown->machine, expression, unknown->variables) == truth ? NO_LIMITS : NO_VALUES;
    if (builtin < BUILTIN_AND || depth == DEPTH_LOOKED_AT ||
        value_term(&unknown->machine->values, truth)[0] !=
            operation_at(unknown->machine->values.algebra, expression->operation)->truth[true])
        return NO_LIMITS;
    Expression *left = argument_of(expression, 0);
    Expression *right = argument_of(expression, 1);
    if (builtin >= BUILTIN_EQUAL)
        return compare_both_ways(unknown, left, builtin, right);
    Limits first = limits_if(unknown, left, truth, depth + 1);
    return (builtin == BUILTIN_AND ? limits_of_both : limits_of_either)(first,
                                                                        limits_if(unknown, right, truth, depth + 1));
}

Limits limits_from(const Unknown *unknown, const Condition *condition)
{
    if (!condition->left)
        return NO_LIMITS;
    Limits limits = compare_both_ways(unknown, condition->left, BUILTIN_EQUAL, condition->right);
    if (!is_known(unknown, condition->right))
        return limits;
    return limits_of_both(limits, limits_if(unknown, condition->left,
                                            evaluate(unknown->machine, condition->right, unknown->variables), 0));
}
