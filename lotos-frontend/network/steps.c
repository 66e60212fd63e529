/* What is done once for each move of a component, and then remembered. */
#include "lotos-frontend/network/expansion.h"

#include "support/base/speculation.h"

static void close_alone(Expansion *expansion, TermId target, OffersId offers)
{
    agree_in_term(expansion->agreement, target, offers, &expansion->closed);
}

static void add_step(Expansion *expansion, Step step)
{
    const Offers *offers = &expansion->network->interpreter.offers;
    step.first_value = offers_length(offers, step.offers) > 0 ? offers_values(offers, step.offers)[0] : NONE;
    step.kind = STEP_UNLINKED;
    if (!offers_are_open(offers, step.offers)) {
        PUSH(expansion->network->made, step);
        return;
    }
    /* With no partner to wait for, its values can be chosen once and for all. */
    if (step.rule && !step.rule->needs) {
        close_alone(expansion, step.target, step.offers);
        FOR_EACH(const OffersId, closed, expansion->closed) {
            step.offers = *closed;
            PUSH(expansion->network->made, step);
        }
        return;
    }
    step.kind = STEP_OPEN;
    step.number = expansion->network->open_steps++;
    PUSH(expansion->network->made, step);
}

static bool is_accepted(Expansion *expansion, const Move *move)
{
    Interpreter *interpreter = &expansion->network->interpreter;
    if (!term_is_pending(&interpreter->terms, move->target) || offers_are_open(&interpreter->offers, move->offers))
        return true;
    close_alone(expansion, move->target, move->offers);
    return expansion->closed.count > 0;
}

const Row *make_row(Expansion *expansion, Rows *rows, uint32_t leaf)
{
    static const Rule internal = {GATE_INTERNAL, NULL, NONE};
    stop_speculating();
    const Shape *shape = expansion->shape;
    bool waiting = shape->leaves.items[leaf].role == LEAF_WAITING;
    Moves moves = waiting ? (Moves){0} : moves_of(expansion->network->interpreter.mover, current_term(expansion, leaf));
    Row row = {0};
    expansion->network->made.count = 0;
    for (int leading = 1; leading >= 0; leading--) {
        row.leading = (uint32_t)expansion->network->made.count;
        FOR_EACH(const Move, move, moves) {
            const Rule *rule = gate_is_visible(move->gate) ? shape_rule(shape, leaf, move->gate) : &internal;
            if ((rule != NULL) != leading || !is_accepted(expansion, move))
                continue;
            add_step(expansion, (Step){.rule = rule,
                                       .gate = move->gate,
                                       .offers = move->offers,
                                       .target = move->target,
                                       .leaf = (uint16_t)leaf});
            row.partner_gates |= (uint64_t)!leading << (move->gate % 64);
        }
    }
    row.count = (uint32_t)expansion->network->made.count;
    row.steps = arena_copy(&expansion->network->arena, expansion->network->made.items, row.count * sizeof(Step));
    uint32_t local = expansion->locals.items[leaf];
    EXTEND(*rows, (size_t)local + 1, 0);
    rows->items[local] = row;
    return &rows->items[local];
}

Step *make_copy(Expansion *expansion, const Step *step, OffersId offers)
{
    stop_speculating();
    uint32_t index = 0;
    close_alone(expansion, step->target, offers);
    if (expansion->closed.count > 0) {
        Step *copy = arena_copy(&expansion->network->arena, step, sizeof *step);
        copy->offers = offers;
        copy->kind = STEP_UNLINKED;
        index = (uint32_t)expansion->network->copies.count;
        PUSH(expansion->network->copies, copy);
    }
    map_put(&expansion->network->copy_of, pair_key(step->number, offers), index);
    return expansion->network->copies.items[index];
}

Numbers offers_agreed(Expansion *expansion, size_t count, OffersId offers)
{
    Agreement *agreement = expansion->agreement;
    expansion->scratch.count = 0;
    for (size_t k = 0; k < count; k++)
        PUSH(expansion->scratch, expansion->chosen.items[k]->number);
    uint32_t meeting = tuples_intern(&expansion->network->meetings, expansion->scratch.items, count);
    EXTEND(expansion->network->meeting_offers, (size_t)meeting + 1, 0);
    Numbers *known = &expansion->network->meeting_offers.items[meeting];
    if (!known->items) {
        stop_speculating();

        for (size_t k = 0; k < count; k++)
            wait_in_term(agreement, expansion->chosen.items[k]->target);
        agree(agreement, offers, &expansion->closed);
        *known = expansion->closed;
        known->items =
            arena_copy(&expansion->network->arena, expansion->closed.items, expansion->closed.count * sizeof(OffersId));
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

void link_step(Expansion *expansion, Step *step, Step *leader)
{
    stop_speculating();
    Interpreter *interpreter = &expansion->network->interpreter;
    leader->label =
        label_for(interpreter, gate_is_visible(leader->gate) ? leader->rule->gate : leader->gate, leader->offers);
    expansion->taking = leader->label;
    step->target = carry_out(expansion->agreement, step->target, step->offers);
    expansion->taking = NONE;
    Leaf leaf = expansion->shape->leaves.items[step->leaf];
    if (step->gate == GATE_EXIT || leaf.role == LEAF_DISABLING ||
        term_is_open(&interpreter->terms, step->target, leaf.asked) ||
        (leaf.spawned && term_upsets_spawner(&interpreter->terms, step->target))) {
        step->kind = STEP_RESHAPES;
        return;
    }
    uint32_t local = packing_local(&expansion->network->packing, step->leaf, step->target);
    keep_up_with_layout(expansion);
    make_patch(step, leaf_field(&expansion->network->packing, step->leaf), local ^ expansion->locals.items[step->leaf]);
}
