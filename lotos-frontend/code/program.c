#include "lotos-frontend/code/program.h"

#include "support/tables/map.h"

void code_successors(const Program *program, CodeId id, Numbers *successors)
{
    const Code *code = code_at(program, id);
    if (code->kind == CODE_CALL)
        PUSH(*successors, body_of(program, code->process));
    if (code->left != NONE)
        PUSH(*successors, code->left);
    if (code->body != NONE)
        PUSH(*successors, code->body);
    FOR_EACH(const CodeId, branch, code->branches)
        PUSH(*successors, *branch);
}

uint32_t count_control_points(const Program *program, CodeId start, uint32_t most)
{
    /* A key is a piece of code, and whether it has just been started. */
    Map seen = {0};
    VECTOR(uint64_t) work = {0};
    Numbers successors = {0};
    uint32_t points = 0;
    PUSH(work, pair_key(start, true));
    while (work.count > 0 && points < most) {
        uint64_t key = POP(work);
        if (!map_add(&seen, key))
            continue;
        const Code *code = code_at(program, (CodeId)(key >> 32));
        bool passing = code->kind == CODE_RENAME || code->kind == CODE_CALL;
        points += (key & 1) && !passing;
        successors.count = 0;
        code_successors(program, (CodeId)(key >> 32), &successors);
        FOR_EACH(const CodeId, next, successors)
            PUSH(work, pair_key(*next, code->kind == CODE_ACTION || (passing && (key & 1))));
    }
    map_free(&seen);
    release(work.items);
    release(successors.items);
    return points;
}

void mark_spawning(Program *program)
{
    Digraph calls = {0};
    for (CodeId code = 0; code < program->codes.count; code++) {
        code_successors(program, code, &calls.targets);
        digraph_end_node(&calls);
    }
    uint32_t count;
    uint32_t *component = strong_components(&calls, &count);
    /* A recursion with guards and no action, as in a chain of n cells, ends while it starts. */
    bool *guarded = NEW_ARRAY(bool, count);
    bool *acts = NEW_ARRAY(bool, count);
    for (CodeId id = 0; id < program->codes.count; id++) {
        CodeKind kind = code_at(program, id)->kind;
        guarded[component[id]] |= kind == CODE_GUARD;
        acts[component[id]] |= kind == CODE_ACTION || kind == CODE_ENABLE;
    }
    for (CodeId id = 0; id < program->codes.count; id++) {
        Code *code = &program->codes.items[id];
        /* The right side of >> or [> takes the operator's place; that of a parallel operator stays under it. */
        code->spawns = code->left != NONE && (acts[component[id]] || !guarded[component[id]]) &&
                       (component[code->left] == component[id] ||
                        (code->kind == CODE_PARALLEL && component[code->body] == component[id]));
        code->doubles = code->spawns && code->kind == CODE_PARALLEL && component[code->left] == component[code->body];
    }
    release(guarded);
    release(acts);
    release(component);
    digraph_free(&calls);
}

void program_free(Program *program)
{
    domains_free(program->domains);
    rewriter_free(program->rewriter);
    algebra_free(&program->algebra);
    tuples_free(&program->variable_sets);
    arena_free(&program->arena);
    release(program->codes.items);
    gates_free(&program->gates);
    strings_free(&program->hidden_names);
    release(program);
}
