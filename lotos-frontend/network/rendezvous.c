/* The inner loop of the search: which remembered steps of the components can happen together. */
#include "lotos-frontend/network/expansion.h"

/* What is still needed once the need at hand is met. */
typedef struct Agenda {
    const Need *needs;
    const struct Agenda *outer;
} Agenda;

static inline Word *copy_source(Network *network, LabelId label)
{
    Word *state = successors_add(network->out, label);
    state[0] = network->source.items[0];
    for (size_t k = 1; k < network->out->width; k++)
        state[k] = network->source.items[k];
    return state;
}

/* The chosen steps happen together, with these closed offers, unless a predicate refuses. */
static void fire_closed(Network *network, size_t count, OffersId offers)
{
    Step **steps = network->taken.items;
    for (size_t k = 0; k < count; k++) {
        Step *step = network->chosen.items[k];
        steps[k] = step->kind == STEP_OPEN ? copy_for(network, step, offers) : step;
        if (!steps[k])
            return;
    }
    bool reshapes = false;
    for (size_t k = 0; k < count; k++) {
        if (steps[k]->kind == STEP_UNLINKED)
            link_step(network, steps[k], steps[0]);
        reshapes |= steps[k]->kind == STEP_RESHAPES;
    }
    if (reshapes) {
        fire_reshaping(network, steps, count);
        return;
    }
    Word *state = copy_source(network, steps[0]->label);
    for (size_t k = 0; k < count; k++) {
        if (steps[k]->kind == STEP_PATCHES)
            state[steps[k]->word] ^= steps[k]->patch;
        else
            field_flip(leaf_field(&network->packing, steps[k]->leaf), state, (uint32_t)steps[k]->patch);
    }
}

static void fire(Network *network, size_t count, OffersId offers)
{
    if (!offers_are_open(&network->interpreter.agreement.offers, offers)) {
        fire_closed(network, count, offers);
        return;
    }
    Numbers agreed = offers_agreed(network, count, offers);
    FOR_EACH(const OffersId, closed, agreed)
        fire_closed(network, count, *closed);
}

static inline bool may_offer(const Row *row, Gate gate)
{
    return row->partner_gates >> (gate % 64) & 1;
}

/* Fires every combination of partners that meets the needs. `count` steps are chosen already, and have these offers. */
static void gather(Network *network, const Need *need, const Agenda *outer, size_t count, OffersId offers)
{
    for (; !need && outer; outer = outer->outer)
        need = outer->needs;
    if (!need) {
        fire(network, count, offers);
        return;
    }
    Agenda rest = {need->next, outer};
    for (const Party *party = need->parties; party < need->parties + need->count; party++) {
        const Row *row = network->current.items[party->leaf];
        if (!may_offer(row, party->gate))
            continue;
        for (Step *step = row->steps + row->leading; step < row->steps + row->count; step++) {
            OffersId met = step->gate == party->gate
                               ? offers_meet(&network->interpreter.agreement.offers, offers, step->offers)
                               : NONE;
            if (met != NONE) {
                network->chosen.items[count] = step;
                gather(network, party->needs, &rest, count + 1, met);
            }
        }
    }
}

/* A step alone and a rendezvous of two are nearly all that happens, and take no detour. */
static inline void lead(Network *network, Step *step)
{
    const Need *need = step->rule->needs;
    if (!need && step->kind == STEP_PATCHES) {
        copy_source(network, step->label)[step->word] ^= step->patch;
        return;
    }
    network->chosen.items[0] = step;
    if (!need || need->next || need->count > 1 || need->parties->needs) {
        gather(network, need, NULL, 1, step->offers);
        return;
    }
    Gate gate = need->parties->gate;
    const Row *row = network->current.items[need->parties->leaf];
    if (!may_offer(row, gate))
        return;
    for (Step *partner = row->steps + row->leading; partner < row->steps + row->count; partner++) {
        OffersId met = partner->gate == gate
                           ? offers_meet(&network->interpreter.agreement.offers, step->offers, partner->offers)
                           : NONE;
        if (met == NONE)
            continue;
        if (step->kind == STEP_PATCHES && partner->kind == STEP_PATCHES) {
            Word *state = copy_source(network, step->label);
            state[step->word] ^= step->patch;
            state[partner->word] ^= partner->patch;
        } else {
            network->chosen.items[1] = partner;
            fire(network, 2, met);
        }
    }
}

static void meet_new_shapes(Network *network)
{
    while (network->rows.count < network->packing.shapes.count) {
        size_t leaves = network->packing.shapes.items[network->rows.count]->leaves.count;
        PUSH(network->rows, ARENA_ARRAY(&network->arena, Rows, leaves));
        RESERVE(network->locals, leaves);
        RESERVE(network->current, leaves);
        RESERVE(network->chosen, leaves);
        RESERVE(network->taken, leaves);
    }
}

void expand_components(Network *network, uint32_t shape)
{
    if (shape >= network->rows.count)
        meet_new_shapes(network);
    network->shape = network->packing.shapes.items[shape];
    Rows *rows = network->rows.items[shape];
    size_t leaves = network->shape->leaves.count;
    for (uint32_t leaf = 0; leaf < leaves; leaf++) {
        uint32_t local = field_get(leaf_field(&network->packing, leaf), network->source.items);
        network->locals.items[leaf] = local;
        EXTEND(rows[leaf], (size_t)local + 1, 0);
        Row *row = &rows[leaf].items[local];
        if (!row->steps)
            *row = make_row(network, leaf);
        network->current.items[leaf] = row;
    }
    for (size_t leaf = 0; leaf < leaves; leaf++) {
        const Row *row = network->current.items[leaf];
        for (Step *step = row->steps, *end = step + row->leading; step < end; step++)
            lead(network, step);
    }
}
