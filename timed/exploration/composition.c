#include "timed/exploration/composition.h"

#include <string.h>

static Composition *composition_new(Model *model, Effort *effort, Theory theory)
{
    Composition *composition = NEW(Composition);
    *composition = (Composition){model, effort, .theory = theory, .dimension = 1};
    return composition;
}

void composition_free(Composition *composition)
{
    tuples_free(&composition->initial);
    arena_free(&composition->arena);
    release(composition);
}

Evaluation evaluation_in(const Composition *composition, const Placement *placement, const Cell *cells, Arena *arena)
{
    return (Evaluation){composition->model, arena, (Cell *)cells, placement, .largest = composition->largest};
}

static const ClockId *number_clocks(Composition *composition, RealId first, size_t count)
{
    const Model *model = composition->model;
    ClockId *clock_of = ARENA_ARRAY(&composition->arena, ClockId, model->reals.count + 1);
    for (RealId real = first; real < first + count; real++)
        if (model->reals.items[real].kind == REAL_CLOCK || model->reals.items[real].kind == REAL_DELAY)
            clock_of[real] = (ClockId)composition->dimension++;
    return clock_of;
}

static bool may_start(Composition *composition, const Seat *seat, const Cell *cells)
{
    Evaluation evaluation = evaluation_in(composition, &seat->placement, cells, &composition->arena);
    Federation origin = federation_origin(composition->dimension);
    keep_where(&origin, condition_where(&evaluation, location_at(seat, cells)->invariant));
    bool allowed = origin.count > 0;
    federation_free(&origin);
    if (evaluation.fault)
        fail_at(evaluation.fault->span, STATUS_ERROR, "%s", evaluation.fault->text);
    return allowed;
}

static void add_initial_states(Composition *composition, Cell *cells, size_t next)
{
    if (next == composition->seats.count) {
        tuples_intern(&composition->initial, (const uint32_t *)cells, composition->cells);
        return;
    }
    const Seat *seat = &composition->seats.items[next];
    for (size_t k = 0; k < seat->automaton->locations.count; k++) {
        cells[seat->cell] = (Cell)k;
        if (location_at(seat, cells)->initial && may_start(composition, seat, cells))
            add_initial_states(composition, cells, next + 1);
    }
}

static void finish(Composition *composition)
{
    Cell *cells = ARENA_ARRAY(&composition->arena, Cell, composition->cells);
    FOR_EACH(const Seat, seat, composition->seats) {
        Placement at = seat->placement;
        memcpy(cells + at.cell, composition->model->cells.items + at.first_cell,
               (at.end_cell - at.first_cell) * sizeof(Cell));
    }
    composition->largest = ARENA_ARRAY(&composition->arena, int64_t, composition->dimension);
    for (size_t k = 0; k < composition->dimension; k++)
        composition->largest[k] = NO_CEILING;
    add_initial_states(composition, cells, 0);
}

void need_initial_state(const Composition *composition)
{
    if (tuples_count(&composition->initial) > 0)
        return;
    FOR_EACH(const Seat, seat, composition->seats) {
        Composition alone = {composition->model, .seats = {(Seat *)seat, 1, 1}, .cells = composition->cells,
                             .dimension = composition->dimension};
        finish(&alone);
        bool starts = tuples_count(&alone.initial) > 0;
        tuples_free(&alone.initial);
        arena_free(&alone.arena);
        FOR_EACH(const Location, location, seat->automaton->locations)
            if (location->initial && !starts)
                fail_at(location->invariant->span, STATUS_ERROR, "%s cannot start: this invariant is false at time 0",
                        seat->automaton->name);
    }
}

static void join_shares(Composition *composition, Share *all, const Share *more)
{
    FOR_EACH(const uint32_t, seat, more->takers)
        APPEND(&composition->arena, all->takers, *seat);
    all->use = all->use > more->use ? all->use : more->use;
}

static bool takes(const Automaton *automaton, EventId event)
{
    FOR_EACH(const Location, location, automaton->locations)
        FOR_EACH(const Switch, edge, location->switches)
            if (edge->event == event)
                return true;
    return false;
}

/* In ECDAR, an output that is only declared is none. */
static void add_ports(Composition *composition, Share *events, uint32_t seat)
{
    const Automaton *automaton = composition->seats.items[seat].automaton;
    FOR_EACH(const Port, port, automaton->ports) {
        Share *share = &events[port->event];
        if (composition->theory == THEORY_ECDAR && port->use == USE_OUTPUT && !takes(automaton, port->event))
            continue;
        if (share->takers.count > 0 && LAST(share->takers) == seat)
            fail_at(port->span, STATUS_ERROR, "%s is both an input and an output of %s",
                    composition->model->events.items[port->event].name, automaton->name);
        join_shares(composition, share, &(Share){port->use, {&seat, 1, 1}});
    }
}

Composition *compose_model(Model *model, Effort *effort)
{
    Composition *composition = composition_new(model, effort, THEORY_SIMULATION);
    composition->cells = model->cells.count;
    composition->whole =
        (Placement){0, (uint32_t)model->cells.count, 0, number_clocks(composition, 0, model->reals.count)};
    Side *side = &composition->sides[composition->side_count++];
    *side = (Side){.end_seat = (uint32_t)model->automata.count, .end_cell = (uint32_t)model->cells.count};
    FOR_EACH(const Automaton, automaton, model->automata)
        APPEND(&composition->arena, composition->seats, (Seat){automaton, composition->whole, automaton->first_cell});
    FOR_EACH(const Event, event, model->events)
        composition->has_urgent_channels |= event->urgent;
    if (model->format != FORMAT_UPPAAL) {
        refuse_clashing_outputs(model);
        side->events = ARENA_ARRAY(&composition->arena, Share, model->events.count + 1);
        for (uint32_t seat = 0; seat < side->end_seat; seat++)
            add_ports(composition, side->events, seat);
    }
    finish(composition);
    need_initial_state(composition);
    return composition;
}

static void look_over(const Model *model, const Automaton *automaton, Side *side)
{
    FOR_EACH(const Location, location, automaton->locations) {
        if (location->committed)
            fail_at(location->span, STATUS_ERROR, "a committed location is not supported in this kind of query");
        FOR_EACH(const Switch, edge, location->switches) {
            side->has_internal_steps |= edge->use == USE_NONE;
            if (edge->channel || (edge->event != NONE && model->events.items[edge->event].urgent))
                fail_at(edge->span, STATUS_ERROR, "%s is not supported in this kind of query",
                        edge->channel ? "a channel that depends on a variable" : "an urgent channel");
        }
    }
}

static const Automaton *sender_of(const Composition *composition, const Share *share, EventId event)
{
    const uint32_t *seat = share->takers.items;
    while (port_of(composition->seats.items[*seat].automaton, event)->use != USE_OUTPUT)
        seat++;
    return composition->seats.items[*seat].automaton;
}

static void combine(Composition *composition, const Operand *operand, EventId event, Share *all, const Share *more)
{
    if (operand->kind == OPERAND_PARALLEL && all->use == USE_OUTPUT && more->use == USE_OUTPUT)
        fail_clash(composition->model, sender_of(composition, all, event), sender_of(composition, more, event),
                   port_of(sender_of(composition, more, event), event));
    if (operand->kind == OPERAND_CONJUNCTION && all->use != more->use)
        *all = (Share){0};
    else
        join_shares(composition, all, more);
}

/* The result is by event. */
static Share *seat_operand(Composition *composition, const Operand *operand, Side *side)
{
    const Model *model = composition->model;
    if (operand->kind != OPERAND_AUTOMATON) {
        Share *all = seat_operand(composition, operand->parts.items[0], side);
        for (size_t k = 1; k < operand->parts.count; k++) {
            const Share *more = seat_operand(composition, operand->parts.items[k], side);
            for (EventId event = 0; event < model->events.count; event++)
                combine(composition, operand, event, &all[event], &more[event]);
        }
        return all;
    }
    const Automaton *automaton = &model->automata.items[operand->automaton];
    look_over(model, automaton, side);
    Placement placement = {automaton->first_cell, automaton->first_cell + automaton->cells,
                           (uint32_t)composition->cells,
                           number_clocks(composition, automaton->first_real, automaton->reals)};
    APPEND(&composition->arena, composition->seats, (Seat){automaton, placement, placement.cell});
    composition->cells += automaton->cells;
    Share *events = ARENA_ARRAY(&composition->arena, Share, model->events.count + 1);
    add_ports(composition, events, (uint32_t)composition->seats.count - 1);
    return events;
}

Composition *compose_operands(Model *model, Effort *effort, Theory theory, const Operand *left, const Operand *right)
{
    if (model->has_priorities)
        fail_at(left->span, STATUS_ERROR, "a model with priorities is not supported in this kind of query");
    Composition *composition = composition_new(model, effort, theory);
    for (size_t k = 0; k < (right ? 2 : 1); k++) {
        Side *side = &composition->sides[composition->side_count++];
        *side = (Side){.first_seat = (uint32_t)composition->seats.count, .first_cell = (uint32_t)composition->cells};
        side->events = seat_operand(composition, k ? right : left, side);
        side->end_seat = (uint32_t)composition->seats.count;
        side->end_cell = (uint32_t)composition->cells;
    }
    composition->dimension += !right;
    finish(composition);
    return composition;
}

void print_operand(Text *text, const Model *model, const Operand *operand)
{
    if (operand->kind == OPERAND_AUTOMATON)
        text_add(text, model->automata.items[operand->automaton].name);
    for (size_t k = 0; k < operand->parts.count; k++) {
        bool brackets = operand->parts.items[k]->kind == OPERAND_PARALLEL;
        text_format(text, "%s%s",
                    k == 0                              ? ""
                    : operand->kind == OPERAND_PARALLEL ? " || "
                                                        : " && ",
                    brackets ? "(" : "");
        print_operand(text, model, operand->parts.items[k]);
        text_add(text, brackets ? ")" : "");
    }
}
