/* How UPPAAL's processes meet. */
#include "timed/exploration/stepping.h"

static const Event *event_of(const Stepping *stepping, const Part *option)
{
    return &stepping->composition->model->events.items[option->event];
}

static bool receives(const Part *option, const Part *sender)
{
    return option->use == USE_INPUT && option->event == sender->event && option->seat != sender->seat;
}

bool can_meet_urgently(const Stepping *stepping)
{
    FOR_EACH(const Part, sender, stepping->options) {
        if (sender->use != USE_OUTPUT || !event_of(stepping, sender)->urgent)
            continue;
        FOR_EACH(const Part, option, stepping->options)
            if (event_of(stepping, sender)->broadcast || receives(option, sender))
                return true;
    }
    return false;
}

/* While a process is in a committed location, one such must move. */
static void offer(Stepping *stepping, const Condition *further)
{
    bool allowed = !stepping->committed;
    FOR_EACH(const Part, taken, stepping->chosen)
        allowed |= location_at(&stepping->composition->seats.items[taken->seat], stepping->situation->cells)->committed;
    if (allowed)
        add_move(stepping, further);
}

/* Each process that can receive does so, in one of its ways. */
static void broadcast(Stepping *stepping, const Part *sender, const Part *option, const Condition *others_cannot)
{
    const Part *end = stepping->options.items + stepping->options.count;
    while (option < end && !receives(option, sender))
        option++;
    if (option == end) {
        offer(stepping, others_cannot);
        return;
    }
    const Part *next = option;
    while (next < end && next->seat == option->seat)
        next++;
    const Condition *cannot = others_cannot;
    for (; option < next; option++)
        if (receives(option, sender)) {
            APPEND(stepping->arena, stepping->chosen, *option);
            broadcast(stepping, sender, next, others_cannot);
            stepping->chosen.count--;
            cannot = condition_both(stepping->arena, cannot, condition_not(stepping->arena, option->guard));
        }
    if (cannot != NEVER)
        broadcast(stepping, sender, next, cannot);
}

/* By its channel, and then by the highest of its processes. */
static uint64_t priority_of(const Composition *composition, const Move *move)
{
    const Model *model = composition->model;
    uint32_t channel = move->event == NONE ? NONE : model->events.items[move->event].priority;
    uint32_t process = 0;
    FOR_EACH(const Part, taken, move->parts)
        if (process < composition->seats.items[taken->seat].automaton->priority)
            process = composition->seats.items[taken->seat].automaton->priority;
    return pair_key(channel == NONE ? model->default_priority : channel, process);
}

static void apply_priorities(Stepping *stepping)
{
    Moves kept = {0};
    FOR_EACH(const Move, move, stepping->moves) {
        Move allowed = *move;
        FOR_EACH(const Move, other, stepping->moves)
            if (priority_of(stepping->composition, other) > priority_of(stepping->composition, move))
                allowed.guard =
                    condition_both(stepping->arena, allowed.guard, condition_not(stepping->arena, other->guard));
        if (allowed.guard != NEVER)
            APPEND(stepping->arena, kept, allowed);
    }
    stepping->moves = kept;
}

void meet_on_channels(Stepping *stepping)
{
    const Part *inputs = stepping->options.items;
    const Part *end = inputs ? inputs + stepping->options.count : NULL;
    while (inputs < end && inputs->use != USE_INPUT)
        inputs++;
    FOR_EACH(const Part, first, stepping->options) {
        stepping->chosen.count = 0;
        APPEND(stepping->arena, stepping->chosen, *first);
        if (first->use == USE_NONE)
            offer(stepping, ALWAYS);
        else if (first->use == USE_OUTPUT && event_of(stepping, first)->broadcast)
            broadcast(stepping, first, inputs, ALWAYS);
        else if (first->use == USE_OUTPUT)
            for (const Part *option = inputs; option < end; option++)
                if (receives(option, first)) {
                    APPEND(stepping->arena, stepping->chosen, *option);
                    offer(stepping, ALWAYS);
                    stepping->chosen.count--;
                }
    }
    if (stepping->composition->model->has_priorities)
        apply_priorities(stepping);
}
