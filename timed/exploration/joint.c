/* How I/O automata meet: within one side, and between two. */
#include "timed/exploration/stepping.h"

#include <string.h>

/* Where the seat has no switch for the event that it could take. */
static const Condition *lacks_switch(const Stepping *stepping, uint32_t seat, EventId event)
{
    Stepping alone = *stepping;
    alone.moves = (Moves){0};
    FOR_EACH(Part, option, stepping->options)
        if (option->seat == seat && option->event == event) {
            alone.chosen = (Parts){option, 1, 1};
            add_move(&alone, ALWAYS);
        }
    const Condition *lacks = ALWAYS;
    FOR_EACH(const Move, move, alone.moves)
        lacks = condition_both(stepping->arena, lacks, condition_not(stepping->arena, move->guard));
    return lacks;
}

/* A universal location allows every event, and in ECDAR a declared input that is not taken is ignored. */
static void add_idle_options(Stepping *stepping, uint32_t number)
{
    const Seat *seat = &stepping->composition->seats.items[number];
    bool universal = location_at(seat, stepping->situation->cells)->universal;
    if (!universal && stepping->composition->theory != THEORY_ECDAR)
        return;
    FOR_EACH(const Port, port, seat->automaton->ports) {
        const Condition *guard = universal || port->completed ? lacks_switch(stepping, number, port->event) : NEVER;
        if (guard != NEVER)
            APPEND(stepping->arena, stepping->options, (Part){number, NULL, port->event, port->use, guard});
    }
}

static void gather(Stepping *stepping, const Share *share)
{
    size_t count = stepping->chosen.count;
    if (count == share->takers.count) {
        add_move(stepping, ALWAYS);
        return;
    }
    FOR_EACH(const Part, option, stepping->options)
        if (option->seat == share->takers.items[count] && option->event == stepping->chosen.items[0].event) {
            APPEND(stepping->arena, stepping->chosen, *option);
            gather(stepping, share);
            stepping->chosen.count--;
        }
}

void meet_jointly(Stepping *stepping)
{
    for (uint32_t seat = stepping->side->first_seat; seat < stepping->side->end_seat; seat++)
        add_idle_options(stepping, seat);
    FOR_EACH(const Part, first, stepping->options) {
        const Share *share = first->event == NONE ? NULL : &stepping->side->events[first->event];
        stepping->chosen.count = 0;
        APPEND(stepping->arena, stepping->chosen, *first);
        if (!share)
            add_move(stepping, ALWAYS);
        else if (share->takers.count > 0 && share->takers.items[0] == first->seat)
            gather(stepping, share);
    }
}

static Move with_answer(const Composition *composition, Move move, const Move *answer, const Side *side, Arena *arena)
{
    move.guard = condition_both(arena, move.guard, answer->guard);
    move.fault = answer->fault;
    move.target = arena_copy(arena, move.target, composition->cells * sizeof(Cell));
    memcpy(move.target + side->first_cell, answer->target + side->first_cell,
           (side->end_cell - side->first_cell) * sizeof(Cell));

    /* The challenge keeps its own lists. */
    move.resets.capacity = move.resets.count;
    move.parts.capacity = move.parts.count;
    FOR_EACH(const Reset, reset, answer->resets)
        APPEND(arena, move.resets, *reset);
    FOR_EACH(const Part, taken, answer->parts)
        APPEND(arena, move.parts, *taken);
    return move;
}

void pair_moves(const Composition *composition, const Moves *by_side, Situation *situation, Arena *arena)
{
    for (size_t side = 0; side < 2; side++)
        FOR_EACH(Move, challenge, by_side[side]) {
            if (side != (composition->theory == THEORY_ECDAR && challenge->use == USE_INPUT))
                continue;
            const Side *other = &composition->sides[1 - side];
            challenge->challenge = (uint32_t)situation->challenges.count;
            APPEND(arena, situation->challenges, *challenge);
            if (challenge->fault || (challenge->event == NONE ? !other->has_internal_steps
                                                              : other->events[challenge->event].use == USE_NONE))
                APPEND(arena, situation->moves, *challenge);
            else
                FOR_EACH(const Move, answer, by_side[1 - side])
                    if (answer->event == challenge->event)
                        APPEND(arena, situation->moves, with_answer(composition, *challenge, answer, other, arena));
        }
}
