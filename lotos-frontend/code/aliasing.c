#include "lotos-frontend/code/aliasing.h"

/* The search is for a warning's sake, so it gives up rather than take long. */
enum { MOST_QUESTIONS = 1 << 20 };

typedef struct {
    const Program *program;
    Tuples questions; /* a piece of code, and two of its gates that have been given one name */
    Numbers successors, firsts, seconds;
    size_t effort;
} Search;

static bool uses(const Program *program, CodeId code, Gate gate)
{
    return gate_set_has(&program->gates, code_at(program, code)->alphabet, gate);
}

/* Whether substitution would make `a` on one side meet or wait for something that it now does not. */
static bool operator_tells_apart(const Program *program, const Code *parallel, Gate a, Gate b)
{
    if (!gates_synchronise(&program->gates, parallel->together, b))
        return false;
    if (!gates_synchronise(&program->gates, parallel->together, a))
        return uses(program, parallel->left, a) || uses(program, parallel->body, a);
    return uses(program, parallel->left, a) && uses(program, parallel->body, b);
}

static void find_preimages(const Gates *gates, Renaming renaming, Gate gate, Numbers *preimages)
{
    const Gate *from = tuple_items(&gates->renamings, renaming);
    uint32_t count = tuple_length(&gates->renamings, renaming) / 2;
    preimages->count = 0;
    if (numbers_find(from, count, gate) == NONE)
        PUSH(*preimages, gate);
    for (uint32_t k = 0; k < count; k++)
        if (from[count + k] == gate)
            PUSH(*preimages, from[k]);
}

static void ask_below_renaming(Search *search, const Code *code, Gate a, Gate b)
{
    const Program *program = search->program;
    find_preimages(&program->gates, code->renaming, a, &search->firsts);
    find_preimages(&program->gates, code->renaming, b, &search->seconds);
    const Code *body = code_at(program, code->body);
    Gate last = body->kind == CODE_CALL ? (Gate)program->processes.items[body->process]->gates.count : GATE_INTERNAL;
    FOR_EACH(const Gate, first, search->firsts)
        FOR_EACH(const Gate, second, search->seconds)
            if (*first != *second && *first <= last && *second <= last && search->effort++ < MOST_QUESTIONS)
                TUPLE(&search->questions, code->body, *first, *second);
}

static bool aliasing_matters(Search *search, CodeId start, Gate first, Gate second)
{
    const Program *program = search->program;
    tuples_free(&search->questions);
    TUPLE(&search->questions, start, first, second);
    for (uint32_t next = 0; next < tuples_count(&search->questions) && search->effort++ < MOST_QUESTIONS; next++) {
        const uint32_t *question = tuple_items(&search->questions, next);
        CodeId id = question[0];
        Gate a = question[1];
        Gate b = question[2];
        const Code *code = code_at(program, id);
        if (code->kind == CODE_PARALLEL &&
            (operator_tells_apart(program, code, a, b) || operator_tells_apart(program, code, b, a)))
            return true;
        if (code->kind == CODE_RENAME) {
            ask_below_renaming(search, code, a, b);
            continue;
        }
        search->successors.count = 0;
        code_successors(program, id, &search->successors);
        FOR_EACH(const CodeId, successor, search->successors)
            TUPLE(&search->questions, *successor, a, b);
    }
    return false;
}

static void warn(Diagnostics *diagnostics, const GateName *actual, const GateName *first, const GateName *second)
{
    diagnose_warning(
        diagnostics, actual->name.span,
        "%.*s stands for both %.*s and %.*s, which a parallel operator inside keeps apart, as ISO 8807 says; "
        "CADP would make them one gate",
        SPAN_ARGUMENTS(actual->name.span), SPAN_ARGUMENTS(first->name.span), SPAN_ARGUMENTS(second->name.span));
}

static void check_instance(Search *search, const Behaviour *instance, Diagnostics *diagnostics)
{
    const Process *process = instance->process;
    const GateName *actual = instance->gates.items;
    for (Gate b = 1; b < instance->gates.count; b++)
        for (Gate a = 0; a < b && search->effort++ < MOST_QUESTIONS; a++)
            if (actual[a].gate == actual[b].gate && aliasing_matters(search, process->body->code, a + 1, b + 1)) {
                warn(diagnostics, &actual[b], &process->gates.items[a], &process->gates.items[b]);
                return;
            }
}

static void check_range(Search *search, const GateRange *range, Diagnostics *diagnostics)
{
    FOR_EACH(const GateName, gate, range->range)
        if (aliasing_matters(search, range->body, range->variable.gate, gate->gate)) {
            warn(diagnostics, gate, &range->variable, gate);
            return;
        }
}

void warn_of_aliased_gates(const Program *program, Diagnostics *diagnostics)
{
    Search search = {.program = program};
    FOR_EACH(Process *const, process, program->processes)
        FOR_EACH(Behaviour *, node, (*process)->nodes) {
            if ((*node)->kind == BEHAVIOUR_INSTANCE)
                check_instance(&search, *node, diagnostics);
            FOR_EACH(const GateRange, range, (*node)->ranges)
                check_range(&search, range, diagnostics);
        }
    tuples_free(&search.questions);
    release(search.successors.items);
    release(search.firsts.items);
    release(search.seconds.items);
}
