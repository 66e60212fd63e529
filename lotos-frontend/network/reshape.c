/* The slow way to a successor, for a step that changes the shape: its term is built, and packed anew. */
#include "lotos-frontend/network/expansion.h"

static TermId rebuild(Expansion *expansion, uint32_t at, const Step *leader)
{
    Interpreter *interpreter = &expansion->network->interpreter;
    const Node *nodes = expansion->shape->nodes.items;
    const uint32_t *moved = expansion->moved.items;
    if (nodes[at].leaf != NONE)
        return moved[nodes[at].leaf] != NONE ? moved[nodes[at].leaf] : current_term(expansion, nodes[at].leaf);
    Term term = nodes[at].term;
    if (term.kind == TERM_RENAMED)
        return term_renamed(&interpreter->terms, term.renaming, rebuild(expansion, term.left, leader));
    uint32_t right = nodes[term.right].leaf;
    if (at == leader->rule->ends)
        return start_enabled(expansion->agreement, current_term(expansion, right), leader->offers);
    if (right != NONE && expansion->shape->leaves.items[right].role == LEAF_DISABLING && moved[right] != NONE)
        return moved[right];
    TermId left = rebuild(expansion, term.left, leader);
    return term_with(&interpreter->terms, term, left, rebuild(expansion, term.right, leader));
}

void fire_reshaping(Expansion *expansion, Step *const *steps, size_t count)
{
    expansion->moved.count = 0;
    EXTEND(expansion->moved, expansion->shape->leaves.count, 0xFF);
    for (size_t k = 0; k < count; k++)
        expansion->moved.items[steps[k]->leaf] = steps[k]->target;
    expansion->taking = steps[0]->label;
    TermId term = steps[0]->rule->gate == GATE_EXIT ? TERM_STOPPED : rebuild(expansion, 0, steps[0]);
    expansion->taking = NONE;
    add_packed(expansion, steps[0]->label, pack_term(&expansion->packer, term));
}
