#include "lotos-frontend/behaviour/inference.h"

static void add_move(Inference *inference, Gate gate, OffersId offers, TermId target)
{
    /* Nothing can follow termination, so all terminated behaviours are one. */
    PUSH(inference->moves, (Move){gate, offers, gate == GATE_EXIT ? TERM_STOPPED : target});
}

static void close_offers(Inference *inference, OffersId offers, TermId target)
{
    inference->closed.count = 0;
    wait_in_term(inference->agreement, target);
    agree(inference->agreement, offers, &inference->closed);
}

/* A gate that has just become internal can have no more partners, so its values are settled now. */
static void add_settled_move(Inference *inference, Gate gate, OffersId offers, TermId target)
{
    if (gate_is_visible(gate) || !term_is_pending(inference->terms, target)) {
        add_move(inference, gate, offers, target);
        return;
    }
    close_offers(inference, offers, target);
    FOR_EACH(const OffersId, closed, inference->closed)
        add_move(inference, gate, *closed, carry_out(inference->agreement, target, *closed));
}

void infer_action(Inference *inference, CodeId action, Gate gate, Frame frame, Renaming renaming)
{
    Starter *starter = inference->agreement->starter;
    const Code *code = code_at(inference->terms->program, action);
    OffersId offers = offers_of_action(&inference->agreement->offers, &starter->frames, action, frame);
    if (offers == NONE)
        return;
    /* Without data, what follows an action cannot go wrong, and so need not wait for it. */
    bool waits = inference->terms->program->has_values && gate != GATE_EXIT && code->gate != GATE_INTERNAL;
    TermId target = waits ? term_pending(inference->terms, action, frame_values(&starter->frames, frame))
                          : start_code(starter, code->body, frame);
    add_settled_move(inference, gate, offers, term_renamed(inference->terms, renaming, target));
}

static void infer_renamed(Inference *inference, Term term, Moves inner)
{
    FOR_EACH(const Move, move, inner) {
        Gate gate = gates_rename(&inference->terms->program->gates, term.renaming, move->gate);
        if (gate != GATE_BLOCKED)
            add_settled_move(inference, gate, move->offers,
                             term_renamed(inference->terms, term.renaming, move->target));
    }
}

static void infer_parallel(Inference *inference, Term term, Moves left, Moves right)
{
    Terms *terms = inference->terms;
    const Gates *gates = &terms->program->gates;
    GateSet together = code_at(terms->program, term.code)->together;
    FOR_EACH(const Move, move, left) {
        if (!gates_synchronise(gates, together, move->gate)) {
            add_move(inference, move->gate, move->offers, term_with(terms, term, move->target, term.right));
            continue;
        }
        FOR_EACH(const Move, partner, right) {
            OffersId offers = partner->gate == move->gate
                                  ? offers_meet(&inference->agreement->offers, move->offers, partner->offers)
                                  : NONE;
            if (offers != NONE)
                add_move(inference, move->gate, offers, term_with(terms, term, move->target, partner->target));
        }
    }
    FOR_EACH(const Move, move, right)
        if (!gates_synchronise(gates, together, move->gate))
            add_move(inference, move->gate, move->offers, term_with(terms, term, term.left, move->target));
}

static void infer_enable(Inference *inference, Term term, Moves left)
{
    FOR_EACH(const Move, move, left) {
        if (move->gate != GATE_EXIT) {
            add_move(inference, move->gate, move->offers, term_with(inference->terms, term, move->target, term.right));
            continue;
        }
        close_offers(inference, move->offers, move->target);
        FOR_EACH(const OffersId, results, inference->closed)
            add_move(inference, inference->terms->program->enabling, *results,
                     start_enabled(inference->agreement, term.right, *results));
    }
}

static void infer_disable(Inference *inference, Term term, Moves left, Moves right)
{
    FOR_EACH(const Move, move, left)
        add_move(inference, move->gate, move->offers, term_with(inference->terms, term, move->target, term.right));
    FOR_EACH(const Move, move, right)
        add_move(inference, move->gate, move->offers, move->target);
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
