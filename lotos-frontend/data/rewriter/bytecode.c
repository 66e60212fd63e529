#include "lotos-frontend/data/rewriter/emitter.h"

#include "support/base/speculation.h"

void bytecode_init(Bytecode *bytecode, Algebra *algebra, Values *values)
{
    *bytecode = (Bytecode){.algebra = algebra, .values = values};
    EMIT(bytecode, DO_HALT);
    EXTEND(bytecode->entries, algebra->operations.count, 0xFF);
    PUSH(bytecode->routines, (Routine){0});
}

void bytecode_free(Bytecode *bytecode)
{
    arena_free(&bytecode->arena);
    release(bytecode->code.items);
    release(bytecode->entries.items);
    release(bytecode->wanted.items);
    release(bytecode->sites.items);
    release(bytecode->routines.items);
}

static void compile_wanted(Bytecode *bytecode)
{
    while (bytecode->wanted.count > 0) {
        OperationId operation = POP(bytecode->wanted);
        if (bytecode->entries.items[operation] == NONE) {
            bytecode->entries.items[operation] = (uint32_t)bytecode->code.count;
            emit_equations(bytecode, operation);
        }
    }
}

void compile_operation(Bytecode *bytecode, OperationId operation)
{
    stop_speculating();
    PUSH(bytecode->wanted, operation);
    compile_wanted(bytecode);
}

/* Most guards are one operation on variables. */
static void shortcut(Bytecode *bytecode, Routine *routine)
{
    const uint32_t *code = bytecode->code.items + routine->entry;
    if (code[0] != DO_TAIL_CALL && code[0] != DO_SHIFT_CALL)
        return;
    Numbers arguments = {0};
    for (uint32_t k = 0; k < code[4] && code[5 + k] < routine->variables.count; k++)
        APPEND(&bytecode->arena, arguments, routine->variables.items[code[5 + k]]);
    *routine = (Routine){bytecode->entries.items[code[2]], NONE, code[3], arguments};
}

void compile_expression(Bytecode *bytecode, Expression *expression)
{
    stop_speculating();
    Routine routine = {.entry = (uint32_t)bytecode->code.count, .site = NONE};
    FOR_EACH_PART(part, expression)
        if (part->kind == EXPRESSION_VARIABLE)
            APPEND(&bytecode->arena, routine.variables, part->slot);
    numbers_make_set(&routine.variables);
    Slot *slot_of = NEW_ARRAY(Slot, routine.variables.count ? (size_t)LAST(routine.variables) + 1 : 0);
    for (Slot k = 0; k < routine.variables.count; k++)
        slot_of[routine.variables.items[k]] = k;
    Emitter emitter = {.bytecode = bytecode, .slot_of = slot_of, .next = (Slot)routine.variables.count};
    need_slots(bytecode, emitter.next);
    emit_return(&emitter, expression);
    const uint32_t *code = bytecode->code.items + routine.entry;
    bool constant = code[0] == DO_LOAD && code[3] == DO_RETURN;
    if (constant || code[0] == DO_RETURN) {
        routine.constant = constant ? code[2] : NONE;
        bytecode->code.count = routine.entry;
        routine.entry = NONE;
    }
    emitter_free(&emitter);
    release(slot_of);
    expression->routine = (uint32_t)bytecode->routines.count;
    compile_wanted(bytecode);
    if (routine.entry != NONE)
        shortcut(bytecode, &routine);
    PUSH(bytecode->routines, routine);
}
