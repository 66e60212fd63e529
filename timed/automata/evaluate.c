#include "timed/automata/evaluate.h"

#include <inttypes.h>
#include <stdlib.h>

static int64_t PRINTF_LIKE(3, 4) fault_at(Evaluation *evaluation, const Expression *place, const char *format, ...)
{
    if (evaluation->fault)
        return 0;
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&text, format, arguments);
    va_end(arguments);
    Fault fault = {place->span, text_keep(&text, evaluation->arena)};
    evaluation->fault = arena_copy(evaluation->arena, &fault, sizeof fault);
    return 0;
}

static void refuse_foreign(Evaluation *evaluation, const Expression *place)
{
    fault_at(evaluation, place, "%s",
             evaluation->placement ? "shared variables and clocks are not supported in this kind of query"
                                   : "this must be a constant");
}

/* Null after a fault. */
static Cell *cell_at(Evaluation *evaluation, int64_t address, const Expression *place)
{
    const Placement *placement = evaluation->placement;
    if (evaluation->fault)
        return NULL;
    if (address >= OUTSIDE_STATE)
        return &evaluation->model->outside.items[address - OUTSIDE_STATE];
    if (placement && address >= placement->first_cell && address < placement->end_cell)
        return &evaluation->cells[address - placement->first_cell + placement->cell];
    refuse_foreign(evaluation, place);
    return NULL;
}

static int64_t load(Evaluation *evaluation, int64_t address, const Expression *place)
{
    const Cell *cell = cell_at(evaluation, address, place);
    return cell ? *cell : 0;
}

static int64_t fitted(Evaluation *evaluation, const Type *type, int64_t value, const Expression *place)
{
    if (type->boolean)
        return value != 0;
    if (value < type->low || value > type->high)
        return fault_at(evaluation, place, "the value %" PRId64 " is out of the range %" PRId64 " to %" PRId64, value,
                        type->low, type->high);
    return value;
}

static int64_t store(Evaluation *evaluation, int64_t address, int64_t value, const Expression *place)
{
    const Model *model = evaluation->model;
    Cell *cell = cell_at(evaluation, address, place);
    if (!cell)
        return 0;
    if (address < OUTSIDE_STATE && !evaluation->resets)
        return fault_at(evaluation, place, "only an update may change a variable");
    const Type *type = address < OUTSIDE_STATE ? model->cell_types.items[address]
                                               : model->outside_types.items[address - OUTSIDE_STATE];
    *cell = (Cell)fitted(evaluation, type, value, place);
    return *cell;
}

static int64_t put(Evaluation *evaluation, int64_t address, const Type *type, int64_t value, const Expression *place)
{
    if (type->kind == TYPE_INTEGER)
        return store(evaluation, address, value, place);
    for (uint32_t k = 0; k < type->size; k++)
        store(evaluation, address + k, load(evaluation, value + k, place), place);
    return address;
}

int64_t address_of(Evaluation *evaluation, const Expression *expression)
{
    switch (expression->kind) {
    case EXPRESSION_PLACE:
        return expression->value;
    case EXPRESSION_REFERENCE:
        return load(evaluation, expression->value, expression);
    case EXPRESSION_MEMBER:
        return address_of(evaluation, part(expression, 0)) + expression->value;
    case EXPRESSION_ELEMENT: {
        const Type *array = part(expression, 0)->type;
        int64_t start = address_of(evaluation, part(expression, 0));
        int64_t index = value_of(evaluation, part(expression, 1));
        if (index < array->low || index > array->high)
            return fault_at(evaluation, expression, "the index %" PRId64 " is out of the range %" PRId64 " to %" PRId64,
                            index, array->low, array->high);
        return start + (index - array->low) * array->element->size;
    }
    default:
        return value_of(evaluation, expression);
    }
}

static ClockId clock_of(Evaluation *evaluation, const Expression *clock)
{
    int64_t real = address_of(evaluation, clock);
    if (real == ZERO_CLOCK || evaluation->fault)
        return 0;
    if (evaluation->placement && evaluation->placement->clock_of[real] != 0)
        return evaluation->placement->clock_of[real];
    refuse_foreign(evaluation, clock);
    return 0;
}

static int64_t calculate(Evaluation *evaluation, const Expression *place, int64_t a, int64_t b)
{
    char operation = place->operation;
    if ((operation == '/' || operation == '%') && b == 0)
        return fault_at(evaluation, place, "this divides by zero");
    if ((operation == OPERATION_SHIFT_LEFT || operation == OPERATION_SHIFT_RIGHT) && (b < 0 || b > 31))
        return fault_at(evaluation, place, "a shift by %" PRId64 " bits has no value", b);
    switch (operation) {
    case '+':
        return a + b;
    case '-':
        return a - b;
    case '*':
        return a * b;
    case '/':
        return a / b;
    case '%':
        return a % b;
    case '&':
        return a & b;
    case '|':
        return a | b;
    case '^':
        return a ^ b;
    case OPERATION_SHIFT_LEFT:
        return a * ((int64_t)1 << b);
    case OPERATION_SHIFT_RIGHT:
        return a >> b;
    case OPERATION_DISTANCE:
        return a < b ? b - a : a - b;
    default:
        return (a < b) == (operation == OPERATION_MINIMUM) ? a : b;
    }
}

static int64_t assign(Evaluation *evaluation, const Expression *assignment)
{
    const Expression *target = part(assignment, 0);
    int64_t value = value_of(evaluation, part(assignment, 1));
    if (target->type->kind == TYPE_CLOCK) {
        ClockId clock = clock_of(evaluation, target);
        if (value < 0 || !evaluation->resets)
            return fault_at(evaluation, assignment, "%s",
                            value < 0 ? "a clock cannot be negative" : "only an update may change a clock");
        APPEND(evaluation->arena, *evaluation->resets, (Reset){clock, value * evaluation->model->scale});
        return value;
    }
    int64_t address = address_of(evaluation, target);
    int64_t old = load(evaluation, address, target);
    if (assignment->operation)
        value = calculate(evaluation, assignment, old, value);
    value = put(evaluation, address, target->type, value, assignment);
    return assignment->value ? old : value;
}

static int64_t compare(Evaluation *evaluation, const Expression *comparison)
{
    const Type *type = part(comparison, 0)->type;
    int64_t a = value_of(evaluation, part(comparison, 0));
    int64_t b = value_of(evaluation, part(comparison, 1));
    int64_t sign = type->kind == TYPE_INTEGER ? a - b : 0;
    for (uint32_t k = 0; type->kind != TYPE_INTEGER && k < type->size && sign == 0; k++)
        sign = load(evaluation, a + k, comparison) - load(evaluation, b + k, comparison);
    return relation_holds(comparison->relation, sign);
}

/* No function calls itself, so its variables have fixed places. An argument may call it, so all are found first. */
static int64_t call(Evaluation *evaluation, const Expression *expression)
{
    const Function *function = expression->function;
    int64_t *values = ARENA_ARRAY(evaluation->arena, int64_t, expression->operands.count + 1);
    for (size_t k = 0; k < expression->operands.count; k++)
        values[k] = (function->parameters.items[k]->kind == EXPRESSION_REFERENCE ? address_of : value_of)(
            evaluation, part(expression, k));
    for (size_t k = 0; k < expression->operands.count; k++) {
        const Expression *parameter = function->parameters.items[k];
        put(evaluation, parameter->value, parameter->kind == EXPRESSION_REFERENCE ? &integer_type : parameter->type,
            values[k], part(expression, k));
    }
    value_of(evaluation, function->body);
    bool returned = evaluation->returning;
    evaluation->returning = false;
    if (function->result->kind == TYPE_VOID)
        return 0;
    if (!returned)
        return fault_at(evaluation, expression, "this function ends without returning a value");
    if (function->result->kind == TYPE_INTEGER)
        return fitted(evaluation, function->result, evaluation->result, expression);
    return put(evaluation, expression->value, function->result, evaluation->result, expression);
}

static bool goes_on(const Evaluation *evaluation)
{
    return !evaluation->fault && !evaluation->returning;
}

static bool may_repeat(Evaluation *evaluation, const Expression *loop)
{
    if (++evaluation->steps > MAX_EVALUATION_STEPS)
        fault_at(evaluation, loop, "this has not ended within the limit of %d rounds and calls", MAX_EVALUATION_STEPS);
    return goes_on(evaluation);
}

static int64_t execute(Evaluation *evaluation, const Expression *statement)
{
    int64_t value = 0;
    if (statement->kind == EXPRESSION_SEQUENCE) {
        for (size_t k = 0; k < statement->operands.count && goes_on(evaluation); k++)
            value = value_of(evaluation, part(statement, k));
    } else if (statement->kind == EXPRESSION_WHILE) {
        for (bool first = statement->value;
             may_repeat(evaluation, statement) && (first || value_of(evaluation, part(statement, 0))); first = false)
            value_of(evaluation, part(statement, 1));
    } else if (statement->kind == EXPRESSION_FOR_EACH) {
        const Expression *variable = part(statement, 0);
        for (int64_t k = variable->type->low; k <= variable->type->high && may_repeat(evaluation, statement); k++) {
            store(evaluation, variable->value, k, statement);
            value_of(evaluation, part(statement, 1));
        }
    } else {
        evaluation->result = statement->operands.count ? value_of(evaluation, part(statement, 0)) : 0;
        evaluation->returning = true;
    }
    return value;
}

static int64_t gather(Evaluation *evaluation, const Expression *expression)
{
    int64_t sum = 0;
    FOR_EACH(Expression *const, operand, expression->operands) {
        int64_t value = value_of(evaluation, *operand);
        if (expression->kind != EXPRESSION_SUM && (value != 0) == (expression->kind == EXPRESSION_ANY))
            return value != 0;
        sum += value;
    }
    return expression->kind == EXPRESSION_SUM ? fitted(evaluation, &integer_type, sum, expression)
                                              : expression->kind == EXPRESSION_ALL;
}

int64_t value_of(Evaluation *evaluation, const Expression *expression)
{
    if (has_address(expression)) {
        int64_t address = address_of(evaluation, expression);
        return expression->type->kind == TYPE_INTEGER ? load(evaluation, address, expression) : address;
    }
    switch (expression->kind) {
    case EXPRESSION_NUMBER:
        return expression->value;
    case EXPRESSION_FAULT:
        return fault_at(evaluation, expression, "%s", expression->text);
    case EXPRESSION_NOT:
        return !value_of(evaluation, part(expression, 0));
    case EXPRESSION_ALL:
    case EXPRESSION_ANY:
    case EXPRESSION_SUM:
        return gather(evaluation, expression);
    case EXPRESSION_ARITHMETIC: {
        int64_t left = value_of(evaluation, part(expression, 0));
        int64_t result = calculate(evaluation, expression, left, value_of(evaluation, part(expression, 1)));
        return fitted(evaluation, &integer_type, result, expression);
    }
    case EXPRESSION_COMPARE:
        return compare(evaluation, expression);
    case EXPRESSION_CHOICE:
        return value_of(evaluation, part(expression, value_of(evaluation, part(expression, 0)) ? 1 : 2));
    case EXPRESSION_ASSIGN:
        return assign(evaluation, expression);
    case EXPRESSION_CALL:
        return may_repeat(evaluation, expression) ? call(evaluation, expression) : 0;
    default:
        return execute(evaluation, expression);
    }
}

static const Condition *bound_condition(Evaluation *evaluation, const Expression *bound)
{
    ClockId left = clock_of(evaluation, part(bound, 0));
    ClockId right = clock_of(evaluation, part(bound, 1));
    int64_t ticks;
    if (__builtin_mul_overflow(value_of(evaluation, part(bound, 2)), evaluation->model->scale / bound->value, &ticks) ||
        ticks > MAX_TIME_CONSTANT || ticks < -MAX_TIME_CONSTANT)
        ticks = fault_at(evaluation, bound, "this bound, as a multiple of 1/%" PRId64 ", is beyond the limit of 2^40",
                         evaluation->model->scale);
    if (evaluation->largest && !bound_is_fixed(bound))
        for (int k = 0; k < 2; k++)
            if (evaluation->largest[k ? right : left] < llabs(ticks))
                evaluation->largest[k ? right : left] = llabs(ticks);
    Arena *arena = evaluation->arena;
    Relation relation = bound->relation;
    const Condition *below =
        relation >= RELATION_AT_LEAST
            ? ALWAYS
            : condition_of(arena, (Constraint){left, right, bound_of(ticks, relation == RELATION_LESS)});
    const Condition *above =
        relation <= RELATION_AT_MOST
            ? ALWAYS
            : condition_of(arena, (Constraint){right, left, bound_of(-ticks, relation == RELATION_GREATER)});
    const Condition *both = condition_both(arena, below, above);
    return relation == RELATION_UNEQUAL ? condition_not(arena, both) : both;
}

/* By halves, so that a long list makes no deep condition. */
static const Condition *joined(Evaluation *evaluation, const Expression *list, size_t first, size_t end)
{
    if (end - first == 1)
        return condition_where(evaluation, part(list, first));
    bool all = list->kind == EXPRESSION_ALL;
    const Condition *left = joined(evaluation, list, first, (first + end) / 2);
    if (left == (all ? NEVER : ALWAYS))
        return left;
    return (all ? condition_both : condition_either)(evaluation->arena, left,
                                                     joined(evaluation, list, (first + end) / 2, end));
}

const Condition *condition_where(Evaluation *evaluation, const Expression *expression)
{
    if (!expression || !expression->timed)
        return !expression || value_of(evaluation, expression) ? ALWAYS : NEVER;
    switch (expression->kind) {
    case EXPRESSION_NOT:
        return condition_not(evaluation->arena, condition_where(evaluation, part(expression, 0)));
    case EXPRESSION_BOUND:
        return bound_condition(evaluation, expression);
    case EXPRESSION_DEADLOCK:
        return evaluation->deadlock;
    case EXPRESSION_CHOICE:
        return condition_where(evaluation, part(expression, value_of(evaluation, part(expression, 0)) ? 1 : 2));
    default:
        return joined(evaluation, expression, 0, expression->operands.count);
    }
}
