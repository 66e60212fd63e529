#include "lotos-frontend/network/expansion.h"

void keep_up_with_layout(Network *network)
{
    size_t width = layout_width(&network->packing.layout);
    if (width > network->source.count || width > network->out->width) {
        EXTEND(network->source, width, 0);
        successors_widen(network->out, width);
    }
}

void add_packed(Network *network, LabelId label, const Word *state)
{
    keep_up_with_layout(network);
    Word *copy = successors_add(network->out, label);
    copy[0] = state[0];
    for (size_t k = 1; k < network->out->width; k++)
        copy[k] = state[k];
}

static void expand(void *model, const Word *state, size_t width, Successors *out)
{
    Network *network = model;
    if (network->busy)
        interpreter_reset(&network->interpreter);
    network->busy = true;
    network->taking = NONE;
    network->out = out;
    keep_up_with_layout(network);
    for (size_t k = 0; k < network->source.count; k++)
        network->source.items[k] = k < width ? state[k] : 0;
    uint32_t shape = shape_in(&network->packing, network->source.items);
    if (shape == SHAPE_SOLO)
        expand_solo(network);
    else
        expand_components(network, shape);
    network->busy = false;
}

static void initial(void *model, Successors *out)
{
    Network *network = model;
    network->out = out;
    add_packed(network, LABEL_INTERNAL, pack_term(&network->packing, first_term(&network->interpreter)));
}

static LabelId failed_step(void *model)
{
    return ((const Network *)model)->taking;
}

Network *network_new(Program *program, Labels *labels)
{
    Network *network = NEW(Network);
    interpreter_init(&network->interpreter, program, labels, NULL);
    packing_init(&network->packing, &network->interpreter.terms);
    PUSH(network->copies, NULL);
    return network;
}

void network_free(Network *network)
{
    for (size_t shape = 0; shape < network->rows.count; shape++)
        for (size_t leaf = 0; leaf < network->packing.shapes.items[shape]->leaves.count; leaf++)
            release(network->rows.items[shape][leaf].items);
    void *owned[] = {network->rows.items,   network->copies.items, network->meeting_offers.items,
                     network->source.items, network->locals.items, network->current.items,
                     network->chosen.items, network->taken.items,  network->made.items,
                     network->moved.items,  network->closed.items, network->scratch.items};
    for (size_t k = 0; k < COUNT_OF(owned); k++)
        release(owned[k]);
    map_free(&network->copy_of);
    tuples_free(&network->meetings);
    arena_free(&network->arena);
    packing_free(&network->packing);
    interpreter_free(&network->interpreter);
    release(network);
}

NextState network_language(Network *network)
{
    return (NextState){network, initial, expand, failed_step};
}
