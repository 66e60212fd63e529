#include "lotos-frontend/network/network.h"

#include "lotos-frontend/behaviour/moves.h"
#include "lotos-frontend/network/packing.h"
#include "support/base/text.h"

#include <string.h>

typedef enum {
    STEP_UNLINKED, /* never yet taken, so its target has no local state */
    STEP_PATCHES,  /* it flips bits of one word */
    STEP_FLIPS,    /* it flips bits of several */
    STEP_RESHAPES,
} StepKind;

/* A component's move, made ready for one leaf of one shape. */
typedef struct {
    Word patch; /* for STEP_FLIPS, the change to the local state */
    const Need *needs;
    Gate gate;
    LabelId label;
    uint16_t word;
    uint8_t kind;
    uint32_t leaf;
    TermId target;
    uint32_t ends;
} Step;

/* A local state's steps: first those that lead, then those that can only be partners. */
typedef struct {
    Step *steps;
    uint32_t leading, count;
    uint64_t partner_gates; /* a bit for each, modulo 64 */
} Row;

typedef VECTOR(Row) Rows;

/* What is still needed once the need at hand is met. */
typedef struct Agenda {
    const Need *needs;
    const struct Agenda *outer;
} Agenda;

struct Network {
    Program *program;
    Labels *labels;
    Terms terms;
    Starter starter;
    Mover *mover;
    Packing packing;
    Arena arena;
    VECTOR(Rows *) rows; /* by shape, leaf and local state */

    /* The state being expanded. */
    Successors *out;
    const Shape *shape;
    VECTOR(Word) source;
    Numbers locals;
    VECTOR(const Row *) current;
    VECTOR(Step *) chosen;
    Numbers moved; /* by leaf, while a term is rebuilt: its new term, or NONE */
};

static LabelId label_of(Network *network, Gate gate)
{
    const Program *program = network->program;
    if (gate == GATE_INTERNAL)
        return LABEL_INTERNAL;
    if (!gate_is_visible(gate)) {
        const char *name = program->hidden_names.texts.items[gate - GATE_INTERNAL - 1];
        return labels_intern_hidden(network->labels, name, strlen(name));
    }
    if (gate == GATE_EXIT)
        return labels_intern(network->labels, "exit", 4);
    Span name = program->root->gates.items[gate - 1].name.span;
    bool tau = name.length == 3 && memcmp(span_text(name), "tau", 3) == 0;
    return labels_intern(network->labels, tau ? "TAU" : span_text(name), name.length);
}

static void keep_up_with_layout(Network *network)
{
    size_t width = layout_width(&network->packing.layout);
    EXTEND(network->source, width, 0);
    successors_widen(network->out, width);
}

static void add_term(Network *network, LabelId label, TermId term)
{
    const Word *state = packing_pack(&network->packing, term);
    keep_up_with_layout(network);
    memcpy(successors_add(network->out, label), state, network->out->width * sizeof(Word));
}

static TermId current_term(const Network *network, size_t leaf)
{
    return network->packing.positions.items[leaf].terms.items[network->locals.items[leaf]];
}

static void make_row(Network *network, uint32_t leaf, Row *row)
{
    static Step no_steps;
    const Shape *shape = network->shape;
    Moves moves = shape->leaves.items[leaf].role == LEAF_WAITING
                      ? (Moves){0}
                      : moves_of(network->mover, current_term(network, leaf));
    Row made = {.steps = moves.count ? ARENA_ARRAY(&network->arena, Step, moves.count) : &no_steps,
                .count = (uint32_t)moves.count};
    FOR_EACH(const Move, move, moves)
        made.leading += !gate_is_visible(move->gate) || shape_rule(shape, leaf, move->gate);
    Step *leader = made.steps;
    Step *partner = made.steps + made.leading;
    FOR_EACH(const Move, move, moves) {
        Step step = {.gate = move->gate, .leaf = leaf, .target = move->target, .ends = NONE};
        const Rule *rule =
            gate_is_visible(move->gate) ? shape_rule(shape, leaf, move->gate) : &(Rule){move->gate, NULL, NONE};
        if (rule) {
            step.needs = rule->needs;
            step.ends = rule->ends;
            step.label = label_of(network, rule->gate);
            *leader++ = step;
        } else {
            made.partner_gates |= (uint64_t)1 << (move->gate % 64);
            *partner++ = step;
        }
    }
    *row = made;
}

static void link_step(Network *network, Step *step)
{
    Leaf leaf = network->shape->leaves.items[step->leaf];
    if (step->gate == GATE_EXIT || leaf.role == LEAF_DISABLING ||
        term_is_open(&network->terms, step->target, leaf.asked)) {
        step->kind = STEP_RESHAPES;
        return;
    }
    uint32_t change = packing_local(&network->packing, step->leaf, step->target) ^ network->locals.items[step->leaf];
    keep_up_with_layout(network);
    const Field *field = leaf_field(&network->packing, step->leaf);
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

static TermId rebuild(Network *network, uint32_t at, uint32_t ended)
{
    const Node *nodes = network->shape->nodes.items;
    const Node *node = &nodes[at];
    if (node->leaf != NONE)
        return network->moved.items[node->leaf] != NONE ? network->moved.items[node->leaf]
                                                        : current_term(network, node->leaf);
    Term term = node->term;
    if (term.kind == TERM_RENAMED)
        return term_renamed(&network->terms, term.renaming, rebuild(network, term.left, ended));
    uint32_t right = nodes[term.right].leaf;
    if (at == ended)
        return start_closure(&network->starter, current_term(network, right));
    if (right != NONE && network->shape->leaves.items[right].role == LEAF_DISABLING &&
        network->moved.items[right] != NONE)
        return network->moved.items[right];
    TermId left = rebuild(network, term.left, ended);
    return term_with(&network->terms, term, left, rebuild(network, term.right, ended));
}

static void fire_reshaping(Network *network, size_t count)
{
    Step *const *chosen = network->chosen.items;
    network->moved.count = 0;
    EXTEND(network->moved, network->shape->leaves.count, 0xFF);
    for (size_t k = 0; k < count; k++)
        network->moved.items[chosen[k]->leaf] = chosen[k]->target;
    bool terminates = chosen[0]->ends != NONE && !label_is_internal(network->labels, chosen[0]->label);
    add_term(network, chosen[0]->label, terminates ? TERM_STOPPED : rebuild(network, 0, chosen[0]->ends));
}

static inline Word *copy_source(Network *network, LabelId label)
{
    Word *state = successors_add(network->out, label);
    state[0] = network->source.items[0];
    for (size_t k = 1; k < network->out->width; k++)
        state[k] = network->source.items[k];
    return state;
}

/* The chosen steps happen together. */
static void fire(Network *network, size_t count)
{
    Step *const *chosen = network->chosen.items;
    for (size_t k = 0; k < count; k++) {
        if (chosen[k]->kind == STEP_UNLINKED)
            link_step(network, chosen[k]);
        if (chosen[k]->kind == STEP_RESHAPES) {
            fire_reshaping(network, count);
            return;
        }
    }
    Word *state = copy_source(network, chosen[0]->label);
    for (size_t k = 0; k < count; k++) {
        if (chosen[k]->kind == STEP_PATCHES)
            state[chosen[k]->word] ^= chosen[k]->patch;
        else
            field_flip(leaf_field(&network->packing, chosen[k]->leaf), state, (uint32_t)chosen[k]->patch);
    }
}

static inline bool may_offer(const Row *row, Gate gate)
{
    return row->partner_gates >> (gate % 64) & 1;
}

/* Fires every combination of partners that meets the needs. `count` steps are chosen already. */
static void gather(Network *network, const Need *need, const Agenda *outer, size_t count)
{
    for (; !need && outer; outer = outer->outer)
        need = outer->needs;
    if (!need) {
        fire(network, count);
        return;
    }
    Agenda rest = {need->next, outer};
    for (const Party *party = need->parties; party < need->parties + need->count; party++) {
        const Row *row = network->current.items[party->leaf];
        if (!may_offer(row, party->gate))
            continue;
        for (Step *step = row->steps + row->leading; step < row->steps + row->count; step++)
            if (step->gate == party->gate) {
                network->chosen.items[count] = step;
                gather(network, party->needs, &rest, count + 1);
            }
    }
}

/* A step alone and a rendezvous of two are nearly all that happens, and take no detour. */
static inline void lead(Network *network, Step *step)
{
    const Need *need = step->needs;
    if (!need && step->kind == STEP_PATCHES) {
        copy_source(network, step->label)[step->word] ^= step->patch;
        return;
    }
    network->chosen.items[0] = step;
    if (!need || need->next || need->count > 1 || need->parties->needs) {
        gather(network, need, NULL, 1);
        return;
    }
    Gate gate = need->parties->gate;
    const Row *row = network->current.items[need->parties->leaf];
    if (!may_offer(row, gate))
        return;
    for (Step *partner = row->steps + row->leading; partner < row->steps + row->count; partner++) {
        if (partner->gate != gate)
            continue;
        if (step->kind == STEP_PATCHES && partner->kind == STEP_PATCHES) {
            Word *state = copy_source(network, step->label);
            state[step->word] ^= step->patch;
            state[partner->word] ^= partner->patch;
        } else {
            network->chosen.items[1] = partner;
            fire(network, 2);
        }
    }
}

static void meet_new_shapes(Network *network)
{
    while (network->rows.count < network->packing.shapes.count) {
        size_t leaves = network->packing.shapes.items[network->rows.count]->leaves.count;
        PUSH(network->rows, ARENA_ARRAY(&network->arena, Rows, leaves));
        RESERVE(network->locals, leaves);
        RESERVE(network->current, leaves);
        RESERVE(network->chosen, leaves);
    }
}

static void unpack(Network *network, const Word *state, size_t width)
{
    Word *source = network->source.items;
    for (size_t k = 0; k < network->source.count; k++)
        source[k] = k < width ? state[k] : 0;
    const Field *fields = network->packing.layout.fields.items;
    uint32_t shape = field_get(fields, source);
    if (shape >= network->rows.count)
        meet_new_shapes(network);
    network->shape = network->packing.shapes.items[shape];
    Rows *rows = network->rows.items[shape];
    for (uint32_t leaf = 0; leaf < network->shape->leaves.count; leaf++) {
        uint32_t local = field_get(&fields[leaf + 1], source);
        network->locals.items[leaf] = local;
        EXTEND(rows[leaf], (size_t)local + 1, 0);
        Row *row = &rows[leaf].items[local];
        if (!row->steps)
            make_row(network, leaf, row);
        network->current.items[leaf] = row;
    }
}

static void expand(void *model, const Word *state, size_t width, Successors *out)
{
    Network *network = model;
    network->out = out;
    unpack(network, state, width);
    size_t leaves = network->shape->leaves.count;
    for (size_t leaf = 0; leaf < leaves; leaf++) {
        const Row *row = network->current.items[leaf];
        for (Step *step = row->steps, *end = step + row->leading; step < end; step++)
            lead(network, step);
    }
}

static void initial(void *model, Successors *out)
{
    Network *network = model;
    network->out = out;
    add_term(network, LABEL_INTERNAL, start_code(&network->starter, network->program->root->body->code));
}

Network *network_new(Program *program, Labels *labels)
{
    Network *network = NEW(Network);
    network->program = program;
    network->labels = labels;
    terms_init(&network->terms, program);
    starter_init(&network->starter, &network->terms);
    network->mover = mover_new(&network->starter);
    packing_init(&network->packing, &network->terms);
    return network;
}

void network_free(Network *network)
{
    for (size_t shape = 0; shape < network->rows.count; shape++)
        for (size_t leaf = 0; leaf < network->packing.shapes.items[shape]->leaves.count; leaf++)
            release(network->rows.items[shape][leaf].items);
    release(network->rows.items);
    release(network->source.items);
    release(network->locals.items);
    release(network->current.items);
    release(network->chosen.items);
    release(network->moved.items);
    arena_free(&network->arena);
    packing_free(&network->packing);
    mover_free(network->mover);
    starter_free(&network->starter);
    terms_free(&network->terms);
    release(network);
}

NextState network_language(Network *network)
{
    return (NextState){network, initial, expand};
}
