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
        return (Functionality){true, behaviour->profile};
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

static bool conflict(Functionality a, Functionality b)
{
    return a.exits && b.exits && a.results != b.results && a.results != NONE && b.results != NONE;
}

/* `pattern` has a %s for each of the two. */
static void report_conflict(const Algebra *algebra, Diagnostics *diagnostics, Span span, const char *pattern,
                            Functionality a, Functionality b)
{
    if (!conflict(a, b))
        return;
    Text texts[2] = {0};
    for (int k = 0; k < 2; k++) {
        Profile results = k ? b.results : a.results;
        text_add(&texts[k], results == NO_SORTS ? "exit" : "exit (");
        print_profile(&texts[k], algebra, results);
        text_add(&texts[k], results == NO_SORTS ? "" : ")");
    }
    diagnose_error(diagnostics, span, pattern, text_string(&texts[0]), text_string(&texts[1]));
    release(texts[0].items);
    release(texts[1].items);
}

static void check_operands(const Behaviour *node, const Algebra *algebra, Diagnostics *diagnostics)
{
    if (node->kind == BEHAVIOUR_ENABLE)
        report_conflict(
            algebra, diagnostics, node->span,
            node->profile == NO_SORTS
                ? "the left side has functionality %s, not plain %s; take its results with `>> accept x : SORT in`"
                : "the left side has functionality %s, but the right side accepts %s",
            node->left->functionality, (Functionality){true, node->profile});
    else if (node->left)
        report_conflict(algebra, diagnostics, node->span,
                        "the left side has functionality %s, but the right side has %s", node->left->functionality,
                        node->body->functionality);
    FOR_EACH(Behaviour *const, branch, node->branches)
        if ((*branch)->functionality.exits)
            report_conflict(algebra, diagnostics, way_out(*branch)->span,
                            "this has functionality %s, but an earlier branch of the choice has %s",
                            (*branch)->functionality, node->functionality);
}

/* A promise of `exit` that is never kept changes no transition, so it is only a warning. It would also follow from
   any undefined name. */
static void check_process(const Process *process, bool warn, const Algebra *algebra, Diagnostics *diagnostics)
{
    compute_body(process);
    FOR_EACH(Behaviour *const, node, process->nodes) {
        check_operands(*node, algebra, diagnostics);
        if (warn && (*node)->kind == BEHAVIOUR_ENABLE && !(*node)->left->functionality.exits)
            diagnose_warning(diagnostics, (*node)->span,
                             "the left side of >> has functionality noexit, so the right side never starts");
    }
    Span name = process->name.span;
    Functionality body = process->body->functionality;
    if (body.exits && !process->functionality.exits) {
        Span exit = way_out(process->body)->span;
        diagnose_error(diagnostics, name, "%.*s is declared noexit, but has functionality exit, by '%.*s' on line %zu",
                       SPAN_ARGUMENTS(name), SPAN_ARGUMENTS(exit), span_line(exit));
    } else if (body.exits) {
        report_conflict(algebra, diagnostics, way_out(process->body)->span,
                        "this has functionality %s, but its process is declared %s", body, process->functionality);
    } else if (warn && process->functionality.exits) {
        diagnose_warning(diagnostics, name, "%.*s is declared exit, but has functionality noexit",
                         SPAN_ARGUMENTS(name));
    }
}

void check_functionality(const Processes *processes, const Algebra *algebra, Diagnostics *diagnostics)
{
    bool warn = diagnostics->errors == 0;
    infer(processes);
    FOR_EACH(Process *const, process, *processes)
        check_process(*process, warn, algebra, diagnostics);
}
