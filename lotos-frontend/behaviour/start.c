#include "lotos-frontend/behaviour/start.h"

enum { MAX_CALLS = 1000000 };

/* A piece of code with its variables. With the code NONE, nothing is left to run. */
typedef struct {
    CodeId code;
    Frame frame;
} Place;

Starter *starter_new(Terms *terms)
{
    Starter *starter = NEW(Starter);
    *starter = (Starter){.terms = terms,
                         .machine = {.rewriter = terms->program->rewriter},
                         .frames = {.program = terms->program, .machine = &starter->machine}};
    starter->unfolding = NEW_ARRAY(uint32_t, terms->program->processes.count);
    frame_push(&starter->frames, 0);
    return starter;
}

void starter_free(Starter *starter)
{
    release(starter->frames.values.items);
    release(starter->stack.items);
    release(starter->unfolding);
    tuples_free(&starter->calls);
    release(starter->call_is_open.items);
    machine_free(&starter->machine);
    release(starter);
}

static void end_call(Starter *starter, const Code *code, Unfinished call)
{
    starter->unfolding[code->process]--;
    if (call.note != NONE)
        starter->call_is_open.items[call.note] = false;
}

void starter_reset(Starter *starter)
{
    while (starter->stack.count > 0) {
        Unfinished outer = POP(starter->stack);
        if (code_at(starter->terms->program, outer.code)->kind == CODE_CALL)
            end_call(starter, code_at(starter->terms->program, outer.code), outer);
    }
    frame_pop(&starter->frames, 0);
}

/* Moves to the body of the process, unless that very call is being unfolded already. */
static bool begin_call(Starter *starter, const Code *code, Place *place)
{
    Frames *frames = &starter->frames;
    const Expressions *arguments = &code->source->arguments;
    CodeId body = body_of(frames->program, code->process);
    /* One more slot holds the process, so that the frame's start is the call's key. */
    uint32_t size = code_at(frames->program, body)->frame_size;
    Frame frame = frame_push(frames, size > arguments->count ? size : (uint32_t)arguments->count + 1);
    Value *values = frame_values(frames, frame);
    for (size_t k = 0; k < arguments->count; k++)
        values[k] = frame_evaluate(frames, place->frame, arguments->items[k]);
    uint32_t call = NONE;
    if (starter->unfolding[code->process] > 0) {
        if (arguments->count == 0)
            return false;
        values[arguments->count] = code->process;
        call = tuples_intern(&starter->calls, values, arguments->count + 1);
        EXTEND(starter->call_is_open, (size_t)call + 1, 0);
        if (starter->call_is_open.items[call])
            return false;
        starter->call_is_open.items[call] = true;
    }
    PUSH(starter->stack, (Unfinished){place->code, place->frame, call});
    starter->unfolding[code->process]++;
    if (++starter->calls_made > MAX_CALLS)
        fail_at(code->span, STATUS_UNKNOWN,
                "more than the limit of %d processes are instantiated with no action between them", MAX_CALLS);
    *place = (Place){body, frame};
    return true;
}

/* Moves to the one branch whose guard holds, or to nothing. If several hold, the choice is left as it is. */
static bool dispatch(const Starter *starter, const Code *choice, Place *place)
{
    CodeId taken = NONE;
    FOR_EACH(const CodeId, branch, choice->branches) {
        const Code *guard = code_at(starter->terms->program, *branch);
        if (!frame_satisfies(&starter->frames, place->frame, &guard->source->condition))
            continue;
        if (taken != NONE)
            return false;
        taken = guard->body;
    }
    place->code = taken;
    return true;
}

/* Goes down the left of the code, to the first process that waits. */
static Place go_down(Starter *starter, Place place)
{
    const Program *program = starter->terms->program;
    for (bool moved = true; moved && place.code != NONE;) {
        const Code *code = code_at(program, place.code);
        if (code->kind == CODE_CALL) {
            moved = begin_call(starter, code, &place);
        } else if (code->kind == CODE_RENAME || code->left != NONE) {
            PUSH(starter->stack, (Unfinished){place.code, place.frame, NONE});
            place.code = code->kind == CODE_RENAME ? code->body : code->left;
        } else if (code->kind == CODE_LET) {
            frame_let(&starter->frames, place.frame, code);
            place.code = code->body;
        } else if (code->kind == CODE_GUARD && code->dispatches) {
            place.code = frame_satisfies(&starter->frames, place.frame, &code->source->condition) ? code->body : NONE;
        } else {
            moved = code->dispatches && dispatch(starter, code, &place);
        }
    }
    return place;
}

static TermId closure_at(Starter *starter, Place place)
{
    return place.code == NONE ? TERM_STOPPED
                              : term_closure(starter->terms, place.code, frame_values(&starter->frames, place.frame));
}

/* Finishes all that is on the stack, around the process at `first`. */
static TermId go_up(Starter *starter, Place first)
{
    Terms *terms = starter->terms;
    TermId term = closure_at(starter, first);
    while (starter->stack.count > 0) {
        Unfinished outer = POP(starter->stack);
        const Code *code = code_at(terms->program, outer.code);
        if (code->kind == CODE_CALL) {
            end_call(starter, code, outer);
        } else if (code->kind == CODE_RENAME) {
            term = term_renamed(terms, code->renaming, term);
        } else if (code->kind != CODE_PARALLEL) {
            term = term_operator(terms, outer.code, term, closure_at(starter, (Place){code->body, outer.frame}));
        } else if (outer.note != NONE) {
            term = term_operator(terms, outer.code, outer.note, term);
        } else {
            PUSH(starter->stack, (Unfinished){outer.code, outer.frame, term});
            term = closure_at(starter, go_down(starter, (Place){code->body, outer.frame}));
        }
    }
    return term;
}

TermId start_code(Starter *starter, CodeId id, Frame frame)
{
    Frame top = frame_push(&starter->frames, 0);
    starter->calls_made = 0;
    TermId term = go_up(starter, go_down(starter, (Place){id, frame}));
    frame_pop(&starter->frames, top);
    return term;
}

Started start_lightly(Starter *starter, CodeId id, Frame frame, Renaming renaming)
{
    Program *program = starter->terms->program;
    starter->calls_made = 0;
    Place place = go_down(starter, (Place){id, frame});
    bool sequential = place.code != NONE && code_at(program, place.code)->kind != CODE_STOP;
    FOR_EACH(const Unfinished, outer, starter->stack)
        sequential &= code_at(program, outer->code)->left == NONE;
    if (!sequential)
        return (Started){.term = term_renamed(starter->terms, renaming, go_up(starter, place))};
    GateSet alphabet = code_at(program, place.code)->alphabet;
    Renaming inner = SAME_GATES;
    while (starter->stack.count > 0) {
        Unfinished outer = POP(starter->stack);
        const Code *code = code_at(program, outer.code);
        if (code->kind == CODE_CALL)
            end_call(starter, code, outer);
        else
            inner = gates_compose(&program->gates, code->renaming, inner, alphabet);
    }
    return (Started){NONE, gates_compose(&program->gates, renaming, inner, alphabet), place.code, place.frame};
}
