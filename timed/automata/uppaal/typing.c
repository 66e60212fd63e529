/* Builds expressions: checks their types, folds their constants, and brings comparisons of clocks into one form. */
#include "timed/automata/evaluate.h"
#include "timed/automata/formats/conditions.h"
#include "timed/automata/uppaal/parser.h"

const char *type_name(const Type *type)
{
    static const char *const names[] = {"nothing", "an integer", "a clock", "a channel", "an array", "a record"};
    return names[type->kind];
}

Expression *need_truth(Expression *expression)
{
    if (expression->kind == EXPRESSION_TERM)
        fail_at(expression->span, STATUS_ERROR, "this must be compared with a clock or a number");
    need_type(expression, &integer_type);
    return expression;
}

Expression *need_integer(Expression *expression)
{
    if (expression->timed)
        fail_at(expression->span, STATUS_ERROR,
                "a condition on clocks is not supported here, only in a guard, an invariant or a query, under and, or "
                "and not");
    return need_truth(expression);
}

bool types_match(const Type *a, const Type *b)
{
    if (a->kind != b->kind || a->size != b->size || a->members.count != b->members.count)
        return false;
    for (size_t k = 0; k < a->members.count; k++)
        if (!types_match(a->members.items[k].type, b->members.items[k].type))
            return false;
    return a->kind != TYPE_ARRAY || types_match(a->element, b->element);
}

void need_type(const Expression *expression, const Type *type)
{
    if (!types_match(expression->type, type))
        fail_at(expression->span, STATUS_ERROR, "expected %s, but this is %s%s", type_name(type),
                type_name(expression->type), type->kind == expression->type->kind ? " of another shape" : "");
}

int64_t constant_value(Parser *parser, Expression *expression)
{
    if (need_integer(expression)->varies)
        fail_at(expression->span, STATUS_ERROR, "this must be a constant");
    Evaluation evaluation = {.model = parser->model, .arena = &parser->model->arena};
    int64_t value = value_of(&evaluation, expression);
    if (evaluation.fault)
        fail_at(evaluation.fault->span, STATUS_ERROR, "%s", evaluation.fault->text);
    return value;
}

/* What has no value stays, as it may stand behind a test that is never true. */
Expression *folded(Parser *parser, Expression *expression)
{
    if (expression->varies || expression->timed || expression->type->kind != TYPE_INTEGER)
        return expression;
    Evaluation evaluation = {.model = parser->model, .arena = &parser->model->arena};
    int64_t value = value_of(&evaluation, expression);
    return evaluation.fault ? expression : expression_number(evaluation.arena, value, expression->span);
}

static Expression *pair_of(Parser *parser, ExpressionKind kind, Expression *left, Expression *right)
{
    return expression_new(&parser->model->arena, kind, span_join(left->span, right->span), left, right);
}

Expression *make_not(Parser *parser, Expression *operand, Span span)
{
    return folded(parser, expression_new(&parser->model->arena, EXPRESSION_NOT, span, need_truth(operand), NULL));
}

Expression *make_junction(Parser *parser, ExpressionKind kind, Expression *left, Expression *right)
{
    Arena *arena = &parser->model->arena;
    need_truth(left);
    need_truth(right);
    if (left->kind == EXPRESSION_NUMBER && (left->value != 0) == (kind == EXPRESSION_ANY))
        return expression_number(arena, left->value != 0, span_join(left->span, right->span));
    return folded(parser, expression_join(arena, kind, left, right));
}

Expression *make_term(Parser *parser, Linear linear, Span span)
{
    Arena *arena = &parser->model->arena;
    Expression *term = expression_number(arena, linear.constant.numerator, span);
    if (linear.terms.count > 0 || linear.constant.denominator != 1 || term->value > INT32_MAX ||
        term->value < INT32_MIN) {
        term->kind = EXPRESSION_TERM;
        term->varies = true;
        term->linear = arena_copy(arena, &linear, sizeof linear);
    }
    return term;
}

/* In a query on a model with real variables, arithmetic is exact. */
static bool is_exact(const Parser *parser, const Expression *expression)
{
    return parser->model->format != FORMAT_UPPAAL &&
           (expression->kind == EXPRESSION_TERM || expression->kind == EXPRESSION_NUMBER);
}

static Linear linear_of(const Expression *term)
{
    return term->kind == EXPRESSION_TERM ? *term->linear : linear_constant(whole_number(term->value));
}

static bool has_clock(const Expression *expression)
{
    return expression->type->kind == TYPE_CLOCK;
}

Expression *make_arithmetic(Parser *parser, Expression *left, char operation, Expression *right)
{
    Expression *result = pair_of(parser, EXPRESSION_ARITHMETIC, left, right);
    bool adds = operation == '+' || operation == '-';
    result->operation = operation;
    if (is_exact(parser, left) && is_exact(parser, right) && (adds || operation == '*' || operation == '/'))
        return make_term(
            parser, linear_apply(&parser->model->arena, linear_of(left), operation, linear_of(right), result->span),
            result->span);
    FOR_EACH(Expression *, operand, result->operands)
        if (adds && has_clock(*operand))
            result->type = &clock_type;
        else
            need_integer(*operand);
    return folded(parser, result);
}

typedef struct {
    Expression *clocks[2]; /* the one that is added, and the one that is subtracted */
    Expression *bound;
} Difference;

static void collect(Parser *parser, Difference *difference, Expression *term, bool subtracted)
{
    if (!has_clock(term)) {
        difference->bound = make_arithmetic(parser, difference->bound, subtracted ? '+' : '-', term);
    } else if (term->kind == EXPRESSION_ARITHMETIC) {
        collect(parser, difference, part(term, 0), subtracted);
        collect(parser, difference, part(term, 1), subtracted != (term->operation == '-'));
    } else if (difference->clocks[subtracted]) {
        fail_at(term->span, STATUS_ERROR, "a sum of clocks is not supported, only a difference of two");
    } else {
        difference->clocks[subtracted] = term;
    }
}

static Expression *make_bound(Parser *parser, Expression *left, Relation relation, Expression *right)
{
    Arena *arena = &parser->model->arena;
    Span span = span_join(left->span, right->span);
    Difference difference = {.bound = expression_number(arena, 0, span)};
    collect(parser, &difference, left, false);
    collect(parser, &difference, right, true);
    Expression *bound = expression_new(arena, EXPRESSION_BOUND, span, NULL, NULL);
    for (size_t k = 0; k < 2; k++)
        expression_add(arena, bound,
                       difference.clocks[k] ? difference.clocks[k]
                                            : expression_place(arena, &clock_type, ZERO_CLOCK, span));
    expression_add(arena, bound, difference.bound);
    bound->relation = relation;
    bound->value = 1;
    return bound;
}

static bool holds_integers(const Type *type)
{
    return type_base(type)->kind == TYPE_INTEGER || type_base(type)->kind == TYPE_RECORD;
}

Expression *make_comparison(Parser *parser, Expression *left, Relation relation, Expression *right)
{
    Expression *comparison = pair_of(parser, EXPRESSION_COMPARE, left, right);
    if (is_exact(parser, left) && is_exact(parser, right) && comparison->varies)
        return comparison_new(&parser->model->arena, linear_of(left), relation, linear_of(right), comparison->span);
    if (has_clock(left) || has_clock(right))
        return make_bound(parser, left, relation, right);
    if (left->type->kind != TYPE_INTEGER && holds_integers(left->type) &&
        (relation == RELATION_EQUAL || relation == RELATION_UNEQUAL))
        need_type(right, left->type);
    else
        need_type(need_integer(left), need_integer(right)->type);
    comparison->relation = relation;
    return folded(parser, comparison);
}

Expression *make_choice(Parser *parser, Expression *test, Expression *yes, Expression *no)
{
    need_type(no, yes->type);
    if (yes->type->kind == TYPE_INTEGER)
        need_type(need_truth(yes), need_truth(no)->type);
    if (has_clock(yes) && !(has_address(yes) && has_address(no)))
        fail_at(yes->span, STATUS_ERROR, "a choice between terms with clocks is not supported");
    Expression *choice = pair_of(parser, EXPRESSION_CHOICE, need_integer(test), yes);
    expression_add(&parser->model->arena, choice, no);
    choice->type = yes->type;
    choice->span = span_join(test->span, no->span);
    return folded(parser, choice);
}

void refuse_assignment_in_query(const Parser *parser, Span span)
{
    if (parser->is_query)
        fail_at(span, STATUS_ERROR, "a query cannot assign; == compares");
}

Expression *make_assignment(Parser *parser, Expression *target, char operation, Expression *value)
{
    refuse_assignment_in_query(parser, span_join(target->span, value->span));
    if (!has_address(target) || target->read_only || !target->varies ||
        !(holds_integers(target->type) || has_clock(target)))
        fail_at(target->span, STATUS_ERROR, "this is no variable, and cannot be changed");
    if (has_clock(target) && (operation || has_clock(value)))
        fail_at(value->span, STATUS_ERROR, "giving a clock the value of a clock is not supported, only an integer");
    if (operation && target->type->kind != TYPE_INTEGER)
        need_integer(target);
    if (has_clock(target) || target->type->kind == TYPE_INTEGER)
        need_integer(value);
    else
        need_type(value, target->type);
    Expression *assignment = pair_of(parser, EXPRESSION_ASSIGN, target, value);
    assignment->operation = operation;
    assignment->type = has_clock(target) ? &integer_type : target->type;
    return assignment;
}

/* `offset` is that of the selection within the whole, or negative if it is not known. */
static Expression *select_part(Parser *parser, Expression *selection, const Type *type, int64_t offset, Span span)
{
    const Expression *whole = part(selection, 0);
    if (whole->kind == EXPRESSION_PLACE && offset >= 0) {
        selection = expression_place(&parser->model->arena, type, whole->value + offset, span);
        selection->varies = whole->varies;
    }
    selection->type = type;
    selection->span = span;
    selection->read_only = whole->read_only;
    return folded(parser, selection);
}

Expression *make_element(Parser *parser, Expression *array, Expression *index, Span span)
{
    const Type *type = array->type;
    if (type->kind != TYPE_ARRAY)
        fail_at(array->span, STATUS_ERROR, "expected an array, but this is %s", type_name(type));
    bool known =
        need_integer(index)->kind == EXPRESSION_NUMBER && index->value >= type->low && index->value <= type->high;
    return select_part(parser, pair_of(parser, EXPRESSION_ELEMENT, array, index), type->element,
                       known ? (index->value - type->low) * type->element->size : -1, span);
}

Expression *make_member(Parser *parser, Expression *record, const Member *member, Span span)
{
    Expression *selection = expression_new(&parser->model->arena, EXPRESSION_MEMBER, span, record, NULL);
    selection->value = member->offset;
    return select_part(parser, selection, member->type, member->offset, span);
}
