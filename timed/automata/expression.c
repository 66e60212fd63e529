#include "timed/automata/expression.h"

const Type integer_type = {TYPE_INTEGER, 1, .low = INT32_MIN, .high = INT32_MAX};
const Type clock_type = {TYPE_CLOCK, .size = 1};
const Type void_type = {.kind = TYPE_VOID};

const Type *type_base(const Type *type)
{
    while (type->kind == TYPE_ARRAY)
        type = type->element;
    return type;
}

Expression *expression_new(Arena *arena, ExpressionKind kind, Span span, Expression *first, Expression *second)
{
    Expression *expression = ARENA_NEW(arena, Expression);
    *expression = (Expression){.kind = kind, .type = &integer_type, .timed = kind >= EXPRESSION_LINEAR, .span = span};
    if (first)
        expression_add(arena, expression, first);
    if (second)
        expression_add(arena, expression, second);
    return expression;
}

void expression_add(Arena *arena, Expression *expression, Expression *operand)
{
    APPEND(arena, expression->operands, operand);
    expression->timed |= operand->timed;
    expression->varies |= operand->varies;
    if (operand->depth >= expression->depth)
        expression->depth = operand->depth + 1;
    if (expression->depth > MAX_EXPRESSION_DEPTH)
        fail_at(operand->span, STATUS_ERROR, "this is nested deeper than the limit of %d levels", MAX_EXPRESSION_DEPTH);
}

Expression *expression_number(Arena *arena, int64_t value, Span span)
{
    Expression *number = expression_new(arena, EXPRESSION_NUMBER, span, NULL, NULL);
    number->value = value;
    return number;
}

Expression *expression_place(Arena *arena, const Type *type, int64_t address, Span span)
{
    Expression *place = expression_new(arena, EXPRESSION_PLACE, span, NULL, NULL);
    place->type = type;
    place->value = address;
    place->varies = true;
    return place;
}

Expression *expression_cell_is(Arena *arena, uint32_t cell, uint32_t value, Span span)
{
    Expression *test =
        expression_new(arena, EXPRESSION_COMPARE, span, expression_place(arena, &integer_type, cell, span),
                       expression_number(arena, value, span));
    test->relation = RELATION_EQUAL;
    return test;
}

Expression *expression_join(Arena *arena, ExpressionKind kind, Expression *left, Expression *right)
{
    if (!left || !right)
        return left ? left : right;
    if (left->kind != kind)
        left = expression_new(arena, kind, left->span, left, NULL);
    expression_add(arena, left, right);
    left->span = span_join(left->span, right->span);
    return left;
}

void expression_variables(Numbers *variables, const Expression *condition)
{
    if (!condition)
        return;
    if (condition->kind == EXPRESSION_LINEAR)
        FOR_EACH(const Term, term, condition->linear->terms)
            PUSH(*variables, term->real);
    FOR_EACH(Expression *const, operand, condition->operands)
        expression_variables(variables, *operand);
}

Expression *comparison_new(Arena *arena, Linear left, Relation relation, Linear right, Span span)
{
    Linear difference = linear_apply(arena, left, '-', right, span);
    Expression *comparison = expression_new(arena, EXPRESSION_LINEAR, span, NULL, NULL);
    comparison->relation = relation;
    comparison->linear = arena_copy(arena, &difference, sizeof difference);
    return comparison;
}
