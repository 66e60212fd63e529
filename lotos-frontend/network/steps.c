/* What is done once for each move of a component, and then remembered. */
#include "lotos-frontend/network/expansion.h"

static void close_alone(Network *network, TermId target, OffersId offers)
{
    agree_in_term(&network->interpreter.agreement, target, offers, &network->closed);
}

static void add_step(Network *network, Step step)
{
    step.kind = STEP_UNLINKED;
    if (!offers_are_open(&network->interpreter.agreement.offers, step.offers)) {
        PUSH(network->made, step);
        return;
    }
    /* With no partner to wait for, its values can be chosen once and for all. */
    if (step.rule && !step.rule->needs) {
        close_alone(network, step.target, step.offers);
        FOR_EACH(const OffersId, closed, network->closed) {
            step.offers = *closed;
            PUSH(network->made, step);
        }
        return;
    }
    step.kind = STEP_OPEN;
    step.number = network->open_steps++;
    PUSH(network->made, step);
}

static bool is_accepted(Network *network, const Move *move)
{
    Interpreter *interpreter = &network->interpreter;
    if (!term_is_pending(&interpreter->terms, move->target) ||
        offers_are_open(&interpreter->agreement.offers, move->offers))
        return true;
    close_alone(network, move->target, move->offers);
    return network->closed.count > 0;
}

Row make_row(Network *network, uint32_t leaf)
{
    static const Rule internal = {GATE_INTERNAL, NULL, NONE};
    const Shape *shape = network->shape;
    bool waiting = shape->leaves.items[leaf].role == LEAF_WAITING;
    Moves moves = waiting ? (Moves){0} : moves_of(network->interpreter.mover, current_term(network, leaf));
    Row row = {0};
    network->made.count = 0;
    for (int leading = 1; leading >= 0; leading--) {
        row.leading = (uint32_t)network->made.count;
        FOR_EACH(const Move, move, moves) {
            const Rule *rule = gate_is_visible(move->gate) ? shape_rule(shape, leaf, move->gate) : &internal;
            if ((rule != NULL) != leading || !is_accepted(network, move))
                continue;
            add_step(network, (Step){.rule = rule,
                                     .gate = move->gate,
                                     .offers = move->offers,
                                     .target = move->target,
                                     .leaf = (uint16_t)leaf});
            row.partner_gates |= (uint64_t)!leading << (move->gate % 64);
        }
    }
    row.count = (uint32_t)network->made.count;
    row.steps = arena_copy(&network->arena, network->made.items, row.count * sizeof(Step));
    return row;
}

Step *make_copy(Network *network, const Step *step, OffersId offers)
{
    uint32_t index = 0;
    close_alone(network, step->target, offers);
    if (network->closed.count > 0) {
        Step *copy = arena_copy(&network->arena, step, sizeof *step);
        copy->offers = offers;
        copy->kind = STEP_UNLINKED;
        index = (uint32_t)network->copies.count;
        PUSH(network->copies, copy);
    }
    map_put(&network->copy_of, pair_key(step->number, offers), index);
    return network->copies.items[index];
}

Numbers offers_agreed(Network *network, size_t count, OffersId offers)
{
    Agreement *agreement = &network->interpreter.agreement;
    network->scratch.count = 0;
    for (size_t k = 0; k < count; k++)
        PUSH(network->scratch, network->chosen.items[k]->number);
    uint32_t meeting = tuples_intern(&network->meetings, network->scratch.items, count);
    EXTEND(network->meeting_offers, (size_t)meeting + 1, 0);
    Numbers *known = &network->meeting_offers.items[meeting];
    if (!known->items) {

        for (size_t k = 0; k < count; k++)
            wait_in_term(agreement, network->chosen.items[k]->target);
        agree(agreement, offers, &network->closed);
        *known = network->closed;
        known->items = arena_copy(&network->arena, network->closed.items, network->closed.count * sizeof(OffersId));
    }
    return *known;
}

static void make_patch(Step *step, const Field *field, uint32_t change)
{
    step->kind = STEP_PATCHES;
    for (uint32_t k = 0; k < field->piece_count; k++) {
        Piece piece = field->pieces[k];
        if (!(change & piece.mask))
            continue;
        if (step->patch && step->word != piece.word) {
            step->kind = STEP_FLIPS;
            step->patch = change;
            return;
        }
        step->word = piece.word;
        piece.word = 0;
        piece_flip(piece, &step->patch, change);
    }
}

void link_step(Network *network, Step *step, Step *leader)
{
    Interpreter *interpreter = &network->interpreter;
    leader->label =
        label_for(interpreter, gate_is_visible(leader->gate) ? leader->rule->gate : leader->gate, leader->offers);
    network->taking = leader->label;
    step->target = carry_out(&interpreter->agreement, step->target, step->offers);
    network->taking = NONE;
    Leaf leaf = network->shape->leaves.items[step->leaf];
    if (step->gate == GATE_EXIT || leaf.role == LEAF_DISABLING ||
        term_is_open(&interpreter->terms, step->target, leaf.asked)) {
        step->kind = STEP_RESHAPES;
        return;
    }
    uint32_t local = packing_local(&network->packing, step->leaf, step->target);
    keep_up_with_layout(network);
    make_patch(step, leaf_field(&network->packing, step->leaf), local ^ network->locals.items[step->leaf]);
}
