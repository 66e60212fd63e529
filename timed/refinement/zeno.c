#include "timed/refinement/zeno.h"

enum { MAX_COMPONENTS = 1000, ROUNDS_WALKED = 32 };

typedef struct {
    Board *board;
    ClockId spare;
    int64_t *largest;  /* constant, by clock; NO_CEILING for the spare one */
    Federation *sound; /* the components that were found to be no trap */
    Walker walker;
} Hunt;

static Federation *outputs_into(const Board *board, const Federation *sets)
{
    Federation *before = sets_new(board);
    for (FieldId id = 0; id < board->fields.count; id++) {
        const Field *field = &board->fields.items[id];
        for (size_t k = 0; k < field->situation.moves.count; k++)
            if (field->targets[k] != NONE && field->situation.moves.items[k].use == USE_OUTPUT)
                federation_unite(&before[id], before_move(&sets[field->targets[k]], &field->situation.moves.items[k]));
    }
    return before;
}

/* Where endless outputs are possible within one tick, outside the sound components. */
static Federation *find_haste(const Hunt *hunt)
{
    const Board *board = hunt->board;
    Federation *haste = sets_new(board);
    for (FieldId id = 0; id < board->fields.count; id++) {
        haste[id] = outside_of(&board->fields.items[id], &hunt->sound[id]);
        federation_constrain(&haste[id], (Constraint){hunt->spare, 0, bound_of(1, true)});
    }
    for (bool changed = true; changed;) {
        Federation *goals = outputs_into(board, haste);
        Solution solution = solve_route(board, &(Route){goals, hunt->sound}, LEAST);
        changed = false;
        for (FieldId id = 0; id < board->fields.count; id++) {
            changed = changed || !federation_includes(solution_at(&solution, id), &haste[id]);
            federation_free(&haste[id]);
            haste[id] = federation_copy(solution_at(&solution, id));
        }
        solution_free(&solution);
        sets_free(board, goals);
    }
    for (FieldId id = 0; id < board->fields.count; id++)
        federation_undo_reset(&haste[id], hunt->spare, 0);
    return haste;
}

/* Makes it a union of regions. */
static void close_regions(const Hunt *hunt, Federation *zones)
{
    for (ClockId clock = 1; clock < zones->dimension; clock++) {
        Constraint above = {0, clock, bound_of(-hunt->largest[clock], true)};
        Federation unbounded = federation_copy(zones);
        federation_constrain(zones, constraint_negate(above));
        federation_constrain(&unbounded, above);
        FOR_EACH_ZONE(zone, &unbounded)
            zone_forget(zone, unbounded.dimension, clock);
        federation_constrain(&unbounded, above);
        federation_unite(zones, unbounded);
    }
}

typedef struct {
    FieldId field;
    Federation zones;
} Arrival;

static Federation *regions_after(const Hunt *hunt, FieldId start, const Federation *region)
{
    Federation *reached = sets_new(hunt->board);
    VECTOR(Arrival) arrivals = {0};
    PUSH(arrivals, (Arrival){start, federation_copy(region)});
    for (size_t next = 0; next < arrivals.count; next++) {
        Arrival arrival = arrivals.items[next];
        const Field *field = &hunt->board->fields.items[arrival.field];
        let_time_flow(&arrival.zones, field->situation.stay, INTO_FUTURE);
        close_regions(hunt, &arrival.zones);
        if (!federation_includes(&reached[arrival.field], &arrival.zones))
            for (size_t k = 0; k < field->situation.moves.count; k++)
                if (field->targets[k] != NONE)
                    PUSH(arrivals,
                         (Arrival){field->targets[k], after_move(&arrival.zones, &field->situation.moves.items[k])});
        federation_unite(&reached[arrival.field], arrival.zones);
    }
    release(arrivals.items);
    return reached;
}

/* A component that is no trap is noted as sound. */
static bool lies_in_trap(Hunt *hunt)
{
    const Board *board = hunt->board;
    FieldId home = field_of(board, hunt->walker.situation.cells);
    Federation *goals = sets_new(board);
    goals[home] = point_region(&hunt->walker.point, hunt->largest);
    Federation *component = regions_after(hunt, home, &goals[home]);
    Solution back = solve_route(board, &(Route){goals, NULL}, LEAST);
    bool has_output = false;
    for (FieldId id = 0; id < board->fields.count; id++) {
        Federation outputs = entering(&back, id, BY_OUTPUT);
        has_output = has_output || federation_meets(&outputs, &component[id]);
        federation_intersect(&component[id], solution_at(&back, id));
        federation_unite(&hunt->sound[id], federation_copy(&component[id]));
        federation_free(&outputs);
    }
    federation_constrain(&goals[home], (Constraint){0, hunt->spare, bound_of(-1, false)});
    Solution slowly = solve_route(board, &(Route){goals, NULL}, LEAST);
    Point fresh;
    point_copy(&fresh, &hunt->walker.point);
    point_reset(&fresh, hunt->spare, 0);
    bool diverges = point_is_in(&fresh, solution_at(&slowly, home));
    point_free(&fresh);
    solution_free(&slowly);
    solution_free(&back);
    sets_free(board, component);
    sets_free(board, goals);
    return has_output && !diverges;
}

/* Goes from output to output, in the hope of coming to a cycle. Returns the leg at which one starts, or NONE. */
static uint32_t walk_hastily(Hunt *hunt, const Federation *haste)
{
    Walker *walker = &hunt->walker;
    Federation *goals = outputs_into(hunt->board, haste);
    Route route = {goals, hunt->sound};
    Solution solution = solve_route(hunt->board, &route, LEAST_WITH_HISTORY);
    Arrival seen[ROUNDS_WALKED];
    uint32_t legs[ROUNDS_WALKED];
    uint32_t loop = NONE;
    size_t count = 0;
    for (; count < ROUNDS_WALKED && loop == NONE; count++) {
        seen[count] =
            (Arrival){field_of(hunt->board, walker->situation.cells), point_region(&walker->point, hunt->largest)};
        legs[count] = (uint32_t)walker->legs.count;
        walk_route(&solution, &route, walker);
        const Field *field = &hunt->board->fields.items[field_of(hunt->board, walker->situation.cells)];
        for (size_t k = 0, before = walker->legs.count; walker->legs.count == before; k++) {
            const Move *move = &field->situation.moves.items[k];
            Federation zones =
                before_move(field->targets[k] == NONE ? &solution.empty : &haste[field->targets[k]], move);
            if (move->use == USE_OUTPUT && point_is_in(&walker->point, &zones))
                walker_take(walker, move);
            federation_free(&zones);
        }
        for (size_t k = 0; k <= count; k++)
            if (seen[k].field == field_of(hunt->board, walker->situation.cells) &&
                point_is_in(&walker->point, &seen[k].zones))
                loop = legs[k];
    }
    while (count > 0)
        federation_free(&seen[--count].zones);
    solution_free(&solution);
    sets_free(hunt->board, goals);
    return loop;
}

static void give_up(Teller teller, const char *reason)
{
    teller.result->reason = reason;
    abandon(STATUS_UNKNOWN);
}

/* Regions hold valuations that no run reaches, so the domains must too. */
static void turn_to_regions(Hunt *hunt, Teller teller)
{
    const Composition *composition = hunt->board->composition;
    if (find_difference(composition))
        give_up(teller, "it can output without end in bounded time, and the regions of definition 8 do not allow for "
                        "differences of clocks");
    Ceilings ceilings = ceilings_new(composition, true);
    const Ceiling *largest = ceilings_at(&ceilings, NULL);
    for (ClockId clock = 1; clock < hunt->spare; clock++)
        hunt->largest[clock] = largest[clock].lower > 0 ? largest[clock].lower : 0;
    hunt->largest[hunt->spare] = NO_CEILING;
    ceilings_free(&ceilings);
    FOR_EACH(Field, field, hunt->board->fields) {
        federation_free(&field->domain);
        field->domain = federation_all(composition->dimension);
        keep_where(&field->domain, field->situation.invariant);
    }
}

bool has_zeno_trap(Board *board, Teller teller)
{
    size_t dimension = board->composition->dimension;
    Hunt hunt = {board, (ClockId)dimension - 1, ARENA_ARRAY(&board->arena, int64_t, dimension),
                 .sound = sets_new(board)};
    uint32_t loop = NONE;
    bool trapped = false;
    for (size_t round = 0, possible = true; possible && !trapped; round++) {
        if (round > MAX_COMPONENTS)
            give_up(teller, "it has more than the limit of 1000 components of regions with hasty outputs");
        Federation *haste = find_haste(&hunt);
        possible = take_route(board, &(Route){haste, NULL}, NONE, &hunt.walker);
        if (possible && round == 0) {
            turn_to_regions(&hunt, teller);
        } else if (possible) {
            loop = walk_hastily(&hunt, haste);
            trapped = lies_in_trap(&hunt);
        }
        sets_free(board, haste);
    }
    if (trapped) {
        tell(teller, "It has a cycle of outputs that it can repeat only while time does not diverge (definition 8).");
        walker_tell_all(&hunt.walker, teller);
        if (loop != NONE)
            tell_loop(teller, loop);
        tell(teller, "Once a whole unit of time has passed, it can never come back to the region of the state %s.",
             walker_state(&hunt.walker));
    }
    walker_free(&hunt.walker);
    sets_free(board, hunt.sound);
    return trapped;
}
