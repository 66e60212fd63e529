#include "timed/refinement/simulation.h"

#include <string.h>

/* Where the left can delay for longer than the right. */
static Federation overrunning_part(const Situation *situation, const Federation *zones)
{
    if (situation->right_stay == ALWAYS)
        return federation_none(zones->dimension);
    Federation future = part_where(zones, situation->left_stay);
    let_time_flow(&future, situation->left_stay, INTO_FUTURE);
    Federation beyond = federation_copy(&future);
    keep_where_not(&beyond, situation->right_stay);
    Federation found = federation_copy(&beyond);
    let_time_flow(&found, situation->left_stay, INTO_PAST);

    /* The right need not let time pass where the left cannot either. */
    federation_lean(&future);
    federation_subtract(&beyond, &future);
    federation_subtract(&found, &beyond);
    federation_intersect(&found, zones);
    federation_free(&beyond);
    federation_free(&future);
    return found;
}

/* Where each answer to the challenge is impossible, or leads into `lost`, which may be null. */
static Federation unanswered_part(const Situation *situation, uint32_t challenge, const Federation *zones,
                                  const Solution *lost, FieldId field)
{
    Federation open = part_where(zones, situation->challenges.items[challenge].guard);
    for (size_t k = 0; k < situation->moves.count && open.count > 0; k++) {
        if (situation->moves.items[k].challenge != challenge)
            continue;
        Federation in_vain = lost ? entering_by(lost, field, k) : federation_none(open.dimension);
        Federation answered = part_where(&open, situation->moves.items[k].guard);
        federation_subtract(&answered, &in_vain);
        federation_subtract(&open, &answered);
        federation_free(&answered);
        federation_free(&in_vain);
    }
    return open;
}

static Federation troubled_part(const Situation *situation, const Federation *zones, const Solution *lost,
                                FieldId field)
{
    Federation found = overrunning_part(situation, zones);
    for (uint32_t k = 0; k < situation->challenges.count; k++)
        federation_unite(&found, unanswered_part(situation, k, zones, lost, field));
    return found;
}

static Federation mismatched_part(const void *context, Scene *scene, const Federation *zones)
{
    (void)context;
    return troubled_part(scene->situation, zones, NULL, NONE);
}

static Federation losing_rule(const void *context, const Solution *lost, FieldId id)
{
    (void)context;
    const Field *field = &lost->board->fields.items[id];
    return approach(field, troubled_part(&field->situation, &field->domain, lost, id), NULL);
}

/* One that wins now, or NONE. */
static uint32_t find_challenge(const Walker *walker, const Solution *lost, FieldId field)
{
    const Situation *situation = &walker->situation;
    Federation all = federation_all(walker->point.dimension);
    uint32_t found = NONE;
    for (uint32_t k = 0; k < situation->challenges.count && found == NONE; k++) {
        Federation zones = unanswered_part(situation, k, &all, lost, field);
        found = point_is_in(&walker->point, &zones) ? k : NONE;
        federation_free(&zones);
    }
    federation_free(&all);
    return found;
}

/* The answer that holds out longest. */
static const Move *best_answer(const Solution *lost, const Walker *walker, uint32_t challenge)
{
    const Move *best = NULL;
    uint64_t latest = 0;
    FOR_EACH(const Move, move, walker->situation.moves) {
        if (move->challenge != challenge || !walker_is_where(walker, move->guard))
            continue;
        Walker after = {.situation.cells = move->target};
        point_copy(&after.point, &walker->point);
        FOR_EACH(const Reset, reset, move->resets)
            point_reset(&after.point, reset->clock, reset->value);
        Solution then = *lost;
        look_back(&then, &after);
        best = then.horizon >= latest ? move : best;
        latest = then.horizon >= latest ? then.horizon : latest;
        point_free(&after.point);
    }
    return best;
}

static void play_out(Solution *lost, Walker *walker)
{
    for (;;) {
        FieldId id = look_back(lost, walker);
        const Field *field = &lost->board->fields.items[id];
        Federation troubled = troubled_part(&field->situation, &field->domain, lost, id);
        walker_wait(walker, &troubled);
        federation_free(&troubled);
        uint32_t challenge = find_challenge(walker, NULL, NONE) == NONE ? find_challenge(walker, lost, id) : NONE;
        if (challenge == NONE)
            return;
        walker_take(walker, best_answer(lost, walker, challenge));
    }
}

/* An initial state of the left that loses with each of the right, as the number of one such pair; or NONE. */
static uint32_t find_lost_start(const Solution *lost)
{
    const Composition *pair = lost->board->composition;
    uint32_t count = tuples_count(&pair->initial);
    for (uint32_t first = 0, k = 0; first < count; first = k) {
        bool all = true;
        for (; k < count &&
               memcmp(initial_cells(pair, first), initial_cells(pair, k), pair->sides[0].end_cell * sizeof(Cell)) == 0;
             k++)
            all = all && starts_in(lost, k);
        if (all)
            return first;
    }
    return NONE;
}

/* The game is solved only if a mismatch can be reached, and the side that answers could have chosen otherwise. */
bool can_always_answer(const Composition *pair, Walker *walker)
{
    bool stopped_early = pair->effort->stopped_early;
    if (!reach(pair, &(Goal){.within = mismatched_part}, walker))
        return true;
    if (!walker->had_choice && tuples_count(&pair->initial) == 1)
        return false;
    pair->effort->stopped_early = stopped_early;
    Board board = survey_board(pair, NULL, NULL);
    Solution lost = solve(&board, LEAST_WITH_HISTORY, losing_rule, NULL);
    uint32_t start = find_lost_start(&lost);
    if (start != NONE) {
        walker_start(walker, pair, start);
        play_out(&lost, walker);
    }
    solution_free(&lost);
    board_free(&board);
    return start == NONE;
}

static bool holds_now(Walker *walker, const Seat *seat, const Expression *expression)
{
    Evaluation evaluation =
        evaluation_in(walker->composition, &seat->placement, walker->situation.cells, &walker->arena);
    return walker_is_where(walker, condition_where(&evaluation, expression));
}

static void print_seat(Text *text, const Walker *walker, const Seat *seat)
{
    text_format(text, ": %s, in %s, ", seat->automaton->name, location_at(seat, walker->situation.cells)->name);
}

static void print_refusal(Text *text, Walker *walker, const Share *share, EventId event)
{
    FOR_EACH(const uint32_t, number, share->takers) {
        const Seat *seat = &walker->composition->seats.items[*number];
        const Switch *closed = NULL;
        bool open = false;
        FOR_EACH(const Switch, edge, location_at(seat, walker->situation.cells)->switches) {
            closed = edge->event == event ? edge : closed;
            open |= edge->event == event && holds_now(walker, seat, edge->guard);
        }
        open |= port_of(seat->automaton, event)->completed && walker->composition->theory == THEORY_ECDAR;
        if (open || location_at(seat, walker->situation.cells)->universal)
            continue;
        print_seat(text, walker, seat);
        if (closed)
            text_format(text, "has such a step on line %zu, but its guard is false", span_line(closed->span));
        else
            text_add(text, "has no such step");
        return;
    }
    text_add(text, ": an invariant would be false after it");
}

static void tell_step_mismatch(Walker *walker, Teller teller, const Move *challenge)
{
    const Composition *pair = walker->composition;
    bool by_left = challenge->parts.items[0].seat < pair->sides[0].end_seat;
    Text why = {0};
    if (challenge->event != NONE)
        print_refusal(&why, walker, &pair->sides[by_left].events[challenge->event], challenge->event);
    walker_take(walker, challenge);
    walker_tell_all(walker, teller);
    tell(teller, "At time %s the %s side takes %s, and the %s side cannot%s.", walker_time(walker),
         by_left ? "left" : "right", challenge->event == NONE ? "an internal step" : LAST(walker->legs).label,
         by_left ? "right" : "left", text_string(&why));
    release(why.items);
}

static void tell_delay_mismatch(Walker *walker, Teller teller)
{
    const Composition *pair = walker->composition;
    Federation beyond = federation_all(pair->dimension);
    keep_where(&beyond, walker->situation.left_stay);
    keep_where_not(&beyond, walker->situation.right_stay);
    bool at_once = point_is_in(&walker->point, &beyond);
    point_wait(&walker->point, &beyond);
    federation_free(&beyond);
    Text why = {0};
    for (uint32_t k = pair->sides[1].first_seat; k < pair->sides[1].end_seat && why.count == 0; k++) {
        const Seat *seat = &pair->seats.items[k];
        const Location *location = location_at(seat, walker->situation.cells);
        const Expression *limit =
            holds_now(walker, seat, location->invariant) ? location->delay_when : location->invariant;
        if (!location->urgent && holds_now(walker, seat, limit))
            continue;
        print_seat(&why, walker, seat);
        if (location->urgent)
            text_add(&why, "is urgent");
        else
            text_format(&why, "is bound by the condition on line %zu", span_line(limit->span));
    }
    walker_tell_all(walker, teller);
    tell(teller, "The left side can wait %s time %s, and the right side cannot%s.", at_once ? "beyond" : "until",
         walker_time(walker), text_string(&why));
    release(why.items);
}

void tell_mismatch(Walker *walker, Teller teller)
{
    if (walker->had_choice || tuples_count(&walker->composition->initial) > 1)
        tell(teller, "The side that answers has choices on this run. One is shown; each of the others fails too.");
    uint32_t challenge = find_challenge(walker, NULL, NONE);
    add_detail(&teller.findings->arena, &teller.result->details, "unmatched", challenge == NONE ? "delay" : "step",
               false);
    if (challenge == NONE)
        tell_delay_mismatch(walker, teller);
    else
        tell_step_mismatch(walker, teller, &walker->situation.challenges.items[challenge]);
}

Composition *compose_simulation(Model *model, Effort *effort, const Operand *left, const Operand *right)
{
    Composition *pair = compose_operands(model, effort, THEORY_SIMULATION, left, right);
    for (uint32_t k = pair->sides[1].first_seat; k < pair->sides[1].end_seat; k++)
        FOR_EACH(const Location, location, pair->seats.items[k].automaton->locations)
            FOR_EACH(const Switch, edge, location->switches)
                if (edge->use == USE_NONE)
                    fail_at(edge->span, STATUS_ERROR,
                            "an internal step is not supported on the right side of a simulation");
    need_initial_state(pair);
    return pair;
}

bool check_simulation(Model *model, Effort *effort, const Operand *left, const Operand *right, Teller teller)
{
    Composition *pair = compose_simulation(model, effort, left, right);
    Walker walker = {0};
    bool holds = can_always_answer(pair, &walker);
    if (!holds)
        tell_mismatch(&walker, teller);
    walker_free(&walker);
    composition_free(pair);
    return holds;
}
