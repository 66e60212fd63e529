/* A lone sequential process: its actions go straight from the code to packed states, and no term is made. */
#include "lotos-frontend/behaviour/walk.h"
#include "lotos-frontend/network/expansion.h"

typedef struct {
    Network *network;
    Renaming renaming;
} Solo;

static void take(const Solo *solo, CodeId action, Gate gate, Frame frame, OffersId offers)
{
    Network *network = solo->network;
    Interpreter *interpreter = &network->interpreter;
    Frames *frames = &interpreter->starter.frames;
    Frame top = frame_push(frames, 0);
    network->taking = label_for(interpreter, gate, offers);
    Started next =
        start_lightly(&interpreter->starter, code_at(interpreter->program, action)->body, frame, solo->renaming);
    add_packed(network, network->taking,
               next.term != NONE ? pack_term(&network->packing, next.term)
                                 : pack_solo(&network->packing, (Control){next.renaming, next.code},
                                             frame_values(frames, next.frame)));
    network->taking = NONE;
    frame_pop(frames, top);
}

static void take_action(void *context, CodeId action, Gate gate, Frame frame)
{
    const Solo *solo = context;
    Network *network = solo->network;
    Agreement *agreement = &network->interpreter.agreement;
    OffersId offers = offers_of_action(&agreement->offers, &agreement->starter->frames, action, frame);
    if (offers == NONE)
        return;
    if (!offers_are_open(&agreement->offers, offers)) {
        take(solo, action, gate, frame, offers);
        return;
    }

    wait_at_action(agreement, action, frame);
    agree(agreement, offers, &network->closed);
    FOR_EACH(const OffersId, closed, network->closed) {
        bind_inputs(agreement, action, frame, *closed);
        take(solo, action, gate, frame, *closed);
    }
}

static void take_moves(void *context, TermId term)
{
    Network *network = ((const Solo *)context)->network;
    Interpreter *interpreter = &network->interpreter;
    Moves moves = moves_of(interpreter->mover, term);
    FOR_EACH(const Move, move, moves) {
        agree_in_term(&interpreter->agreement, move->target, move->offers, &network->closed);
        FOR_EACH(const OffersId, closed, network->closed) {
            network->taking = label_for(interpreter, move->gate, *closed);
            TermId target = carry_out(&interpreter->agreement, move->target, *closed);
            add_packed(network, network->taking, pack_term(&network->packing, target));
            network->taking = NONE;
        }
    }
}

void expand_solo(Network *network)
{
    const Packing *packing = &network->packing;
    const Word *source = network->source.items;
    Control control = packing->controls.items[field_get(leaf_field(packing, 0), source)];
    if (control.code == NONE)
        return;
    Starter *starter = &network->interpreter.starter;
    const Code *code = code_at(network->interpreter.program, control.code);
    const Tuples *sets = &network->interpreter.program->variable_sets;
    Frame frame = frame_push(&starter->frames, code->frame_size);
    for (uint32_t k = 0; k < tuple_length(sets, code->live); k++)
        frame_values(&starter->frames, frame)[tuple_items(sets, code->live)[k]] =
            field_get(leaf_field(packing, k + 1), source);
    Solo solo = {network, control.renaming};
    walk(&(Walker){starter, control.renaming, &solo, take_action, take_moves}, control.code, frame);
    frame_pop(&starter->frames, frame);
}
