#include "lotos-frontend/code/compile.h"

#include "lotos-frontend/code/liveness.h"

#include <string.h>

typedef struct {
    Program *program;
    Gates *gates;
    Tuples keys; /* numbered as the codes are */
    Numbers scratch;
    Expressions expressions;
} Compiler;

static GateSet alphabet_at(const Compiler *compiler, CodeId code)
{
    return code == NONE ? NO_GATES : code_at(compiler->program, code)->alphabet;
}

static bool is_subset(const Gates *gates, GateSet small, GateSet large)
{
    for (uint32_t k = 0; small != large && k < tuple_length(&gates->sets, small); k++)
        if (!gate_set_has(gates, large, tuple_items(&gates->sets, small)[k]))
            return false;
    return true;
}

static void add_renamed(Compiler *compiler, Renaming renaming, GateSet alphabet)
{
    const Gates *gates = compiler->gates;
    for (uint32_t k = 0; k < tuple_length(&gates->sets, alphabet); k++) {
        Gate gate = gates_rename(gates, renaming, tuple_items(&gates->sets, alphabet)[k]);
        if (gate_is_visible(gate))
            PUSH(compiler->scratch, gate);
    }
}

static void add_formal_gates(Compiler *compiler, const Process *process)
{
    FOR_EACH(const GateName, formal, process->gates)
        PUSH(compiler->scratch, formal->gate);
    if (process->functionality.exits)
        PUSH(compiler->scratch, GATE_EXIT);
}

static GateSet alphabet_of(Compiler *compiler, const Code *code)
{
    GateSet body = alphabet_at(compiler, code->body);
    compiler->scratch.count = 0;
    if (code->kind == CODE_ACTION) {
        if (!gate_is_visible(code->gate) || gate_set_has(compiler->gates, body, code->gate))
            return body;
        PUSH(compiler->scratch, code->gate);
    } else if (code->left != NONE) {
        if (is_subset(compiler->gates, alphabet_at(compiler, code->left), body))
            return body;
        gate_set_append(compiler->gates, alphabet_at(compiler, code->left), &compiler->scratch);
    } else if (code->kind == CODE_CALL) {
        add_formal_gates(compiler, compiler->program->processes.items[code->process]);
    }
    FOR_EACH(const CodeId, branch, code->branches)
        gate_set_append(compiler->gates, alphabet_at(compiler, *branch), &compiler->scratch);
    add_renamed(compiler, code->kind == CODE_RENAME ? code->renaming : SAME_GATES, body);
    return gate_alphabet(compiler->gates, &compiler->scratch);
}

/* Text that can go wrong when it runs is shared with no other, so that the message names the right line. */
static void add_values_to_key(Compiler *compiler, const Behaviour *source)
{
    Numbers *key = &compiler->scratch;
    compiler->expressions.count = 0;
    list_expressions(source, &compiler->expressions);
    bool plain = source->kind != BEHAVIOUR_VALUE_CHOICE;
    FOR_EACH(const Offer, offer, source->offers)
        plain &= offer->value != NULL;
    FOR_EACH(const Declaration, variable, source->variables)
        PUSH(*key, variable->slot);
    PUSH(*key, (uint32_t)source->offers.count);
    FOR_EACH(Expression *, expression, compiler->expressions) {
        plain &= expression_is_plain(&compiler->program->algebra, *expression);
        FOR_EACH_PART(part, *expression) {
            const uint32_t fields[] = {part->kind, part->sort,
                                       part->kind == EXPRESSION_NUMBER ? (uint32_t)(part->number >> 32) : 0,
                                       part->kind == EXPRESSION_NUMBER ? (uint32_t)part->number : part->slot};
            for (size_t k = 0; k < COUNT_OF(fields); k++)
                PUSH(*key, fields[k]);
        }
    }
    PUSH(*key, plain ? NONE : (uint32_t)compiler->program->codes.count);
    compiler->program->has_values |= !plain || compiler->expressions.count > 0;
}

/* Whether the code, past its guards, goes on as another process or as an operator. */
static bool leads_elsewhere(const Program *program, CodeId id)
{
    const Code *code = code_at(program, id);
    return code->dispatches || code->left != NONE || code->kind == CODE_CALL || code->kind == CODE_RENAME ||
           code->kind == CODE_LET;
}

static bool dispatches(const Program *program, const Code *code)
{
    bool any = code->kind == CODE_GUARD && leads_elsewhere(program, code->body);
    FOR_EACH(const CodeId, branch, code->branches) {
        if (code_at(program, *branch)->kind != CODE_GUARD)
            return false;
        any |= code_at(program, *branch)->dispatches;
    }
    return any;
}

static CodeId emit(Compiler *compiler, Code code)
{
    Numbers *key = &compiler->scratch;
    key->count = 0;
    const uint32_t fields[] = {code.kind, code.gate, code.left, code.body};
    for (size_t k = 0; k < COUNT_OF(fields); k++)
        PUSH(*key, fields[k]);
    FOR_EACH(const CodeId, branch, code.branches)
        PUSH(*key, *branch);
    if (code_has_values(&code))
        add_values_to_key(compiler, code.source);
    if (compiler->program->for_people)
        PUSH(*key, (uint32_t)compiler->program->codes.count);
    CodeId id = tuples_intern(&compiler->keys, key->items, key->count);
    if (id == compiler->program->codes.count) {
        code.alphabet = alphabet_of(compiler, &code);
        code.dispatches = dispatches(compiler->program, &code);
        find_live_variables(compiler->program, &code);
        PUSH(compiler->program->codes, code);
    }
    return id;
}

/* The code of a kind with the behaviour's place and operands. */
static Code code_for(const Behaviour *behaviour, CodeKind kind)
{
    return (Code){
        .kind = kind,
        .left = behaviour->left ? behaviour->left->code : NONE,
        .body = behaviour->body ? behaviour->body->code : NONE,
        .source = behaviour,
        .span = behaviour->span,
    };
}

/* Applies the renaming under construction. */
static CodeId emit_renamed(Compiler *compiler, const Behaviour *behaviour, CodeId body)
{
    Code code = code_for(behaviour, CODE_RENAME);
    code.renaming = renaming_finish(compiler->gates);
    code.body = body;
    return code.renaming == SAME_GATES ? body : emit(compiler, code);
}

static CodeId emit_parallel(Compiler *compiler, const Behaviour *behaviour, CodeId left, CodeId right)
{
    Code code = code_for(behaviour, CODE_PARALLEL);
    compiler->scratch.count = 0;
    FOR_EACH(const GateName, gate, behaviour->gates)
        PUSH(compiler->scratch, gate->gate);
    code.together = behaviour->all_gates ? ALL_GATES : gate_set(compiler->gates, &compiler->scratch);
    code.left = left;
    code.body = right;
    return emit(compiler, code);
}

/* One copy of `body` for each gate of the range, joined as the behaviour, a `choice` or `par`, says. */
static CodeId emit_range(Compiler *compiler, const Behaviour *behaviour, const GateRange *range, CodeId body)
{
    Code choice = code_for(behaviour, CODE_CHOICE);
    choice.body = NONE;
    FOR_EACH(const GateName, gate, range->range) {
        renaming_add(compiler->gates, range->variable.gate, gate->gate);
        APPEND(&compiler->program->arena, choice.branches, emit_renamed(compiler, behaviour, body));
    }
    if (behaviour->kind == BEHAVIOUR_GATE_CHOICE)
        return emit(compiler, choice);
    CodeId right = NONE;
    while (choice.branches.count > 0) {
        CodeId left = POP(choice.branches);
        right = right == NONE ? left : emit_parallel(compiler, behaviour, left, right);
    }
    return right;
}

static CodeId emit_ranges(Compiler *compiler, const Behaviour *behaviour)
{
    CodeId code = behaviour->body->code;
    for (size_t k = behaviour->ranges.count; k-- > 0;) {
        behaviour->ranges.items[k].body = code;
        code = emit_range(compiler, behaviour, &behaviour->ranges.items[k], code);
    }
    return code;
}

static Gate hidden_gate(Program *program, const char *name, size_t length)
{
    return GATE_INTERNAL + 1 + strings_intern(&program->hidden_names, name, length);
}

static CodeId emit_hide(Compiler *compiler, const Behaviour *hide)
{
    FOR_EACH(const GateName, gate, hide->gates)
        renaming_add(compiler->gates, gate->gate,
                     hidden_gate(compiler->program, span_text(gate->name.span), gate->name.span.length));
    return emit_renamed(compiler, hide, hide->body->code);
}

static CodeId emit_instance(Compiler *compiler, const Behaviour *instance)
{
    Code call = code_for(instance, CODE_CALL);
    call.process = instance->process->index;
    CodeId code = emit(compiler, call);
    for (size_t k = 0; k < instance->gates.count; k++)
        renaming_add(compiler->gates, (Gate)k + 1, instance->gates.items[k].gate);
    return emit_renamed(compiler, instance, code);
}

static CodeId emit_action(Compiler *compiler, const Behaviour *behaviour)
{
    Code code = code_for(behaviour, CODE_ACTION);
    if (behaviour->kind == BEHAVIOUR_EXIT) {
        code.gate = GATE_EXIT;
        code.body = emit(compiler, code_for(behaviour, CODE_STOP));
    } else {
        code.gate = behaviour->gates.count ? behaviour->gates.items[0].gate : GATE_INTERNAL;
    }
    return emit(compiler, code);
}

static CodeId emit_choice(Compiler *compiler, const Behaviour *behaviour)
{
    Code code = code_for(behaviour, CODE_CHOICE);
    FOR_EACH(Behaviour *const, branch, behaviour->branches)
        APPEND(&compiler->program->arena, code.branches, (*branch)->code);
    return emit(compiler, code);
}

static CodeId emit_behaviour(Compiler *compiler, const Behaviour *behaviour)
{
    switch (behaviour->kind) {
    case BEHAVIOUR_EXIT:
    case BEHAVIOUR_ACTION:
        return emit_action(compiler, behaviour);
    case BEHAVIOUR_CHOICE:
        return emit_choice(compiler, behaviour);
    case BEHAVIOUR_PARALLEL:
        return emit_parallel(compiler, behaviour, behaviour->left->code, behaviour->body->code);
    case BEHAVIOUR_ENABLE:
        return emit(compiler, code_for(behaviour, CODE_ENABLE));
    case BEHAVIOUR_DISABLE:
        return emit(compiler, code_for(behaviour, CODE_DISABLE));
    case BEHAVIOUR_GUARD:
        return emit(compiler, code_for(behaviour, CODE_GUARD));
    case BEHAVIOUR_LET:
        return emit(compiler, code_for(behaviour, CODE_LET));
    case BEHAVIOUR_VALUE_CHOICE:
        return emit(compiler, code_for(behaviour, CODE_SUM));
    case BEHAVIOUR_ACCEPT:
        return emit(compiler, code_for(behaviour, CODE_ACCEPT));
    case BEHAVIOUR_HIDE:
        return emit_hide(compiler, behaviour);
    case BEHAVIOUR_GATE_CHOICE:
    case BEHAVIOUR_PAR:
        return emit_ranges(compiler, behaviour);
    case BEHAVIOUR_INSTANCE:
        return emit_instance(compiler, behaviour);
    case BEHAVIOUR_STOP:
        break;
    }
    return emit(compiler, code_for(behaviour, CODE_STOP));
}

void compile(Program *program)
{
    Compiler compiler = {.program = program, .gates = &program->gates};
    gates_init(&program->gates);
    tuples_intern(&program->variable_sets, NULL, 0);
    program->enabling = hidden_gate(program, "exit", strlen("exit"));
    FOR_EACH(Process *, process, program->processes)
        for (size_t k = (*process)->nodes.count; k-- > 0;)
            (*process)->nodes.items[k]->code = emit_behaviour(&compiler, (*process)->nodes.items[k]);
    tuples_free(&compiler.keys);
    release(compiler.scratch.items);
    release(compiler.expressions.items);
    mark_spawning(program);
}
