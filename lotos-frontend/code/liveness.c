#include "lotos-frontend/code/liveness.h"

/* With more in scope, even a program for people keeps only those that are needed. */
enum { MOST_VARIABLES_SHOWN = 200 };

void list_expressions(const Behaviour *behaviour, Expressions *expressions)
{
    FOR_EACH(const Offer, offer, behaviour->offers)
        if (offer->value)
            PUSH(*expressions, offer->value);
    FOR_EACH(const Declaration, variable, behaviour->variables)
        if (variable->value)
            PUSH(*expressions, variable->value);
    FOR_EACH(Expression *const, argument, behaviour->arguments)
        PUSH(*expressions, *argument);
    if (behaviour->condition.left) {
        PUSH(*expressions, behaviour->condition.left);
        PUSH(*expressions, behaviour->condition.right);
    }
}

static void add_variables(Numbers *slots, Expression *expression)
{
    FOR_EACH_PART(part, expression)
        if (part->kind == EXPRESSION_VARIABLE)
            PUSH(*slots, part->slot);
}

static void add_operand(const Program *program, Code *code, CodeId id, Numbers *slots)
{
    if (id == NONE)
        return;
    const Code *operand = code_at(program, id);
    for (uint32_t k = 0; k < tuple_length(&program->variable_sets, operand->live); k++)
        PUSH(*slots, tuple_items(&program->variable_sets, operand->live)[k]);
    if (operand->frame_size > code->frame_size)
        code->frame_size = operand->frame_size;
}

/* Slots count the variables in scope, so what a behaviour declares lies above all that it is given. */
static Slot first_declared(const Behaviour *behaviour, Code *code)
{
    Slot first = NONE;
    for (size_t k = 0; k < behaviour->offers.count + behaviour->variables.count; k++) {
        Slot slot =
            behaviour->offers.count ? behaviour->offers.items[k].variable.slot : behaviour->variables.items[k].slot;
        first = slot < first ? slot : first;
        if (slot != NONE && slot >= code->frame_size)
            code->frame_size = slot + 1;
    }
    return first;
}

static VariableSet set_below(Program *program, Numbers *slots, Slot end)
{
    numbers_make_set(slots);
    while (slots->count > 0 && LAST(*slots) >= end)
        slots->count--;
    return tuples_intern(&program->variable_sets, slots->items, slots->count);
}

void find_live_variables(Program *program, Code *code)
{
    Numbers slots = {0};
    add_operand(program, code, code->left, &slots);
    add_operand(program, code, code->body, &slots);
    FOR_EACH(const CodeId, branch, code->branches)
        add_operand(program, code, *branch, &slots);
    const Declaration *shown = program->for_people ? code->source->scope : NULL;
    for (; shown && shown->slot < MOST_VARIABLES_SHOWN; shown = shown->outer)
        PUSH(slots, shown->slot);
    Slot end = NONE;
    if (code_has_values(code)) {
        const Behaviour *behaviour = code->source;
        end = first_declared(behaviour, code);
        size_t first_in_condition = slots.count;
        if (behaviour->condition.left) {
            add_variables(&slots, behaviour->condition.left);
            add_variables(&slots, behaviour->condition.right);
        }
        for (size_t k = first_in_condition; k < slots.count; k++)
            code->selects |= slots.items[k] >= end;

        code->kept = set_below(program, &slots, end);
        Expressions expressions = {0};
        list_expressions(behaviour, &expressions);
        FOR_EACH(Expression *, expression, expressions)
            add_variables(&slots, *expression);
        release(expressions.items);
    }
    code->live = set_below(program, &slots, end);
    if (slots.count > 0 && LAST(slots) >= code->frame_size)
        code->frame_size = LAST(slots) + 1;
    release(slots.items);
}
