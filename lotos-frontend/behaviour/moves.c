#include "lotos-frontend/behaviour/moves.h"

#include "support/tables/map.h"

enum { MAX_UNGUARDED_MOVES = 2000000, SHORT_LIST = 16 };

/* The round of a term whose moves are final. */
#define SETTLED NONE

typedef struct {
    const Move *moves;
    uint32_t count;
    uint32_t round; /* the last in which it was visited */
    uint32_t walk;  /* the last that took it in */
    bool active;    /* it is on the stack */
} Memo;

/* A term whose moves wait for those of other terms. */
typedef struct {
    TermId term;
    size_t first_move, first_source, next_source;
} Frame;

struct Mover {
    Starter *starter;
    Terms *terms;
    const Program *program;
    Arena arena;
    VECTOR(Memo) memos;
    VECTOR(Frame) frames;
    VECTOR(Move) moves; /* those of the frames, so far */
    Numbers sources;    /* the terms that the frames wait for */
    Numbers unwalked, visited;
    uint32_t round, walk;
    TermId cycle; /* one that depends on itself, or NONE */
    bool grown;
    size_t derived;
};

Mover *mover_new(Starter *starter)
{
    Mover *mover = NEW(Mover);
    *mover = (Mover){.starter = starter, .terms = starter->terms, .program = starter->terms->program};
    return mover;
}

void mover_free(Mover *mover)
{
    arena_free(&mover->arena);
    release(mover->memos.items);
    release(mover->frames.items);
    release(mover->moves.items);
    release(mover->sources.items);
    release(mover->unwalked.items);
    release(mover->visited.items);
    release(mover);
}

static Memo *memo_of(Mover *mover, TermId term)
{
    EXTEND(mover->memos, (size_t)term + 1, 0);
    return &mover->memos.items[term];
}

static Moves known_moves(Mover *mover, TermId term)
{
    const Memo *memo = memo_of(mover, term);
    return (Moves){memo->moves, memo->count};
}

static Term unrenamed(const Mover *mover, TermId id)
{
    Term term = term_at(mover->terms, id);
    return term.kind == TERM_RENAMED ? term_at(mover->terms, term.left) : term;
}

static void add_move(Mover *mover, Gate gate, TermId target)
{
    if (mover->cycle != NONE && ++mover->derived > MAX_UNGUARDED_MOVES)
        fail_at(code_at(mover->program, unrenamed(mover, mover->cycle).code)->span, STATUS_UNKNOWN,
                "this recursion has no action before it, and seems to give one state infinitely many transitions");
    /* Nothing can follow termination, so all terminated behaviours are one. */
    PUSH(mover->moves, (Move){gate, gate == GATE_EXIT ? TERM_STOPPED : target});
}

/* ---- Sequential terms: the actions of a choice, and of all the choices that it instantiates ---- */

static void take_in(Mover *mover, TermId term)
{
    Memo *memo = memo_of(mover, term);
    if (memo->walk == mover->walk || term == TERM_STOPPED)
        return;
    memo->walk = mover->walk;
    if (unrenamed(mover, term).kind == TERM_CLOSURE)
        PUSH(mover->unwalked, term);
    else
        PUSH(mover->sources, term);
}

static void walk_code(Mover *mover, CodeId id, Renaming renaming)
{
    const Code *code = code_at(mover->program, id);
    if (code->kind == CODE_CHOICE) {
        FOR_EACH(const CodeId, branch, code->branches)
            walk_code(mover, *branch, renaming);
    } else if (code->kind == CODE_ACTION) {
        Gate gate = gates_rename(&mover->program->gates, renaming, code->gate);
        if (gate != GATE_BLOCKED)
            add_move(mover, gate, term_renamed(mover->terms, renaming, start_code(mover->starter, code->body)));
    } else {
        take_in(mover, term_renamed(mover->terms, renaming, start_code(mover->starter, id)));
    }
}

static void walk_sequential(Mover *mover, TermId first)
{
    mover->walk++;
    mover->unwalked.count = 0;
    take_in(mover, first);
    for (size_t next = 0; next < mover->unwalked.count; next++) {
        Term term = term_at(mover->terms, mover->unwalked.items[next]);
        walk_code(mover, unrenamed(mover, mover->unwalked.items[next]).code,
                  term.kind == TERM_RENAMED ? term.renaming : SAME_GATES);
    }
}

/* ---- Operators: one function for each one's rules ---- */

static void derive_renamed(Mover *mover, Term term, Moves inner)
{
    FOR_EACH(const Move, move, inner) {
        Gate gate = gates_rename(&mover->program->gates, term.renaming, move->gate);
        if (gate != GATE_BLOCKED)
            add_move(mover, gate, term_renamed(mover->terms, term.renaming, move->target));
    }
}

static void derive_parallel(Mover *mover, Term term, Moves left, Moves right)
{
    const Gates *gates = &mover->program->gates;
    GateSet together = code_at(mover->program, term.code)->together;
    FOR_EACH(const Move, move, left) {
        if (!gates_synchronise(gates, together, move->gate)) {
            add_move(mover, move->gate, term_with(mover->terms, term, move->target, term.right));
            continue;
        }
        FOR_EACH(const Move, partner, right)
            if (partner->gate == move->gate)
                add_move(mover, move->gate, term_with(mover->terms, term, move->target, partner->target));
    }
    FOR_EACH(const Move, move, right)
        if (!gates_synchronise(gates, together, move->gate))
            add_move(mover, move->gate, term_with(mover->terms, term, term.left, move->target));
}

static void derive_enable(Mover *mover, Term term, Moves left)
{
    FOR_EACH(const Move, move, left) {
        if (move->gate == GATE_EXIT)
            add_move(mover, mover->program->enabling, start_closure(mover->starter, term.right));
        else
            add_move(mover, move->gate, term_with(mover->terms, term, move->target, term.right));
    }
}

static void derive_disable(Mover *mover, Term term, Moves left, Moves right)
{
    FOR_EACH(const Move, move, left)
        add_move(mover, move->gate, term_with(mover->terms, term, move->target, term.right));
    FOR_EACH(const Move, move, right)
        add_move(mover, move->gate, move->target);
}

static void derive(Mover *mover, const Frame *frame)
{
    Term term = term_at(mover->terms, frame->term);
    if (unrenamed(mover, frame->term).kind == TERM_CLOSURE) {
        for (size_t k = frame->first_source; k < mover->sources.count; k++) {
            Moves moves = known_moves(mover, mover->sources.items[k]);
            FOR_EACH(const Move, move, moves)
                add_move(mover, move->gate, move->target);
        }
    } else if (term.kind == TERM_RENAMED) {
        derive_renamed(mover, term, known_moves(mover, term.left));
    } else if (code_at(mover->program, term.code)->kind == CODE_ENABLE) {
        derive_enable(mover, term, known_moves(mover, term.left));
    } else if (code_at(mover->program, term.code)->kind == CODE_DISABLE) {
        derive_disable(mover, term, known_moves(mover, term.left), known_moves(mover, term.right));
    } else {
        derive_parallel(mover, term, known_moves(mover, term.left), known_moves(mover, term.right));
    }
}

/* ---- The search: depth-first with its own stack, in rounds while a cycle still yields new moves ---- */

static void open_frame(Mover *mover, TermId id)
{
    Memo *memo = memo_of(mover, id);
    memo->round = mover->round;
    memo->active = true;
    PUSH(mover->visited, id);
    PUSH(mover->frames, (Frame){id, mover->moves.count, mover->sources.count, mover->sources.count});
    if (unrenamed(mover, id).kind == TERM_CLOSURE) {
        walk_sequential(mover, id);
        return;
    }
    Term term = term_at(mover->terms, id);
    PUSH(mover->sources, term.left);
    if (term.kind == TERM_OPERATOR && code_at(mover->program, term.code)->kind != CODE_ENABLE)
        PUSH(mover->sources, term.right);
}

static bool list_has(const Move *moves, size_t count, Move move)
{
    for (size_t k = 0; k < count; k++)
        if (moves[k].target == move.target && moves[k].gate == move.gate)
            return true;
    return false;
}

static size_t drop_repeats(Move *moves, size_t count)
{
    Map seen = {0};
    size_t kept = 0;
    for (size_t k = 0; k < count; k++)
        if (count <= SHORT_LIST ? !list_has(moves, kept, moves[k])
                                : map_add(&seen, pair_key(moves[k].gate, moves[k].target)))
            moves[kept++] = moves[k];
    map_free(&seen);
    return kept;
}

static void close_frame(Mover *mover)
{
    Frame frame = POP(mover->frames);
    derive(mover, &frame);
    Memo *memo = memo_of(mover, frame.term);
    memo->active = false;
    if (mover->moves.count > frame.first_move) {
        Move *moves = mover->moves.items + frame.first_move;
        size_t count = drop_repeats(moves, mover->moves.count - frame.first_move);
        if (count > memo->count) {
            memo->moves = arena_copy(&mover->arena, moves, count * sizeof *moves);
            memo->count = (uint32_t)count;
            mover->grown = true;
        }
    }
    mover->moves.count = frame.first_move;
    mover->sources.count = frame.first_source;
}

static void run_round(Mover *mover, TermId root)
{
    mover->round++;
    mover->visited.count = 0;
    mover->grown = false;
    open_frame(mover, root);
    while (mover->frames.count > 0) {
        Frame *frame = &LAST(mover->frames);
        if (frame->next_source == mover->sources.count) {
            close_frame(mover);
            continue;
        }
        TermId source = mover->sources.items[frame->next_source++];
        const Memo *memo = memo_of(mover, source);
        if (memo->active)
            mover->cycle = source;
        else if (memo->round != SETTLED && memo->round != mover->round)
            open_frame(mover, source);
    }
}

Moves moves_of(Mover *mover, TermId term)
{
    if (memo_of(mover, term)->round != SETTLED) {
        mover->cycle = NONE;
        mover->derived = 0;
        do
            run_round(mover, term);
        while (mover->cycle != NONE && mover->grown);
        FOR_EACH(const TermId, visited, mover->visited)
            mover->memos.items[*visited].round = SETTLED;
    }
    return known_moves(mover, term);
}
