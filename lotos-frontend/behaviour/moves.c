/* A depth-first search with its own stack, repeated in rounds while a cycle still yields new moves. */
#include "lotos-frontend/behaviour/moves.h"

#include "lotos-frontend/behaviour/walk.h"
#include "support/base/speculation.h"

/* For the moves of one term: how many terms it may instantiate, and how many moves a cycle may derive or try. */
enum { MAX_INSTANCES = 1000000, MAX_UNGUARDED_MOVES = 2000000, TRIES_PER_MOVE = 16, SHORT_LIST = 16 };

/* The round of a term whose moves are final. */
#define SETTLED NONE

typedef struct {
    const Move *moves;
    uint32_t count;
    uint32_t round; /* the last in which it was visited */
    uint32_t walk;  /* the last that took it in */
    bool active;    /* it is on the stack */
    bool defined;
} Memo;

/* A term whose moves wait for those of other terms. */
typedef struct {
    TermId term;
    size_t first_move, first_source, next_source;
} Goal;

struct Mover {
    Inference inference; /* its moves are those of the goals, so far */
    Terms *terms;
    Walker walker;
    Arena arena;
    VECTOR(Memo) memos;
    VECTOR(Goal) goals;
    Numbers sources; /* the terms that the goals wait for */
    Numbers unwalked, visited;
    uint32_t round, walk;
    TermId cycle; /* one that depends on itself, or NONE */
    bool grown;
    size_t derived, instances;
    uint64_t limit, spent;
};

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

static TermId unrenamed(const Mover *mover, TermId id)
{
    Term term = term_at(mover->terms, id);
    return term.kind == TERM_RENAMED ? term.left : id;
}

static bool is_sequential(const Mover *mover, TermId id)
{
    TermId inner = unrenamed(mover, id);
    return term_at(mover->terms, inner).kind == TERM_CLOSURE &&
           !(inner < mover->memos.count && mover->memos.items[inner].defined);
}

static _Noreturn void refuse_recursion(const Mover *mover, TermId term)
{
    const Program *program = mover->terms->program;
    const Code *code = code_at(program, term_at(mover->terms, unrenamed(mover, term)).code);
    if (code->kind == CODE_CALL) /* equal calls share their code, so its place may be that of an innocent one */
        code = code_at(program, body_of(program, code->process));
    fail_at(code->span, STATUS_UNKNOWN,
            "this recursion has no action before it, and seems to give one state infinitely many transitions");
}

static void take_action(void *context, CodeId action, Gate gate, Frame frame)
{
    Mover *mover = context;
    infer_action(&mover->inference, action, gate, frame, mover->walker.renaming);
}

/* A choice has the actions of all the choices that it instantiates; taking each in once is their least fixed point. */
static void take_in(void *context, TermId term)
{
    Mover *mover = context;
    Memo *memo = memo_of(mover, term);
    if (memo->walk == mover->walk || term == TERM_STOPPED)
        return;
    memo->walk = mover->walk;
    if (++mover->instances > MAX_INSTANCES || (mover->limit > 0 && mover->instances > mover->limit))
        refuse_recursion(mover, term);
    if (is_sequential(mover, term))
        PUSH(mover->unwalked, term);
    else
        PUSH(mover->sources, term);
}

static void walk_sequential(Mover *mover, TermId first)
{
    Frames *frames = &mover->walker.starter->frames;
    mover->walk++;
    mover->unwalked.count = 0;
    take_in(mover, first);
    for (size_t next = 0; next < mover->unwalked.count; next++) {
        TermId id = mover->unwalked.items[next];
        TermId closure = unrenamed(mover, id);
        CodeId code = term_at(mover->terms, closure).code;
        Frame frame = frame_load(frames, code_at(frames->program, code), code_at(frames->program, code)->live,
                                 term_values(mover->terms, closure));
        mover->walker.renaming = closure == id ? SAME_GATES : term_at(mover->terms, id).renaming;
        walk(&mover->walker, code, frame);
        frame_pop(frames, frame);
    }
}

static void open_goal(Mover *mover, TermId id)
{
    Memo *memo = memo_of(mover, id);
    memo->round = mover->round;
    memo->active = true;
    PUSH(mover->visited, id);
    PUSH(mover->goals, (Goal){id, mover->inference.moves.count, mover->sources.count, mover->sources.count});
    if (is_sequential(mover, id)) {
        walk_sequential(mover, id);
        return;
    }
    Term term = term_at(mover->terms, id);
    PUSH(mover->sources, term.left);
    if (term.kind == TERM_OPERATOR && code_at(mover->terms->program, term.code)->kind != CODE_ENABLE)
        PUSH(mover->sources, term.right);
}

static void count_effort(Mover *mover, size_t moves)
{
    if (mover->limit > 0 && (mover->spent += moves) > mover->limit)
        abandon(STATUS_UNKNOWN);
    if (mover->cycle != NONE && (mover->derived += moves) > MAX_UNGUARDED_MOVES)
        refuse_recursion(mover, mover->cycle);
}

static void derive(Mover *mover, const Goal *goal)
{
    if (is_sequential(mover, goal->term)) {
        for (size_t k = goal->first_source; k < mover->sources.count; k++) {
            Moves moves = known_moves(mover, mover->sources.items[k]);
            FOR_EACH(const Move, move, moves)
                PUSH(mover->inference.moves, *move);
        }
    } else {
        Moves left = known_moves(mover, mover->sources.items[goal->first_source]);
        Moves right =
            mover->sources.count > goal->first_source + 1 ? known_moves(mover, LAST(mover->sources)) : (Moves){0};
        count_effort(mover, left.count * right.count / TRIES_PER_MOVE);
        infer_composite(&mover->inference, term_at(mover->terms, goal->term), left, right);
    }
    count_effort(mover, mover->inference.moves.count - goal->first_move);
}

static bool list_has(const Move *moves, size_t count, Move move)
{
    for (size_t k = 0; k < count; k++)
        if (moves[k].target == move.target && moves[k].gate == move.gate && moves[k].offers == move.offers)
            return true;
    return false;
}

static size_t drop_repeats(Move *moves, size_t count)
{
    Tuples seen = {0};
    size_t kept = 0;
    for (size_t k = 0; k < count; k++)
        if (count <= SHORT_LIST ? !list_has(moves, kept, moves[k])
                                : TUPLE(&seen, moves[k].gate, moves[k].offers, moves[k].target) == kept)
            moves[kept++] = moves[k];
    tuples_free(&seen);
    return kept;
}

static void close_goal(Mover *mover)
{
    Goal goal = LAST(mover->goals);
    derive(mover, &goal);
    mover->goals.count--;
    Memo *memo = memo_of(mover, goal.term);
    memo->active = false;
    if (mover->inference.moves.count > goal.first_move) {
        Move *moves = mover->inference.moves.items + goal.first_move;
        size_t count = drop_repeats(moves, mover->inference.moves.count - goal.first_move);
        if (count > memo->count) {
            memo->moves = arena_copy(&mover->arena, moves, count * sizeof *moves);
            memo->count = (uint32_t)count;
            mover->grown = true;
        }
    }
    mover->inference.moves.count = goal.first_move;
    mover->sources.count = goal.first_source;
}

static void run_round(Mover *mover, TermId root)
{
    mover->round++;
    mover->visited.count = mover->instances = 0;
    mover->grown = false;
    open_goal(mover, root);
    while (mover->goals.count > 0) {
        Goal *goal = &LAST(mover->goals);
        if (goal->next_source == mover->sources.count) {
            close_goal(mover);
            continue;
        }
        TermId source = mover->sources.items[goal->next_source++];
        const Memo *memo = memo_of(mover, source);
        if (memo->active)
            mover->cycle = source;
        else if (memo->round != SETTLED && memo->round != mover->round)
            open_goal(mover, source);
    }
}

Moves moves_of(Mover *mover, TermId term)
{
    if (term >= mover->memos.count || mover->memos.items[term].round != SETTLED) {
        stop_speculating();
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

void mover_limit(Mover *mover, uint64_t moves)
{
    mover->limit = moves;
    mover->spent = 0;
}

void mover_define(Mover *mover, TermId term, Moves moves)
{
    const Move *kept = arena_copy(&mover->arena, moves.items, moves.count * sizeof(Move));
    *memo_of(mover, term) = (Memo){kept, (uint32_t)moves.count, SETTLED, .defined = true};
}

Mover *mover_new(Agreement *agreement, Tuples *casts)
{
    Mover *mover = NEW(Mover);
    mover->terms = agreement->starter->terms;
    mover->inference = (Inference){.agreement = agreement, .terms = mover->terms, .casts = casts};
    mover->walker = (Walker){agreement->starter, SAME_GATES, mover, take_action, take_in};
    return mover;
}

void mover_reset(Mover *mover)
{
    while (mover->goals.count > 0)
        memo_of(mover, POP(mover->goals).term)->active = false;
    mover->inference.moves.count = mover->sources.count = 0;
}

void mover_free(Mover *mover)
{
    arena_free(&mover->arena);
    release(mover->memos.items);
    release(mover->goals.items);
    release(mover->inference.moves.items);
    release(mover->inference.closed.items);
    release(mover->sources.items);
    release(mover->unwalked.items);
    release(mover->visited.items);
    release(mover);
}
