/* The inner loop of the search: which remembered steps of the components can happen together. */
#include "lotos-frontend/network/expansion.h"

#include "support/base/speculation.h"

/* What is still needed once the need at hand is met. */
typedef struct Agenda {
    const Need *needs;
    const struct Agenda *outer;
} Agenda;

static inline Word *copy_source(Expansion *expansion, LabelId label)
{
    return add_state(expansion, label, expansion->source.items);
}

/* The chosen steps happen together, with these closed offers, unless a predicate refuses. */
static void fire_closed(Expansion *expansion, size_t count, OffersId offers)
{
    Step **steps = expansion->taken.items;
    for (size_t k = 0; k < count; k++) {
        Step *step = expansion->chosen.items[k];
        steps[k] = step->kind == STEP_OPEN ? copy_for(expansion, step, offers) : step;
        if (!steps[k])
            return;
    }
    bool reshapes = false;
    for (size_t k = 0; k < count; k++) {
        if (steps[k]->kind == STEP_UNLINKED)
            link_step(expansion, steps[k], steps[0]);
        reshapes |= steps[k]->kind == STEP_RESHAPES;
    }
    if (reshapes) {
        fire_reshaping(expansion, steps, count);
        return;
    }
    Word *state = copy_source(expansion, steps[0]->label);
    for (size_t k = 0; k < count; k++) {
        if (steps[k]->kind == STEP_PATCHES)
            state[steps[k]->word] ^= steps[k]->patch;
        else
            field_flip(leaf_field(&expansion->network->packing, steps[k]->leaf), state, (uint32_t)steps[k]->patch);
    }
}

static void fire(Expansion *expansion, size_t count, OffersId offers)
{
    if (!offers_are_open(&expansion->network->interpreter.offers, offers)) {
        fire_closed(expansion, count, offers);
        return;
    }
    Numbers agreed = offers_agreed(expansion, count, offers);
    FOR_EACH(const OffersId, closed, agreed)
        fire_closed(expansion, count, *closed);
}

static inline bool may_offer(const Row *row, Gate gate)
{
    return row->partner_gates >> (gate % 64) & 1;
}

/* The cheap tests, before the offers are compared. */
static inline bool may_meet(const Step *leader, const Step *partner, Gate gate)
{
    return partner->gate == gate &&
           (partner->first_value == leader->first_value || partner->first_value == NONE || leader->first_value == NONE);
}

/* Fires every combination of partners that meets the needs. `count` steps are chosen already, and have these offers. */
static void gather(Expansion *expansion, const Need *need, const Agenda *outer, size_t count, OffersId offers)
{
    for (; !need && outer; outer = outer->outer)
        need = outer->needs;
    if (!need) {
        fire(expansion, count, offers);
        return;
    }
    Agenda rest = {need->next, outer};
    for (const Party *party = need->parties; party < need->parties + need->count; party++) {
        const Row *row = expansion->current.items[party->leaf];
        if (!may_offer(row, party->gate))
            continue;
        for (Step *step = row->steps + row->leading; step < row->steps + row->count; step++) {
            OffersId met = may_meet(expansion->chosen.items[0], step, party->gate)
                               ? offers_meet(&expansion->network->interpreter.offers, offers, step->offers)
                               : NONE;
            if (met != NONE) {
                expansion->chosen.items[count] = step;
                gather(expansion, party->needs, &rest, count + 1, met);
            }
        }
    }
}

/* A step alone and a rendezvous of two are nearly all that happens, and take no detour. */
static inline void lead(Expansion *expansion, Step *step)
{
    const Need *need = step->rule->needs;
    if (!need && step->kind == STEP_PATCHES) {
        copy_source(expansion, step->label)[step->word] ^= step->patch;
        return;
    }
    expansion->chosen.items[0] = step;
    if (!need || need->next || need->count > 1 || need->parties->needs) {
        gather(expansion, need, NULL, 1, step->offers);
        return;
    }
    Gate gate = need->parties->gate;
    const Row *row = expansion->current.items[need->parties->leaf];
    if (!may_offer(row, gate))
        return;
    for (Step *partner = row->steps + row->leading; partner < row->steps + row->count; partner++) {
        OffersId met = may_meet(step, partner, gate)
                           ? offers_meet(&expansion->network->interpreter.offers, step->offers, partner->offers)
                           : NONE;
        if (met == NONE)
            continue;
        if (step->kind == STEP_PATCHES && partner->kind == STEP_PATCHES) {
            Word *state = copy_source(expansion, step->label);
            state[step->word] ^= step->patch;
            state[partner->word] ^= partner->patch;
        } else {
            expansion->chosen.items[1] = partner;
            fire(expansion, 2, met);
        }
    }
}

static void meet_new_shapes(Network *network)
{
    stop_speculating();
    while (network->rows.count < network->packing.shapes.count)
        PUSH(network->rows,
             ARENA_ARRAY(&network->arena, Rows, network->packing.shapes.items[network->rows.count]->leaves.count));
}

static void change_shape(Expansion *expansion, const Shape *shape)
{
    RESERVE(expansion->locals, shape->leaves.count);
    RESERVE(expansion->current, shape->leaves.count);
    RESERVE(expansion->chosen, shape->leaves.count);
    RESERVE(expansion->taken, shape->leaves.count);
    expansion->shape = shape;
}

void expand_components(Expansion *expansion, uint32_t shape)
{
    Network *network = expansion->network;
    if (shape >= network->rows.count)
        meet_new_shapes(network);
    if (expansion->shape != network->packing.shapes.items[shape])
        change_shape(expansion, network->packing.shapes.items[shape]);
    Rows *rows = network->rows.items[shape];
    size_t leaves = expansion->shape->leaves.count;
    const Field *fields = leaf_field(&network->packing, 0);
    const Word *source = expansion->source.items;
    const Row **current = expansion->current.items;
    for (uint32_t leaf = 0; leaf < leaves; leaf++) {
        uint32_t local = expansion->locals.items[leaf] = field_get(&fields[leaf], source);
        bool known = local < rows[leaf].count && rows[leaf].items[local].steps;
        current[leaf] = known ? &rows[leaf].items[local] : make_row(expansion, &rows[leaf], leaf);
    }
    for (size_t leaf = 0; leaf < leaves; leaf++)
        for (Step *step = current[leaf]->steps, *end = step + current[leaf]->leading; step < end; step++)
            lead(expansion, step);
}
