#include "lotos-frontend/behaviour/walk.h"

#include "lotos-frontend/data/bounds.h"

/* The values of a `choice` variable outside which the code can do nothing. */
static Limits limits_in(const Program *program, const Unknown *unknown, CodeId id)
{
    Limits limits = NO_LIMITS;
    for (; !limits_are_empty(limits); id = code_at(program, id)->body) {
        const Code *code = code_at(program, id);
        if (code->kind == CODE_GUARD || code->kind == CODE_ACTION)
            limits = limits_of_both(limits, limits_from(unknown, &code->source->condition));
        if (code->kind == CODE_CHOICE || code->kind == CODE_STOP) {
            Limits any = NO_VALUES;
            FOR_EACH(const CodeId, branch, code->branches)
                any = limits_of_either(any, limits_in(program, unknown, *branch));
            return limits_of_both(limits, any);
        }
        if (code->kind != CODE_GUARD && code->kind != CODE_SUM && code->kind != CODE_LET && code->kind != CODE_RENAME)
            break;
    }
    return limits;
}

/* Gives each of the variables from `index` on each of its values. */
static void walk_sum(const Walker *walker, const Code *sum, size_t index, Frame frame)
{
    const Frames *frames = &walker->starter->frames;
    Program *program = frames->program;
    const Declarations *variables = &sum->source->variables;
    VariableSet live = code_at(program, sum->body)->live;
    while (index < variables->count &&
           numbers_find(tuple_items(&program->variable_sets, live), tuple_length(&program->variable_sets, live),
                        variables->items[index].slot) == NONE)
        index++;
    if (index == variables->count) {
        walk(walker, sum->body, frame);
        return;
    }
    const Declaration *variable = &variables->items[index];
    Unknown unknown = {frames->machine, frame_values(frames, frame), variable->slot, .known_below = variable->slot};
    Domain domain = domain_of(program->domains, variable->sort, limits_in(program, &unknown, sum->body),
                              span_join(variable->name.span, variable->sort_name.span));
    for (size_t k = 0; k < domain.count; k++) {
        frame_values(frames, frame)[variable->slot] = domain_value(program->domains, &domain, k);
        walk_sum(walker, sum, index + 1, frame);
    }
}

void walk(const Walker *walker, CodeId id, Frame frame)
{
    Starter *starter = walker->starter;
    const Program *program = starter->frames.program;
    const Code *code = code_at(program, id);
    for (; code->kind == CODE_GUARD || code->kind == CODE_LET; code = code_at(program, id = code->body)) {
        if (code->kind == CODE_LET)
            frame_let(&starter->frames, frame, code);
        else if (!frame_satisfies(&starter->frames, frame, &code->source->condition))
            return;
    }
    if (code->kind == CODE_CHOICE) {
        FOR_EACH(const CodeId, branch, code->branches)
            walk(walker, *branch, frame);
    } else if (code->kind == CODE_SUM) {
        walk_sum(walker, code, 0, frame);
    } else if (code->kind == CODE_ACTION) {
        Gate gate =
            walker->renaming == SAME_GATES ? code->gate : gates_rename(&program->gates, walker->renaming, code->gate);
        if (gate != GATE_BLOCKED)
            walker->action(walker->context, id, gate, frame);
    } else if (code->kind != CODE_STOP) {
        walker->term(walker->context, term_renamed(starter->terms, walker->renaming, start_code(starter, id, frame)));
    }
}
