#include "lotos-frontend/network/expansion.h"

void widen_expansion(Expansion *expansion)
{
    size_t width = layout_width(&expansion->network->packing.layout);
    EXTEND(expansion->source, width, 0);
    successors_widen(expansion->out, width);
}

static void expand(void *model, const Word *state, size_t width, Successors *out)
{
    Expansion *expansion = model;
    if (expansion->busy)
        agreement_reset(expansion->agreement);
    expansion->busy = true;
    expansion->taking = NONE;
    expansion->out = out;
    keep_up_with_layout(expansion);
    Word *source = expansion->source.items;
    source[0] = state[0];
    for (size_t k = 1; k < expansion->source.count; k++)
        source[k] = k < width ? state[k] : 0;
    uint32_t shape = shape_in(&expansion->network->packing, source);
    if (shape == SHAPE_SOLO)
        expand_solo(expansion);
    else
        expand_components(expansion, shape);
    expansion->busy = false;
}

static void initial(void *model, Successors *out)
{
    Expansion *expansion = model;
    expansion->out = out;
    add_packed(expansion, LABEL_INTERNAL, pack_term(&expansion->packer, first_term(&expansion->network->interpreter)));
}

static LabelId recover(void *model)
{
    const Expansion *expansion = model;
    interpreter_reset(&expansion->network->interpreter);
    return expansion->taking;
}

static Expansion *add_expansion(Network *network, Agreement *agreement)
{
    Expansion *expansion = NEW(Expansion);
    *expansion = (Expansion){
        .network = network, .agreement = agreement, .packer = {.packing = &network->packing, .last_term = NONE}};
    PUSH(network->expansions, expansion);
    return expansion;
}

static void *fork_expansion(void *model)
{
    Network *network = ((Expansion *)model)->network;
    return add_expansion(network, agreement_new(&network->interpreter.terms, &network->interpreter.offers));
}

static void expansion_free(Expansion *expansion)
{
    if (expansion->agreement != expansion->network->interpreter.agreement)
        agreement_free(expansion->agreement);
    packer_free(&expansion->packer);
    void *owned[] = {expansion->source.items, expansion->locals.items,  expansion->current.items,
                     expansion->chosen.items, expansion->taken.items,   expansion->moved.items,
                     expansion->closed.items, expansion->scratch.items, expansion};
    for (size_t k = 0; k < COUNT_OF(owned); k++)
        release(owned[k]);
}

Network *network_new(Program *program, Labels *labels)
{
    Network *network = NEW(Network);
    interpreter_init(&network->interpreter, program, labels, NULL);
    packing_init(&network->packing, &network->interpreter.terms);
    PUSH(network->copies, NULL);
    add_expansion(network, network->interpreter.agreement);
    return network;
}

void network_free(Network *network)
{
    FOR_EACH(Expansion *, expansion, network->expansions)
        expansion_free(*expansion);
    for (size_t shape = 0; shape < network->rows.count; shape++)
        for (size_t leaf = 0; leaf < network->packing.shapes.items[shape]->leaves.count; leaf++)
            release(network->rows.items[shape][leaf].items);
    release(network->expansions.items);
    release(network->rows.items);
    release(network->made.items);
    release(network->copies.items);
    release(network->meeting_offers.items);
    map_free(&network->copy_of);
    tuples_free(&network->meetings);
    arena_free(&network->arena);
    packing_free(&network->packing);
    interpreter_free(&network->interpreter);
    release(network);
}

NextState network_language(Network *network)
{
    return (NextState){network->expansions.items[0], initial, expand, recover, fork_expansion};
}
