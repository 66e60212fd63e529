/* A lone sequential process: its actions go straight from the code to packed states, and no term is made. */
#include "lotos-frontend/behaviour/walk.h"
#include "lotos-frontend/network/expansion.h"

typedef struct {
    Expansion *expansion;
    Renaming renaming;
} Solo;

static void take(const Solo *solo, CodeId action, Gate gate, Frame frame, OffersId offers)
{
    Expansion *expansion = solo->expansion;
    Interpreter *interpreter = &expansion->network->interpreter;
    Frames *frames = &expansion->agreement->starter->frames;
    Frame top = frame_push(frames, 0);
    expansion->taking = label_for(interpreter, gate, offers);
    Started next = start_lightly(expansion->agreement->starter, code_at(interpreter->program, action)->body, frame,
                                 solo->renaming);
    add_packed(expansion, expansion->taking,
               next.term != NONE ? pack_term(&expansion->packer, next.term)
                                 : pack_solo(&expansion->packer, (Control){next.renaming, next.code},
                                             frame_values(frames, next.frame)));
    expansion->taking = NONE;
    frame_pop(frames, top);
}

static void take_action(void *context, CodeId action, Gate gate, Frame frame)
{
    const Solo *solo = context;
    Expansion *expansion = solo->expansion;
    Agreement *agreement = expansion->agreement;
    OffersId offers = offers_of_action(agreement->offers, &agreement->starter->frames, action, frame);
    if (offers == NONE)
        return;
    if (!offers_are_open(agreement->offers, offers)) {
        take(solo, action, gate, frame, offers);
        return;
    }

    wait_at_action(agreement, action, frame);
    agree(agreement, offers, &expansion->closed);
    FOR_EACH(const OffersId, closed, expansion->closed) {
        bind_inputs(agreement, action, frame, *closed);
        take(solo, action, gate, frame, *closed);
    }
}

static void take_moves(void *context, TermId term)
{
    Expansion *expansion = ((const Solo *)context)->expansion;
    Interpreter *interpreter = &expansion->network->interpreter;
    Moves moves = moves_of(interpreter->mover, term);
    FOR_EACH(const Move, move, moves) {
        agree_in_term(expansion->agreement, move->target, move->offers, &expansion->closed);
        FOR_EACH(const OffersId, closed, expansion->closed) {
            expansion->taking = label_for(interpreter, move->gate, *closed);
            TermId target = carry_out(expansion->agreement, move->target, *closed);
            add_packed(expansion, expansion->taking, pack_term(&expansion->packer, target));
            expansion->taking = NONE;
        }
    }
}

void expand_solo(Expansion *expansion)
{
    const Packing *packing = &expansion->network->packing;
    const Word *source = expansion->source.items;
    Control control = packing->controls.items[field_get(leaf_field(packing, 0), source)];
    if (control.code == NONE)
        return;
    Starter *starter = expansion->agreement->starter;
    const Code *code = code_at(expansion->network->interpreter.program, control.code);
    const Tuples *sets = &expansion->network->interpreter.program->variable_sets;
    Frame frame = frame_push(&starter->frames, code->frame_size);
    for (uint32_t k = 0; k < tuple_length(sets, code->live); k++)
        frame_values(&starter->frames, frame)[tuple_items(sets, code->live)[k]] =
            field_get(leaf_field(packing, k + 1), source);
    Solo solo = {expansion, control.renaming};
    walk(&(Walker){starter, control.renaming, &solo, take_action, take_moves}, control.code, frame);
    frame_pop(&starter->frames, frame);
}
