#include "lotos-frontend/behaviour/start.h"

enum { MAX_CALLS = 1000000 };

void starter_init(Starter *starter, Terms *terms)
{
    *starter = (Starter){.terms = terms, .unfolding = NEW_ARRAY(bool, terms->program->processes.count)};
}

void starter_free(Starter *starter)
{
    release(starter->stack.items);
    release(starter->unfolding);
}

/* Goes down the left of the code, to the first process that waits. */
static TermId go_down(Starter *starter, CodeId id, size_t *calls)
{
    const Program *program = starter->terms->program;
    for (;;) {
        const Code *code = code_at(program, id);
        bool unfolds = code->kind == CODE_CALL && !starter->unfolding[code->process];
        if (!unfolds && code->kind != CODE_RENAME && code->left == NONE)
            return term_closure(starter->terms, id);
        PUSH(starter->stack, (Unfinished){id, NONE});
        if (unfolds && ++*calls > MAX_CALLS)
            fail_at(code->span, STATUS_UNKNOWN, "more than %d processes are instantiated before any action", MAX_CALLS);
        if (unfolds)
            starter->unfolding[code->process] = true;
        id = unfolds ? body_of(program, code->process) : code->kind == CODE_RENAME ? code->body : code->left;
    }
}

TermId start_code(Starter *starter, CodeId id)
{
    Terms *terms = starter->terms;
    size_t calls = 0;
    TermId term = go_down(starter, id, &calls);
    while (starter->stack.count > 0) {
        Unfinished outer = POP(starter->stack);
        const Code *code = code_at(terms->program, outer.code);
        if (code->kind == CODE_CALL) {
            starter->unfolding[code->process] = false;
        } else if (code->kind == CODE_RENAME) {
            term = term_renamed(terms, code->renaming, term);
        } else if (code->kind != CODE_PARALLEL) {
            term = term_operator(terms, outer.code, term, term_closure(terms, code->body));
        } else if (outer.left != NONE) {
            term = term_operator(terms, outer.code, outer.left, term);
        } else {
            PUSH(starter->stack, (Unfinished){outer.code, term});
            term = go_down(starter, code->body, &calls);
        }
    }
    return term;
}

TermId start_closure(Starter *starter, TermId closure)
{
    return closure == TERM_STOPPED ? closure : start_code(starter, term_at(starter->terms, closure).code);
}
