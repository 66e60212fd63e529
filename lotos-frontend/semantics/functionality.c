#include "lotos-frontend/semantics/functionality.h"

static const Functionality noexit = {0};

/* Of alternatives, any one may terminate. */
static Functionality either(Functionality a, Functionality b)
{
    return a.exits ? a : b;
}

/* Partners terminate together. */
static Functionality both(Functionality a, Functionality b)
{
    return a.exits ? b : a;
}

static Functionality functionality_of(const Behaviour *behaviour)
{
    switch (behaviour->kind) {
    case BEHAVIOUR_STOP:
        return noexit;
    case BEHAVIOUR_EXIT:
        return (Functionality){.exits = true};
    case BEHAVIOUR_INSTANCE:
        return behaviour->process ? behaviour->process->functionality : noexit;
    case BEHAVIOUR_PARALLEL:
        return both(behaviour->left->functionality, behaviour->body->functionality);
    case BEHAVIOUR_DISABLE:
        return either(behaviour->left->functionality, behaviour->body->functionality);
    case BEHAVIOUR_CHOICE: {
        Functionality result = noexit;
        FOR_EACH(Behaviour *const, branch, behaviour->branches)
            result = either(result, (*branch)->functionality);
        return result;
    }
    default:
        return behaviour->body->functionality;
    }
}

static void compute_body(const Process *process)
{
    for (size_t k = process->nodes.count; k-- > 0;)
        process->nodes.items[k]->functionality = functionality_of(process->nodes.items[k]);
}

/* The least fixed point: a process is noexit until its body shows otherwise, and then its callers are looked at again.
 */
static void infer(const Processes *processes)
{
    Arena arena = {0};
    Processes *callers = ARENA_ARRAY(&arena, Processes, processes->count);
    bool *waiting = ARENA_ARRAY(&arena, bool, processes->count);
    Processes work = {0};
    FOR_EACH(Process *const, process, *processes) {
        if ((*process)->has_functionality)
            continue;
        APPEND(&arena, work, *process);
        waiting[(*process)->index] = true;
        FOR_EACH(Behaviour *, node, (*process)->nodes)
            if ((*node)->process)
                APPEND(&arena, callers[(*node)->process->index], *process);
    }
    for (size_t next = 0; next < work.count; next++) {
        Process *process = work.items[next];
        waiting[process->index] = false;
        compute_body(process);
        if (process->functionality.exits || !process->body->functionality.exits)
            continue;
        process->functionality = process->body->functionality;
        FOR_EACH(Process *, caller, callers[process->index])
            if (!waiting[(*caller)->index]) {
                waiting[(*caller)->index] = true;
                APPEND(&arena, work, *caller);
            }
    }
    arena_free(&arena);
}

/* The `exit` or instantiation through which a behaviour terminates. */
static const Behaviour *way_out(const Behaviour *behaviour)
{
    while (behaviour->kind != BEHAVIOUR_EXIT && behaviour->kind != BEHAVIOUR_INSTANCE) {
        const Behaviour *next = behaviour->body;
        if (behaviour->kind == BEHAVIOUR_DISABLE && behaviour->left->functionality.exits)
            next = behaviour->left;
        for (size_t k = 0; !next; k++)
            if (behaviour->branches.items[k]->functionality.exits)
                next = behaviour->branches.items[k];
        behaviour = next;
    }
    return behaviour;
}

/* A promise of `exit` that is never kept changes no transition, so it is only a warning. It would also follow from
   any undefined name. */
static void check_process(const Process *process, bool warn, Diagnostics *diagnostics)
{
    compute_body(process);
    FOR_EACH(Behaviour *const, node, process->nodes)
        if (warn && (*node)->kind == BEHAVIOUR_ENABLE && !(*node)->left->functionality.exits)
            diagnose_warning(diagnostics, (*node)->span,
                             "the left side of >> has functionality noexit, so the right side never starts");
    Span name = process->name.span;
    if (process->body->functionality.exits && !process->functionality.exits) {
        Span exit = way_out(process->body)->span;
        diagnose_error(diagnostics, name, "%.*s is declared noexit, but has functionality exit, by '%.*s' on line %zu",
                       SPAN_ARGUMENTS(name), SPAN_ARGUMENTS(exit), span_line(exit));
    } else if (warn && process->functionality.exits && !process->body->functionality.exits) {
        diagnose_warning(diagnostics, name, "%.*s is declared exit, but has functionality noexit",
                         SPAN_ARGUMENTS(name));
    }
}

void check_functionality(const Processes *processes, Diagnostics *diagnostics)
{
    bool warn = diagnostics->errors == 0;
    infer(processes);
    FOR_EACH(Process *const, process, *processes)
        check_process(*process, warn, diagnostics);
}
