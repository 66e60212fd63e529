#include "lotos-frontend/semantics/resolve.h"

#include "lotos-frontend/semantics/types/overloading.h"
#include "support/base/text.h"

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    Types types;
    Scope processes, gates, variables;
    Context context;
    Numbers sorts; /* scratch */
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

/* Of the sorts in the scratch list, which is emptied. */
static Profile take_profile(Resolver *resolver)
{
    bool whole = true;
    FOR_EACH(const SortId, sort, resolver->sorts)
        whole &= *sort != NONE;
    size_t count = resolver->sorts.count;
    resolver->sorts.count = 0;
    return whole ? tuples_intern(&resolver->types.algebra->profiles, resolver->sorts.items, count) : NONE;
}

static void resolve_value(Resolver *resolver, Expression *value, SortId sort)
{
    if (sort == NONE)
        resolve_leniently(resolver->context, value);
    else
        resolve_expression(resolver->context, value, sort);
}

/* An action's inputs are not in scope in its own outputs. `results` is what an `exit` is expected to give, or NONE. */
static void resolve_offers(Resolver *resolver, Behaviour *behaviour, Profile results)
{
    const Algebra *algebra = resolver->types.algebra;
    bool expected = behaviour->kind == BEHAVIOUR_EXIT && results != NONE &&
                    profile_length(algebra, results) == behaviour->offers.count;
    FOR_EACH(Offer, offer, behaviour->offers) {
        SortId preferred = expected ? profile_sort(algebra, results, resolver->sorts.count) : NONE;
        if (offer->value)
            offer->variable.sort =
                resolve_preferring(resolver->context, offer->value, preferred) ? offer->value->sort : NONE;
        else
            offer->variable.sort = view_need_sort(resolver->context.view, offer->variable.sort_name);
        PUSH(resolver->sorts, offer->variable.sort);
    }
    behaviour->profile = take_profile(resolver);
    size_t group = resolver->variables.bindings.count;
    FOR_EACH(Offer, offer, behaviour->offers) {
        offer->variable.slot = NONE;
        if (offer->variable.name.span.source)
            declare_variable(&resolver->variables, group, &offer->variable, resolver->diagnostics);
    }
}

static Profile profile_of(Resolver *resolver, const Declarations *variables)
{
    FOR_EACH(const Declaration, variable, *variables)
        PUSH(resolver->sorts, view_need_sort(resolver->context.view, variable->sort_name));
    return take_profile(resolver);
}

static void resolve_values(Resolver *resolver, Behaviour *behaviour, Profile results)
{
    resolve_offers(resolver, behaviour, results);
    if (behaviour->condition.left)
        resolve_condition(resolver->context, &behaviour->condition);
    FOR_EACH(Declaration, variable, behaviour->variables)
        if (variable->value)
            resolve_value(resolver, variable->value, view_need_sort(resolver->context.view, variable->sort_name));
    declare_variables(resolver->context.view, &resolver->variables, &behaviour->variables);
}

static void resolve_arguments(Resolver *resolver, const Behaviour *instance)
{
    const Process *process = instance->process;
    size_t given = instance->arguments.count;
    bool fits = process && process->parameters.count == given;
    if (process && !fits)
        diagnose_error(resolver->diagnostics, instance->span, "process %.*s takes %zu value%s, but is given %zu",
                       SPAN_ARGUMENTS(instance->span), process->parameters.count, plural(process->parameters.count),
                       given);
    for (size_t k = 0; k < given; k++)
        resolve_value(resolver, instance->arguments.items[k], fits ? process->parameters.items[k].sort : NONE);
}

static void resolve_instance(Resolver *resolver, Behaviour *instance)
{
    Name name = instance->name;
    uint32_t binding = scope_find(&resolver->processes, name.id);
    if (binding == NONE && !instance->process) {
        if (instance->gates.count == 0 && scope_find(&resolver->gates, name.id) != NONE)
            diagnose_error(resolver->diagnostics, name.span,
                           "%.*s is a gate, not a process: an action needs ';' and a behaviour after it",
                           SPAN_ARGUMENTS(name.span));
        else
            scope_report_missing(&resolver->processes, name, "process", resolver->diagnostics);
        return;
    }
    if (!instance->process)
        instance->process = resolver->processes.bindings.items[binding].meaning;
    size_t formal = instance->process->gates.count;
    if (instance->gates.count != formal)
        diagnose_error(resolver->diagnostics, name.span, "process %.*s takes %zu gate%s, but is given %zu",
                       SPAN_ARGUMENTS(name.span), formal, plural(formal), instance->gates.count);
}

/* `P [a]; B` reads as an action with a predicate. */
static bool is_prefixed_process(const Resolver *resolver, const Behaviour *behaviour)
{
    if (behaviour->kind != BEHAVIOUR_ACTION || behaviour->gates.count == 0)
        return false;
    Name name = behaviour->gates.items[0].name;
    if (scope_find(&resolver->gates, name.id) != NONE || scope_find(&resolver->processes, name.id) == NONE)
        return false;
    diagnose_error(resolver->diagnostics, name.span,
                   "%.*s is a process, and ';' can follow only an action; to go on after a process, write '>>'",
                   SPAN_ARGUMENTS(name.span));
    return true;
}

/* Loops along `body`, where the long chains are, and recurses only where the text is nested. */
static void resolve_behaviour(Resolver *resolver, Behaviour *behaviour, Profile results)
{
    size_t gates = resolver->gates.bindings.count;
    size_t variables = resolver->variables.bindings.count;
    for (; behaviour; behaviour = behaviour->body) {
        APPEND(resolver->arena, resolver->current->nodes, behaviour);
        behaviour->owner = resolver->current;
        behaviour->scope = innermost_variable(&resolver->variables);
        if (is_prefixed_process(resolver, behaviour))
            continue;
        resolve_values(resolver, behaviour, results);
        if (behaviour->kind == BEHAVIOUR_ENABLE)
            behaviour->profile = behaviour->body->kind == BEHAVIOUR_ACCEPT
                                     ? profile_of(resolver, &behaviour->body->variables)
                                     : NO_SORTS;
        if (behaviour->left)
            resolve_behaviour(resolver, behaviour->left,
                              behaviour->kind == BEHAVIOUR_ENABLE ? behaviour->profile : results);
        FOR_EACH(Behaviour *, branch, behaviour->branches)
            resolve_behaviour(resolver, *branch, results);
        if (behaviour->kind == BEHAVIOUR_HIDE)
            declare_gates(resolver, &behaviour->gates);
        else
            resolve_gates(resolver, &behaviour->gates);
        resolve_ranges(resolver, behaviour);
        if (behaviour->kind == BEHAVIOUR_INSTANCE) {
            resolve_instance(resolver, behaviour);
            resolve_arguments(resolver, behaviour);
        }
    }
    scope_leave(&resolver->gates, gates);
    scope_leave(&resolver->variables, variables);
}

/* Its sorts are those of the place where the process is defined, and its callers need them before its body does. */
static void resolve_header(Resolver *resolver, Process *process)
{
    declare_variables(resolver->context.view, &resolver->variables, &process->parameters);
    scope_leave(&resolver->variables, 0);
    FOR_EACH(const Name, sort, process->results)
        PUSH(resolver->sorts, view_need_sort(resolver->context.view, *sort));
    process->functionality.results = take_profile(resolver);
}

static void resolve_body(Resolver *resolver, Process *process)
{
    process->index = (uint32_t)resolver->all.count;
    APPEND(resolver->arena, resolver->all, process);
    resolver->current = process;
    declare_gates(resolver, &process->gates);
    FOR_EACH(Declaration, parameter, process->parameters)
        declare_variable(&resolver->variables, 0, parameter, resolver->diagnostics);
    resolve_behaviour(resolver, process->body, process->functionality.results);
    scope_leave(&resolver->gates, 0);
    scope_leave(&resolver->variables, 0);
}

static void resolve_block(Resolver *resolver, Process *process)
{
    size_t outer_processes = resolver->processes.bindings.count;
    size_t outer_types = types_enter(&resolver->types, &process->types);
    if (resolver->enclosing.count == 0)
        resolve_header(resolver, process);
    FOR_EACH(Process *, local, process->locals) {
        scope_declare(&resolver->processes, outer_processes, (*local)->name, *local, "process", resolver->diagnostics);
        resolve_header(resolver, *local);
    }
    if (process->body)
        resolve_body(resolver, process);
    if (process->caller)
        resolve_body(resolver, process->caller);
    if (process->query)
        resolve_expression(resolver->context, process->query, NONE);
    PUSH(resolver->enclosing, process);
    FOR_EACH(Process *, local, process->locals)
        resolve_block(resolver, *local);
    resolver->enclosing.count--;
    types_leave(&resolver->types, outer_types);
    scope_leave(&resolver->processes, outer_processes);
}

Processes resolve_names(Process *top, Algebra *algebra, Strings *names, Diagnostics *diagnostics)
{
    Resolver resolver = {.arena = algebra->arena, .diagnostics = diagnostics};
    types_init(&resolver.types, algebra, names, diagnostics);
    resolver.context = (Context){{&resolver.types, NULL}, &resolver.variables};
    resolve_block(&resolver, top);
    types_finish(&resolver.types);
    scope_free(&resolver.processes);
    scope_free(&resolver.gates);
    scope_free(&resolver.variables);
    release(resolver.sorts.items);
    release(resolver.enclosing.items);
    return resolver.all;
}
