#include "timed/queries/always.h"

/* These limit only the search for a loop to show. */
enum { LONGEST_LASSO = 2000, MOST_ROUNDS = 50, CYCLES_TRIED = 4 };

static Federation always_rule(const void *context, const Solution *solution, FieldId field)
{
    const Always *always = context;
    Federation goal = entering(solution, field, BY_ANY);
    federation_unite(&goal, federation_copy(&always->ends[field]));
    return approach(&always->board->fields.items[field], goal, &always->avoided[field]);
}

Always always_new(const Board *board, const Expression *predicate, bool truth)
{
    Always always = {board, sets_new(board), .ends = sets_new(board)};
    for (FieldId id = 0; id < board->fields.count; id++) {
        const Field *field = &board->fields.items[id];
        Arena arena = {0};
        Federation kept = predicate_part(predicate, truth,
                                         &(Scene){board->composition, &field->situation, &arena, NULL}, &field->domain);
        always.avoided[id] = outside_of(field, &kept);
        always.ends[id] = dead_part(&kept, &field->situation);
        Federation leaving = approach(field, federation_copy(&always.avoided[id]), NULL);
        federation_subtract(&always.ends[id], &leaving);
        federation_unite(&always.ends[id], endless_part(&kept, &field->situation));
        federation_free(&leaving);
        federation_free(&kept);
        arena_free(&arena);
    }
    always.solution = solve(board, GREATEST, always_rule, &always);
    return always;
}

void always_free(Always *always)
{
    solution_free(&always->solution);
    sets_free(always->board, always->avoided);
    sets_free(always->board, always->ends);
}

typedef struct {
    FieldId field;
    size_t move;
} Turn;

typedef struct {
    const Always *always;
    Walker *walker;
    VECTOR(Turn) turns;
    uint32_t *visits; /* by field */
} Lasso;

/* Waits until the walker is in the zones, if it can. They are freed. */
static bool try_waiting(const Lasso *lasso, FieldId field, Federation zones)
{
    const Federation *avoided = &lasso->always->avoided[field];
    federation_subtract(&zones, avoided);
    Federation near = approach(&lasso->always->board->fields.items[field], federation_copy(&zones), avoided);
    bool possible = point_is_in(&lasso->walker->point, &near);
    if (possible)
        walker_wait(lasso->walker, &zones);
    federation_free(&near);
    federation_free(&zones);
    return possible;
}

/* A state that was seen once may close a loop; one that was seen often has not. */
static uint32_t reluctance(const Lasso *lasso, FieldId target)
{
    uint32_t visits = target == NONE ? NONE - 1 : lasso->visits[target];
    return visits < 2 ? 1 - visits : visits;
}

static void take_turn(Lasso *lasso, FieldId id)
{
    const Field *field = &lasso->always->board->fields.items[id];
    size_t count = field->situation.moves.count;
    bool *tried = ARENA_ARRAY(&lasso->walker->arena, bool, count + 1);
    for (size_t round = 0; round < count; round++) {
        size_t best = count;
        for (size_t k = 0; k < count; k++)
            if (!tried[k] &&
                (best == count || reluctance(lasso, field->targets[k]) < reluctance(lasso, field->targets[best])))
                best = k;
        tried[best] = true;
        if (try_waiting(lasso, id, entering_by(&lasso->always->solution, id, best))) {
            walker_take(lasso->walker, &field->situation.moves.items[best]);
            PUSH(lasso->turns, (Turn){id, best});
            return;
        }
    }
}

/* Whether the turns from `first` on can be repeated for ever from where the walker is. */
static bool repeats(const Lasso *lasso, size_t first)
{
    const Field *fields = lasso->always->board->fields.items;
    Federation zones = federation_copy(solution_at(&lasso->always->solution, lasso->turns.items[first].field));
    bool stable = false;
    bool inside = true;
    for (int round = 0; round < MOST_ROUNDS && inside && !stable; round++) {
        Federation later = federation_copy(&zones);
        for (size_t k = lasso->turns.count; k-- > first;) {
            Turn turn = lasso->turns.items[k];
            Federation before = before_move(&zones, &fields[turn.field].situation.moves.items[turn.move]);
            federation_free(&zones);
            zones = approach(&fields[turn.field], before, &lasso->always->avoided[turn.field]);
        }
        stable = federation_includes(&zones, &later);
        inside = point_is_in(&lasso->walker->point, &zones);
        federation_free(&later);
    }
    federation_free(&zones);
    return stable && inside;
}

static size_t find_loop(const Lasso *lasso, FieldId field)
{
    size_t tried = 0;
    for (size_t k = lasso->turns.count; k-- > 0 && tried < CYCLES_TRIED;)
        if (lasso->turns.items[k].field == field && ++tried && repeats(lasso, k))
            return k;
    return SIZE_MAX;
}

void tell_always(const Always *always, Walker *walker, Teller teller)
{
    Lasso lasso = {always, walker, .visits = NEW_ARRAY(uint32_t, always->board->fields.count)};
    size_t before = walker->legs.count;
    size_t loop = SIZE_MAX;
    bool ended = false;
    for (size_t k = 0; k < LONGEST_LASSO && !ended; k++) {
        FieldId field = field_of(always->board, walker->situation.cells);
        loop = lasso.visits[field]++ ? find_loop(&lasso, field) : loop;
        if (loop != SIZE_MAX)
            break;
        ended = try_waiting(&lasso, field, federation_copy(&always->ends[field]));
        if (!ended)
            take_turn(&lasso, field);
    }
    if (loop != SIZE_MAX) {
        walker_tell(walker, teller, teller.result->trace.count, before + loop);
        tell(teller, "The following steps can be repeated for ever; the times are those of the first round.");
    }
    walker_tell_all(walker, teller);
    Federation all = federation_all(walker->point.dimension);
    Federation endless = endless_part(&all, &walker->situation);
    teller.result->ends_dead = ended && !point_is_in(&walker->point, &endless);
    if (loop != SIZE_MAX)
        tell_loop(teller, (uint32_t)(before + loop));
    else if (!ended)
        tell(teller, "The run can go on for ever; only its start is shown.");
    else
        tell(teller,
             teller.result->ends_dead ? "From time %s on no step is possible, in the state %s."
                                      : "From time %s on it may wait for ever, in the state %s.",
             walker_time(walker), walker_state(walker));
    federation_free(&all);
    federation_free(&endless);
    release(lasso.turns.items);
    release(lasso.visits);
}
