#include "timed/nets/symbolic/relation.h"

#include "support/tables/tuples.h"

/* Remembered results keep their nodes alive, so they may take only a share of the room. */
enum { NODES_PER_MEMORY = 16 };

typedef struct {
    const Moves *moves;
    Direction direction;
    uint64_t deadline;
    bool given_up;
    Tuples questions;
    VECTOR(BDD) answers; /* -1 while it is being sought */
    uint32_t generation;
} Recursion;

static uint32_t earlier(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

static int compare_moves(const void *first, const void *second)
{
    const Move *a = first;
    const Move *b = second;
    return order_of((uint64_t)a->top << 32 | a->tag, (uint64_t)b->top << 32 | b->tag);
}

void moves_prepare(Moves *moves)
{
    size_t kept = 0;
    FOR_EACH(Move, move, *moves) {
        move->top =
            earlier(top_bit(move->changed), earlier(top_bit(move->way[FORWARDS]), top_bit(move->way[BACKWARDS])));
        if (move->way[FORWARDS] != bddfalse)
            moves->items[kept++] = *move;
    }
    moves->count = kept;
    SORT(*moves, compare_moves);
}

BDD move_image(const Move *move, Direction direction, BDD set)
{
    BDD passed = hold(bdd_appex(set, move->way[direction], bddop_and, move->changed));
    return move->sets_constants ? both(passed, move->way[!direction]) : as_now(passed);
}

static void forget(Recursion *recursion)
{
    for (uint32_t k = 0; k < recursion->answers.count; k++)
        if (recursion->answers.items[k] >= 0) {
            bdd_delref((BDD)tuple_items(&recursion->questions, k)[0]);
            bdd_delref((BDD)tuple_items(&recursion->questions, k)[1]);
            bdd_delref(recursion->answers.items[k]);
        }
    tuples_free(&recursion->questions);
    recursion->answers.count = 0;
    recursion->generation++;
}

static BDD branch(BDD set, uint32_t bit, bool value)
{
    return top_bit(set) != bit ? set : value ? bdd_high(set) : bdd_low(set);
}

typedef BDD Operation(Recursion *recursion, BDD set, BDD within, uint32_t first);

/* Applies the operation for the moves from `first` on, and takes the sets apart down to the first of them. */
static BDD descend_tokens(Recursion *recursion, Operation *operation, BDD set, BDD within, uint32_t first)
{
    if (recursion->answers.count > diagrams_room() / NODES_PER_MEMORY)
        forget(recursion);
    uint32_t question = TUPLE(&recursion->questions, (uint32_t)set, (uint32_t)within, first);
    EXTEND(recursion->answers, (size_t)question + 1, 0xFF);
    if (recursion->answers.items[question] >= 0)
        return hold(recursion->answers.items[question]);
    uint32_t generation = recursion->generation;
    size_t scope = scope_open();
    uint32_t bit = earlier(top_bit(set), top_bit(within));
    BDD answer;
    if (set != bddfalse && bit < recursion->moves->items[first].top) {
        BDD low = descend_tokens(recursion, operation, branch(set, bit, false), branch(within, bit, false), first);
        BDD high = descend_tokens(recursion, operation, branch(set, bit, true), branch(within, bit, true), first);
        answer = choose(bit_is(bit, false, true), high, low);
    } else {
        answer = set == bddfalse ? set : operation(recursion, set, within, first);
    }
    if (generation == recursion->generation) {
        bdd_addref(set);
        bdd_addref(within);
        recursion->answers.items[question] = bdd_addref(answer);
    }
    return scope_close(scope, answer);
}

static uint32_t end_of_level(const Moves *moves, uint32_t first)
{
    uint32_t end = first;
    while (end < moves->count && moves->items[end].top == moves->items[first].top)
        end++;
    return end;
}

static BDD step(Recursion *recursion, BDD set, BDD within, uint32_t first)
{
    const Moves *moves = recursion->moves;
    uint32_t end = end_of_level(moves, first);
    size_t scope = scope_open();
    BDD image = end < moves->count && within != bddfalse ? descend_tokens(recursion, step, set, within, end) : bddfalse;
    for (uint32_t k = first; k < end && image != within; k++)
        image =
            scope_close(scope, either(image, both(move_image(&moves->items[k], recursion->direction, set), within)));
    return image;
}

static BDD saturate(Recursion *recursion, BDD set, BDD within, uint32_t first)
{
    const Moves *moves = recursion->moves;
    uint32_t end = end_of_level(moves, first);
    size_t scope = scope_open();
    /* Each move is tried in turn, until none has added anything since the last that did. */
    for (uint32_t k = first, idle = 0; idle < end - first && set != within && within != bddfalse;
         k = k + 1 < end ? k + 1 : first) {
        if (idle == 0 && end < moves->count)
            set = scope_close(scope, descend_tokens(recursion, saturate, set, within, end));
        if ((recursion->given_up |= diagrams_work() > recursion->deadline))
            break;
        BDD larger = either(set, both(move_image(&moves->items[k], recursion->direction, set), within));
        idle = larger == set ? idle + 1 : 0;
        set = scope_close(scope, larger);
    }
    return set;
}

typedef struct {
    Recursion recursion;
    Operation *operation;
    BDD set, within, result;
} Job;

static void run_job(void *context)
{
    Job *job = context;
    job->result = descend_tokens(&job->recursion, job->operation, job->set, job->within, 0);
}

static BDD run(Job job)
{
    Status status = attempt(run_job, &job);
    if (diagrams_are_sound())
        forget(&job.recursion);
    release(job.recursion.answers.items);
    if (status != STATUS_OK)
        abandon(status);
    return job.recursion.given_up ? bddfalse : job.result;
}

BDD moves_image(const Moves *moves, Direction direction, BDD set, BDD within)
{
    return moves->count == 0 ? bddfalse : run((Job){{moves, direction, .deadline = UINT64_MAX}, step, set, within, 0});
}

BDD moves_closure(const Moves *moves, Direction direction, BDD set, BDD within, uint64_t allowance)
{
    uint64_t deadline = allowance == UINT64_MAX ? allowance : diagrams_work() + allowance;
    return moves->count == 0 ? set : run((Job){{moves, direction, .deadline = deadline}, saturate, set, within, 0});
}
