/* The slow way to a successor, for a step that changes the shape: its term is built, and packed anew. */
#include "lotos-frontend/network/expansion.h"

static TermId rebuild(Network *network, uint32_t at, const Step *leader)
{
    Interpreter *interpreter = &network->interpreter;
    const Node *nodes = network->shape->nodes.items;
    const uint32_t *moved = network->moved.items;
    if (nodes[at].leaf != NONE)
        return moved[nodes[at].leaf] != NONE ? moved[nodes[at].leaf] : current_term(network, nodes[at].leaf);
    Term term = nodes[at].term;
    if (term.kind == TERM_RENAMED)
        return term_renamed(&interpreter->terms, term.renaming, rebuild(network, term.left, leader));
    uint32_t right = nodes[term.right].leaf;
    if (at == leader->rule->ends)
        return start_enabled(&interpreter->agreement, current_term(network, right), leader->offers);
    if (right != NONE && network->shape->leaves.items[right].role == LEAF_DISABLING && moved[right] != NONE)
        return moved[right];
    TermId left = rebuild(network, term.left, leader);
    return term_with(&interpreter->terms, term, left, rebuild(network, term.right, leader));
}

void fire_reshaping(Network *network, Step *const *steps, size_t count)
{
    network->moved.count = 0;
    EXTEND(network->moved, network->shape->leaves.count, 0xFF);
    for (size_t k = 0; k < count; k++)
        network->moved.items[steps[k]->leaf] = steps[k]->target;
    network->taking = steps[0]->label;
    TermId term = steps[0]->rule->gate == GATE_EXIT ? TERM_STOPPED : rebuild(network, 0, steps[0]);
    network->taking = NONE;
    add_packed(network, steps[0]->label, pack_term(&network->packing, term));
}
