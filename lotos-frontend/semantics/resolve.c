#include "lotos-frontend/semantics/resolve.h"

#include "lotos-frontend/semantics/scope.h"
#include "support/base/text.h"

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    Scope processes, gates;
    Processes all;
    Process *current;
    Processes enclosing;
} Resolver;

static void declare_gate(Resolver *resolver, size_t group, GateName *gate)
{
    gate->gate = scope_declare(&resolver->gates, group, gate->name, NULL, "gate", resolver->diagnostics) + 1;
}

static void declare_gates(Resolver *resolver, GateNames *gates)
{
    size_t group = resolver->gates.bindings.count;
    FOR_EACH(GateName, gate, *gates)
        declare_gate(resolver, group, gate);
}

static bool is_gate_of_enclosing(const Resolver *resolver, Name name)
{
    FOR_EACH(Process *, outer, resolver->enclosing)
        FOR_EACH(const GateName, gate, (*outer)->gates)
            if (gate->name.id == name.id)
                return true;
    return false;
}

static void resolve_gates(Resolver *resolver, GateNames *gates)
{
    FOR_EACH(GateName, gate, *gates) {
        uint32_t binding = scope_find(&resolver->gates, gate->name.id);
        gate->gate = binding + 1;
        if (binding != NONE)
            continue;
        if (is_gate_of_enclosing(resolver, gate->name))
            diagnose_error(resolver->diagnostics, gate->name.span,
                           "gate %.*s is not defined in %.*s: a process sees only its own gates, so add it to the list",
                           SPAN_ARGUMENTS(gate->name.span), SPAN_ARGUMENTS(resolver->current->name.span));
        else
            scope_report_missing(&resolver->gates, gate->name, "gate", resolver->diagnostics);
    }
}

static void resolve_ranges(Resolver *resolver, Behaviour *behaviour)
{
    FOR_EACH(GateRange, range, behaviour->ranges)
        resolve_gates(resolver, &range->range);
    size_t group = resolver->gates.bindings.count;
    FOR_EACH(GateRange, range, behaviour->ranges)
        declare_gate(resolver, group, &range->variable);
}

static void resolve_instance(Resolver *resolver, Behaviour *instance)
{
    Name name = instance->name;
    uint32_t binding = scope_find(&resolver->processes, name.id);
    if (binding == NONE) {
        if (instance->gates.count == 0 && scope_find(&resolver->gates, name.id) != NONE)
            diagnose_error(resolver->diagnostics, name.span,
                           "%.*s is a gate, not a process: an action needs ';' and a behaviour after it",
                           SPAN_ARGUMENTS(name.span));
        else
            scope_report_missing(&resolver->processes, name, "process", resolver->diagnostics);
        return;
    }
    instance->process = resolver->processes.bindings.items[binding].meaning;
    size_t formal = instance->process->gates.count;
    if (instance->gates.count != formal)
        diagnose_error(resolver->diagnostics, name.span, "process %.*s takes %zu gate%s, but is given %zu",
                       SPAN_ARGUMENTS(name.span), formal, plural(formal), instance->gates.count);
}

/* Loops along `body`, where the long chains are, and recurses only where the text is nested. */
static void resolve_behaviour(Resolver *resolver, Behaviour *behaviour)
{
    size_t gates = resolver->gates.bindings.count;
    for (; behaviour; behaviour = behaviour->body) {
        APPEND(resolver->arena, resolver->current->nodes, behaviour);
        if (behaviour->left)
            resolve_behaviour(resolver, behaviour->left);
        FOR_EACH(Behaviour *, branch, behaviour->branches)
            resolve_behaviour(resolver, *branch);
        if (behaviour->kind == BEHAVIOUR_HIDE)
            declare_gates(resolver, &behaviour->gates);
        else
            resolve_gates(resolver, &behaviour->gates);
        resolve_ranges(resolver, behaviour);
        if (behaviour->kind == BEHAVIOUR_INSTANCE)
            resolve_instance(resolver, behaviour);
    }
    scope_leave(&resolver->gates, gates);
}

static void resolve_process(Resolver *resolver, Process *process)
{
    size_t outer = resolver->processes.bindings.count;
    FOR_EACH(Process *, local, process->locals)
        scope_declare(&resolver->processes, outer, (*local)->name, *local, "process", resolver->diagnostics);
    if (process->body) {
        process->index = (uint32_t)resolver->all.count;
        APPEND(resolver->arena, resolver->all, process);
        resolver->current = process;
        declare_gates(resolver, &process->gates);
        resolve_behaviour(resolver, process->body);
        scope_leave(&resolver->gates, 0);
    }
    PUSH(resolver->enclosing, process);
    FOR_EACH(Process *, local, process->locals)
        resolve_process(resolver, *local);
    resolver->enclosing.count--;
    scope_leave(&resolver->processes, outer);
}

Processes resolve_names(Process *top, Arena *arena, Diagnostics *diagnostics)
{
    Resolver resolver = {.arena = arena, .diagnostics = diagnostics};
    resolve_process(&resolver, top);
    scope_free(&resolver.processes);
    scope_free(&resolver.gates);
    release(resolver.enclosing.items);
    return resolver.all;
}
