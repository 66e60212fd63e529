#include "lotos-frontend/data/rewriter/emitter.h"

void emitter_free(Emitter *emitter)
{
    tuples_free(&emitter->computed);
    release(emitter->results.items);
    release(emitter->stack.items);
    release(emitter->key.items);
}

void emit_words(Bytecode *bytecode, const uint32_t *words, size_t count)
{
    for (size_t k = 0; k < count; k++)
        PUSH(bytecode->code, words[k]);
}

void need_slots(Bytecode *bytecode, Slot end)
{
    if (end > bytecode->largest_frame)
        bytecode->largest_frame = end;
}

static Slot new_slot(Emitter *emitter)
{
    need_slots(emitter->bytecode, emitter->next + 1);
    return emitter->next++;
}

static Slot slot_for(Emitter *emitter, Operand operand)
{
    if (!operand.constant)
        return operand.number;
    uint32_t known = TUPLE(&emitter->computed, NONE, operand.number);
    if (known == emitter->results.count) {
        PUSH(emitter->results, new_slot(emitter));
        EMIT(emitter->bytecode, DO_LOAD, LAST(emitter->results), operand.number);
    }
    return emitter->results.items[known];
}

static uint32_t site_of(Bytecode *bytecode, const Expression *part)
{
    PUSH(bytecode->sites, part->span);
    return (uint32_t)bytecode->sites.count - 1;
}

static void emit_builtin(Emitter *emitter, const Expression *part, Slot result, const Slot *arguments)
{
    Bytecode *bytecode = emitter->bytecode;
    const Operation *operation = operation_at(bytecode->algebra, part->operation);
    Value truth[2] = {0};
    for (int k = 0; k < 2 && operation->traits.builtin >= BUILTIN_AND; k++)
        truth[k] = value_build(bytecode->values, operation->truth[k], NULL, 0);
    EMIT(bytecode, DO_BUILTIN, result, part->operation, site_of(bytecode, part), operation->traits.builtin,
         arguments[0], arguments[part->arity - 1], truth[false], truth[true]);
}

static void emit_call(Emitter *emitter, Instruction instruction, const Expression *part, Slot result,
                      const Slot *arguments)
{
    Bytecode *bytecode = emitter->bytecode;
    need_slots(bytecode, result + FRAME_HEADER + part->arity);
    PUSH(bytecode->wanted, part->operation);
    EMIT(bytecode, instruction, result, part->operation, site_of(bytecode, part), part->arity);
    emit_words(bytecode, arguments, part->arity);
}

static void emit_constant_call(Emitter *emitter, const Expression *part, Slot result)
{
    Bytecode *bytecode = emitter->bytecode;
    EMIT(bytecode, DO_RECALL, result, part->operation, 0);
    size_t target = bytecode->code.count - 1;
    emit_call(emitter, DO_CALL, part, result, NULL);
    EMIT(bytecode, DO_REMEMBER, result, part->operation);
    bytecode->code.items[target] = (uint32_t)bytecode->code.count;
}

static bool is_computed_directly(const Operation *operation)
{
    return operation->traits.builtin == BUILTIN_SUCCESSOR || operation->traits.builtin >= BUILTIN_ADD;
}

/* The value of a constructor on known arguments, which are on the stack; or NONE. */
static Value fold(Emitter *emitter, const Expression *part)
{
    const Operation *operation = operation_at(emitter->bytecode->algebra, part->operation);
    emitter->key.count = 0;
    for (size_t k = emitter->stack.count - part->arity; k < emitter->stack.count; k++) {
        if (!emitter->stack.items[k].constant)
            return NONE;
        PUSH(emitter->key, emitter->stack.items[k].number);
    }
    Values *values = emitter->bytecode->values;
    if (operation->traits.builtin == BUILTIN_SUCCESSOR && part->arity == 1 && is_small_natural(LAST(emitter->key)))
        return value_of_natural(values, natural_of(values, LAST(emitter->key)) + 1);
    bool builds = is_free_constructor(operation) && !is_computed_directly(operation);
    return builds ? value_build(values, part->operation, emitter->key.items, part->arity) : NONE;
}

/* Whether no argument is needed after its slot has got another value. */
static bool can_shift(const Slot *arguments, uint32_t count)
{
    for (uint32_t k = 0; k < count; k++)
        if (arguments[k] < k && arguments[arguments[k]] != arguments[k])
            return false;
    return true;
}

/* With `last`, a call is a tail call, and then the operand is the slot NONE. */
static Operand emit_application(Emitter *emitter, const Expression *part, bool last)
{
    Value folded = fold(emitter, part);
    emitter->stack.count -= part->arity;
    if (folded != NONE)
        return (Operand){true, folded};
    emitter->key.count = 0;
    PUSH(emitter->key, part->operation);
    for (uint32_t k = 0; k < part->arity; k++)
        PUSH(emitter->key, slot_for(emitter, emitter->stack.items[emitter->stack.count + k]));
    uint32_t known = tuples_intern(&emitter->computed, emitter->key.items, emitter->key.count);
    if (known < emitter->results.count)
        return (Operand){false, emitter->results.items[known]};

    const Operation *operation = operation_at(emitter->bytecode->algebra, part->operation);
    const Slot *arguments = emitter->key.items + 1;
    Slot result = new_slot(emitter);
    PUSH(emitter->results, result);
    if (is_computed_directly(operation)) {
        emit_builtin(emitter, part, result, arguments);
    } else if (is_free_constructor(operation)) {
        need_slots(emitter->bytecode, result + part->arity);
        EMIT(emitter->bytecode, DO_BUILD, result, part->operation, part->arity);
        emit_words(emitter->bytecode, arguments, part->arity);
    } else if (part->arity == 0) {
        emit_constant_call(emitter, part, result);
    } else {
        emit_call(emitter,
                  !last                               ? DO_CALL
                  : can_shift(arguments, part->arity) ? DO_SHIFT_CALL
                                                      : DO_TAIL_CALL,
                  part, result, arguments);
        result = last ? NONE : result;
    }
    return (Operand){false, result};
}

static Operand emit_parts(Emitter *emitter, Expression *expression, bool returning)
{
    FOR_EACH_PART(part, expression) {
        Operand operand;
        if (part->kind == EXPRESSION_VARIABLE)
            operand = (Operand){false, emitter->slot_of[part->slot]};
        else if (part->kind == EXPRESSION_NUMBER)
            operand = (Operand){true, value_of_number(emitter->bytecode->values, part->sort, part->number)};
        else
            operand = emit_application(emitter, part, returning && part == expression);
        PUSH(emitter->stack, operand);
    }
    return POP(emitter->stack);
}

Operand emit_value(Emitter *emitter, Expression *expression)
{
    return emit_parts(emitter, expression, false);
}

void emit_return(Emitter *emitter, Expression *expression)
{
    Slot result = slot_for(emitter, emit_parts(emitter, expression, true));
    if (result != NONE)
        EMIT(emitter->bytecode, DO_RETURN, result);
}

void emit_unless_equal(Emitter *emitter, Operand a, Operand b)
{
    Operand other = a.constant ? a : b;
    Slot slot = slot_for(emitter, a.constant ? b : a);
    EMIT(emitter->bytecode, other.constant ? DO_UNLESS_IS : DO_UNLESS_SAME, slot, other.number, 0);
}
