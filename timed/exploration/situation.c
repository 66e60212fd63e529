#include "timed/exploration/stepping.h"

static const Condition *evaluated(const Stepping *stepping, const Seat *seat, const Expression *expression)
{
    if (!expression)
        return ALWAYS;
    Evaluation evaluation =
        evaluation_in(stepping->composition, &seat->placement, stepping->situation->cells, stepping->arena);
    const Condition *condition = condition_where(&evaluation, expression);
    if (evaluation.fault)
        stepping->situation->fault = evaluation.fault;
    return evaluation.fault ? NEVER : condition;
}

static void find_options(Stepping *stepping)
{
    const Composition *composition = stepping->composition;
    for (uint32_t number = stepping->side->first_seat; number < stepping->side->end_seat; number++) {
        const Seat *seat = &composition->seats.items[number];
        FOR_EACH(const Switch, edge, location_at(seat, stepping->situation->cells)->switches) {
            Part option = {number, edge, edge->event, edge->use, evaluated(stepping, seat, edge->guard)};
            if (option.guard == NEVER)
                continue;
            if (edge->channel) {
                Evaluation evaluation =
                    evaluation_in(composition, &seat->placement, stepping->situation->cells, stepping->arena);
                option.event = (EventId)address_of(&evaluation, edge->channel);
                if (evaluation.fault) {
                    stepping->situation->fault = evaluation.fault;
                    continue;
                }
            }
            APPEND(stepping->arena, stepping->options, option);
        }
    }
}

static const Condition *can_come_true(const Stepping *stepping, const Condition *condition)
{
    Federation zones = federation_all(stepping->composition->dimension);
    keep_where(&zones, condition);
    federation_flow(&zones, INTO_PAST);
    return condition_from(stepping->arena, zones);
}

/* Adds to the situation's invariant too. */
static const Condition *find_stay(Stepping *stepping)
{
    Situation *situation = stepping->situation;
    const Condition *invariant = ALWAYS;
    const Condition *further = ALWAYS;
    for (uint32_t number = stepping->side->first_seat; number < stepping->side->end_seat; number++) {
        const Seat *seat = &stepping->composition->seats.items[number];
        const Location *location = location_at(seat, situation->cells);
        invariant = condition_both(stepping->arena, invariant, evaluated(stepping, seat, location->invariant));
        stepping->committed |= location->committed;
        if (location->urgent || location->committed)
            further = NEVER;
        if (location->delay_when)
            further = condition_both(stepping->arena, further,
                                     can_come_true(stepping, evaluated(stepping, seat, location->delay_when)));
    }
    situation->invariant = condition_both(stepping->arena, situation->invariant, invariant);
    return condition_both(stepping->arena, invariant, further);
}

static void do_updates(Evaluation *evaluation, const Composition *composition, const Move *move)
{
    FOR_EACH(const Part, taken, move->parts) {
        if (!taken->edge)
            continue;
        const Seat *seat = &composition->seats.items[taken->seat];
        evaluation->placement = &seat->placement;
        evaluation->cells[seat->cell] = (Cell)taken->edge->target;
        if (taken->edge->update)
            value_of(evaluation, taken->edge->update);
        FOR_EACH(const Assignment, reset, taken->edge->assignments)
            APPEND(evaluation->arena, *evaluation->resets, (Reset){seat->placement.clock_of[reset->real], 0});
    }
}

/* Only on channels can a seat's invariant depend on what the others do. */
static const Condition *invariants_after(Evaluation *evaluation, const Stepping *stepping, const Move *move)
{
    const Composition *composition = stepping->composition;
    const Condition *all = ALWAYS;
    evaluation->resets = NULL;
    for (size_t k = 0; k < (stepping->side->events ? move->parts.count : composition->seats.count); k++) {
        const Seat *seat = &composition->seats.items[stepping->side->events ? move->parts.items[k].seat : k];
        evaluation->placement = &seat->placement;
        all = condition_both(stepping->arena, all,
                             condition_where(evaluation, location_at(seat, move->target)->invariant));
    }
    return condition_before(stepping->arena, all, &move->resets);
}

void add_move(Stepping *stepping, const Condition *further)
{
    const Composition *composition = stepping->composition;
    Arena *arena = stepping->arena;
    Move move = {stepping->chosen.items[0].event, .guard = further};
    FOR_EACH(const Part, taken, stepping->chosen) {
        move.guard = condition_both(arena, move.guard, taken->guard);
        move.use = move.use > taken->use ? move.use : taken->use;
        APPEND(arena, move.parts, *taken);
    }
    if (move.guard == NEVER)
        return;
    move.target = arena_copy(arena, stepping->situation->cells, composition->cells * sizeof(Cell));
    Evaluation evaluation = evaluation_in(composition, NULL, move.target, arena);
    evaluation.resets = &move.resets;
    do_updates(&evaluation, composition, &move);
    const Condition *allowed = invariants_after(&evaluation, stepping, &move);
    move.fault = evaluation.fault;
    move.guard = move.fault ? move.guard : condition_both(arena, move.guard, allowed);
    if (move.guard != NEVER)
        APPEND(arena, stepping->moves, move);
}

static Situation survey(const Composition *composition, const Cell *cells, Arena *arena, bool with_moves)
{
    Situation situation = {cells, ALWAYS, .left_stay = ALWAYS, .right_stay = ALWAYS};
    Moves moves[2] = {{0}};
    for (size_t k = 0; k < composition->side_count; k++) {
        Stepping stepping = {composition, &composition->sides[k], arena, .situation = &situation};
        const Condition *stay = find_stay(&stepping);
        if (with_moves || composition->has_urgent_channels)
            find_options(&stepping);
        *(k ? &situation.right_stay : &situation.left_stay) =
            composition->has_urgent_channels && can_meet_urgently(&stepping) ? NEVER : stay;
        if (with_moves)
            (stepping.side->events ? meet_jointly : meet_on_channels)(&stepping);
        moves[k] = stepping.moves;
    }
    situation.stay = condition_both(arena, situation.left_stay, situation.right_stay);
    if (composition->side_count == 2)
        pair_moves(composition, moves, &situation, arena);
    else
        situation.moves = moves[0];
    return situation;
}

Situation situation_of(const Composition *composition, const Cell *cells, Arena *arena)
{
    return survey(composition, cells, arena, true);
}

const Condition *stay_of(const Composition *composition, const Cell *cells, Arena *arena)
{
    return survey(composition, cells, arena, false).stay;
}

Federation after_move(const Federation *zones, const Move *move)
{
    Federation after = part_where(zones, move->guard);
    FOR_EACH(const Reset, reset, move->resets)
        federation_reset(&after, reset->clock, reset->value);
    return after;
}

Federation before_move(const Federation *zones, const Move *move)
{
    Federation before = federation_copy(zones);
    for (size_t k = move->resets.count; k-- > 0;)
        federation_undo_reset(&before, move->resets.items[k].clock, move->resets.items[k].value);
    keep_where(&before, move->guard);
    return before;
}

Federation dead_part(const Federation *zones, const Situation *situation)
{
    Federation dead = federation_copy(zones);
    for (size_t k = 0; k < situation->moves.count && dead.count > 0; k++) {
        Federation live = federation_copy(&dead);
        let_time_flow(&live, situation->stay, INTO_FUTURE);
        keep_where(&live, situation->moves.items[k].guard);
        let_time_flow(&live, situation->stay, INTO_PAST);
        federation_subtract(&dead, &live);
        federation_free(&live);
    }
    return dead;
}

Federation endless_part(const Federation *zones, const Situation *situation)
{
    Federation endless = part_where(zones, situation->stay);
    Federation ends = federation_copy(&endless);
    federation_flow(&ends, INTO_FUTURE);
    federation_subtract(&ends, &endless);
    federation_flow(&ends, INTO_PAST);
    federation_subtract(&endless, &ends);
    federation_free(&ends);
    return endless;
}
