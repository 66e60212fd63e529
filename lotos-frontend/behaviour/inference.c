#include "lotos-frontend/behaviour/inference.h"

static void add_move(Inference *inference, Move move, TermId target)
{
    /* Nothing can follow termination, so all terminated behaviours are one. */
    move.target = move.gate == GATE_EXIT ? TERM_STOPPED : target;
    PUSH(inference->moves, move);
}

/* A gate that has just become internal can have no more partners, so its values are settled now. */
static void add_settled_move(Inference *inference, Move move, TermId target)
{
    if (gate_is_visible(move.gate) || !term_is_pending(inference->terms, target)) {
        add_move(inference, move, target);
        return;
    }
    agree_in_term(inference->agreement, target, move.offers, &inference->closed);
    FOR_EACH(const OffersId, closed, inference->closed) {
        move.offers = *closed;
        add_move(inference, move, carry_out(inference->agreement, target, *closed));
    }
}

void infer_action(Inference *inference, CodeId action, Gate gate, Frame frame, Renaming renaming)
{
    Starter *starter = inference->agreement->starter;
    const Code *code = code_at(inference->terms->program, action);
    OffersId offers = offers_of_action(inference->agreement->offers, &starter->frames, action, frame);
    if (offers == NONE)
        return;
    /* Without data, what follows an action cannot go wrong, and so need not wait for it. */
    bool waits = inference->terms->program->has_values && gate != GATE_EXIT && code->gate != GATE_INTERNAL;
    TermId target = waits ? term_pending(inference->terms, action, frame_values(&starter->frames, frame))
                          : start_code(starter, code->body, frame);
    Move move = {gate, offers, .cast = cast_of(inference->casts, action, NOBODY, NOBODY)};
    add_settled_move(inference, move, term_renamed(inference->terms, renaming, target));
}

static void infer_renamed(Inference *inference, Term term, Moves inner)
{
    FOR_EACH(const Move, move, inner) {
        Move renamed = *move;
        renamed.gate = gates_rename(&inference->terms->program->gates, term.renaming, move->gate);
        if (renamed.gate != GATE_BLOCKED)
            add_settled_move(inference, renamed, term_renamed(inference->terms, term.renaming, move->target));
    }
}

/* Either side may stand still, and is then null. */
static void add_parallel_move(Inference *inference, Term term, OffersId offers, const Move *left, const Move *right)
{
    Move move = {(left ? left : right)->gate, offers,
                 .cast =
                     cast_of(inference->casts, term.code, left ? left->cast : NOBODY, right ? right->cast : NOBODY)};
    add_move(inference, move,
             term_with(inference->terms, term, left ? left->target : term.left, right ? right->target : term.right));
}

static void infer_parallel(Inference *inference, Term term, Moves left, Moves right)
{
    const Gates *gates = &inference->terms->program->gates;
    GateSet together = code_at(inference->terms->program, term.code)->together;
    FOR_EACH(const Move, move, left) {
        if (!gates_synchronise(gates, together, move->gate)) {
            add_parallel_move(inference, term, move->offers, move, NULL);
            continue;
        }
        FOR_EACH(const Move, partner, right) {
            OffersId offers = partner->gate == move->gate
                                  ? offers_meet(inference->agreement->offers, move->offers, partner->offers)
                                  : NONE;
            if (offers != NONE)
                add_parallel_move(inference, term, offers, move, partner);
        }
    }
    FOR_EACH(const Move, move, right)
        if (!gates_synchronise(gates, together, move->gate))
            add_parallel_move(inference, term, move->offers, NULL, move);
}

static void infer_enable(Inference *inference, Term term, Moves left)
{
    FOR_EACH(const Move, move, left) {
        if (move->gate != GATE_EXIT) {
            add_move(inference, *move, term_with(inference->terms, term, move->target, term.right));
            continue;
        }
        agree_in_term(inference->agreement, move->target, move->offers, &inference->closed);
        FOR_EACH(const OffersId, results, inference->closed)
            add_move(inference, (Move){inference->terms->program->enabling, *results, .cast = move->cast},
                     start_enabled(inference->agreement, term.right, *results));
    }
}

static void infer_disable(Inference *inference, Term term, Moves left, Moves right)
{
    FOR_EACH(const Move, move, left)
        add_move(inference, *move, term_with(inference->terms, term, move->target, term.right));
    FOR_EACH(const Move, move, right)
        add_move(inference,
                 (Move){move->gate, move->offers, .cast = cast_of(inference->casts, term.code, NOBODY, move->cast)},
                 move->target);
}

void infer_composite(Inference *inference, Term term, Moves left, Moves right)
{
    if (term.kind == TERM_RENAMED)
        infer_renamed(inference, term, left);
    else if (code_at(inference->terms->program, term.code)->kind == CODE_ENABLE)
        infer_enable(inference, term, left);
    else if (code_at(inference->terms->program, term.code)->kind == CODE_DISABLE)
        infer_disable(inference, term, left, right);
    else
        infer_parallel(inference, term, left, right);
}
