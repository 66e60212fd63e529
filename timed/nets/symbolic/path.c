#include "timed/nets/symbolic/path.h"

#include "timed/common/rational.h"
#include "timed/zones/schedule.h"

#include <string.h>

/* Breadth-first layers can be far larger diagrams than the whole. Past this much work, the moves are chained. */
enum { WORK_FOR_SHORTEST = 3000000 };

/* Each state of a ring that is not in the one before it is a move away from one that is. */
typedef struct {
    BDD states;
    const Move *move; /* null for any */
} Ring;

typedef VECTOR(Ring) Rings;

static void spread(const Path *path, BDD keep, BDD goal, Rings *rings)
{
    const Moves *moves = &path->space->encoding.moves;
    BDD within = either(keep, goal);
    uint64_t deadline = diagrams_work() + WORK_FOR_SHORTEST;
    PUSH(*rings, (Ring){path_end(path), NULL});
    BDD fresh = path_end(path);
    for (size_t idle = 0, next = 0; idle < moves->count && !meet(fresh, goal);) {
        size_t scope = scope_open();
        BDD seen = LAST(*rings).states;
        const Move *move = diagrams_work() < deadline ? NULL : &moves->items[next++ % moves->count];
        BDD image = move ? both(move_image(move, FORWARDS, seen), within) : moves_image(moves, FORWARDS, fresh, within);
        fresh = move ? image : without(image, seen);
        BDD larger = scope_close(scope, either(seen, image));
        hold(fresh);
        idle = larger != seen ? 0 : move ? idle + 1 : moves->count;
        if (larger != seen)
            PUSH(*rings, (Ring){larger, move});
    }
}

/* The step into `state` from the set, and the state before it. */
static PathStep step_back(const Moves *moves, const Move *move, BDD from, BDD *state)
{
    size_t scope = scope_open();
    BDD before = bddfalse;
    for (move = move ? move : moves->items; (before = both(move_image(move, BACKWARDS, *state), from)) == bddfalse;)
        move++;
    PathStep step = {move->tag, *state};
    *state = scope_close(scope, pick_state(before));
    return step;
}

void path_go_to(Path *path, BDD keep, BDD goal)
{
    size_t scope = scope_open();
    Rings rings = {0};
    spread(path, keep, goal, &rings);
    size_t ring = rings.count - 1;
    BDD state = pick_state(both(LAST(rings).states, goal));
    size_t first = path->steps.count;
    for (; ring > 0; ring--)
        if (!meet(state, rings.items[ring - 1].states)) {
            PathStep step =
                step_back(&path->space->encoding.moves, rings.items[ring].move, rings.items[ring - 1].states, &state);
            PUSH(path->steps, step);
        }
    release(rings.items);
    scope_close(scope, bddfalse);
    for (size_t low = first, high = path->steps.count; low + 1 < high; low++, high--) {
        PathStep step = path->steps.items[low];
        path->steps.items[low] = path->steps.items[high - 1];
        path->steps.items[high - 1] = step;
    }
    for (size_t k = first; k < path->steps.count; k++)
        hold(path->steps.items[k].state);
}

void path_step_into(Path *path, BDD goal)
{
    const Moves *moves = &path->space->encoding.moves;
    BDD state = pick_state(moves_image(moves, FORWARDS, path_end(path), goal));
    PathStep step = step_back(moves, NULL, path_end(path), &state);
    PUSH(path->steps, step);
}

/* A walk that always takes the first move that it can soon repeats itself, as it keeps to one corner of the net. It
   needs no set but single states. */
size_t path_loop_within(Path *path, BDD within)
{
    const Moves *moves = &path->space->encoding.moves;
    Map steps_to = {0};
    while (map_get(&steps_to, (uint64_t)path_end(path)) == NONE) {
        map_put(&steps_to, (uint64_t)path_end(path), (uint32_t)path->steps.count);
        size_t scope = scope_open();
        const Move *move = moves->items;
        BDD next;
        while ((next = both(move_image(move, FORWARDS, path_end(path)), within)) == bddfalse)
            move++;
        PUSH(path->steps, (PathStep){move->tag, scope_close(scope, next)});
    }
    size_t start = map_get(&steps_to, (uint64_t)path_end(path));
    map_free(&steps_to);
    return start;
}

typedef struct {
    const Encoding *encoding;
    Schedule schedule; /* a date for each event */
    Tokens *marking;
    uint32_t *started; /* by transition: the event at which its clock did, or NONE */
    uint8_t *bits;
} Replay;

static int64_t field_value(const uint8_t *bits, BitField field)
{
    int64_t value = 0;
    for (uint32_t k = 0; k < field.width; k++)
        value = value * 2 + bits[field.first + k];
    return value;
}

/* At the event, before any firing, the clocks are in the state's region. */
static void pin_region(Replay *replay, BDD state, uint32_t now)
{
    const Encoding *encoding = replay->encoding;
    read_state(state, replay->bits);
    for (TransitionId id = 0; id < encoding->net->transitions.count; id++)
        if (replay->started[id] != NONE)
            schedule_bound(&replay->schedule, now, replay->started[id],
                           encoding->net->transitions.items[id].latest == AT_MOST_ZERO ? AT_MOST_ZERO : UNBOUNDED);
    FOR_EACH(const Clock, clock, encoding->clocks) {
        uint32_t start = replay->started[clock->transition];
        int64_t whole = field_value(replay->bits, clock->whole) - 1;
        int64_t rank = field_value(replay->bits, clock->rank);
        if (start != NONE)
            schedule_bound(&replay->schedule, start, now, whole < 0 ? clock->earliest : bound_of(-whole, rank > 0));
        if (whole < 0)
            continue;
        schedule_bound(&replay->schedule, now, start, bound_of(whole + (rank > 0), rank > 0));
        FOR_EACH(const Clock, other, encoding->clocks) {
            int64_t other_rank = field_value(replay->bits, other->rank);
            if (rank > 0 && other_rank >= rank && other != clock)
                schedule_bound(&replay->schedule, replay->started[other->transition], start,
                               bound_of(whole + 1 - field_value(replay->bits, other->whole), other_rank > rank));
        }
    }
}

/* With NONE, only starts the clocks. */
static void fire(Replay *replay, TransitionId fired, uint32_t now)
{
    const Net *net = replay->encoding->net;
    if (fired != NONE)
        take_inputs(&net->transitions.items[fired], replay->marking);
    for (TransitionId id = 0; id < net->transitions.count; id++)
        if (id == fired || fired == NONE || !transition_is_enabled(&net->transitions.items[id], replay->marking))
            replay->started[id] = NONE;
    if (fired != NONE)
        give_outputs(net, &net->transitions.items[fired], replay->marking);
    for (TransitionId id = 0; id < net->transitions.count; id++)
        if (!transition_is_enabled(&net->transitions.items[id], replay->marking))
            replay->started[id] = NONE;
        else if (replay->started[id] == NONE)
            replay->started[id] = now;
}

Events path_events(const Path *path, const bool *marked, Arena *arena)
{
    const Encoding *encoding = &path->space->encoding;
    const Net *net = encoding->net;
    Replay replay = {encoding,
                     {{0}, {0}, 0},
                     initial_marking(net),
                     NEW_ARRAY(uint32_t, net->transitions.count),
                     NEW_ARRAY(uint8_t, encoding->bits)};
    Events events = {0};
    fire(&replay, NONE, 0);
    APPEND(arena, events, (Event){NONE, 0, NULL, format_marking(arena, net, replay.marking)});
    BDD state = path->space->initial;
    bool delayed = false;
    for (size_t k = 0; k < path->steps.count; state = path->steps.items[k++].state) {
        PathStep step = path->steps.items[k];
        bool fires = step.tag < TAG_RENUMBER;
        delayed |= step.tag == TAG_DELAY;
        if (!fires && !(delayed && marked && marked[k]))
            continue;
        delayed = false;
        pin_region(&replay, fires ? state : step.state, (uint32_t)events.count);
        if (fires)
            fire(&replay, step.tag, (uint32_t)events.count);
        APPEND(arena, events,
               (Event){fires ? step.tag : NONE, k + 1, NULL, format_marking(arena, net, replay.marking)});
    }
    if (!schedule_solve(&replay.schedule, (uint32_t)events.count))
        fail(STATUS_ERROR, "a path of regions has no times; this is a fault of the checker");
    for (size_t k = 0; encoding->timed && k < events.count; k++)
        events.items[k].time =
            format_fraction(arena, replay.schedule.dates.items[k] * encoding->unit, replay.schedule.denominator);
    schedule_free(&replay.schedule);
    release(replay.marking);
    release(replay.started);
    release(replay.bits);
    return events;
}
