/* What the parts of a network share: its tables, and for each thread the state that it is expanding. */
#ifndef LOTOS_EXPANSION_H
#define LOTOS_EXPANSION_H

#include "lotos-frontend/behaviour/interpreter.h"
#include "lotos-frontend/network/network.h"
#include "lotos-frontend/network/packing.h"

typedef enum {
    STEP_PATCHES, /* it flips bits of one word */
    STEP_FLIPS,   /* it flips bits of several */
    STEP_RESHAPES,
    STEP_UNLINKED, /* never yet taken, so its target may be pending, and has no local state */
    STEP_OPEN,     /* it is taken only as a copy with closed offers */
} StepKind;

/* A component's move, made ready for one leaf of one shape. */
typedef struct {
    Word patch;       /* for STEP_FLIPS, the change to the local state */
    const Rule *rule; /* null if it can only be a partner */
    Gate gate;
    OffersId offers;
    LabelId label;
    TermId target;
    uint32_t number;   /* of an open step */
    Value first_value; /* of its offers, or NONE: most steps that do not fit differ here */
    uint16_t leaf, word;
    uint8_t kind;
} Step;

/* A local state's steps: first those that lead, then those that can only be partners. */
typedef struct {
    Step *steps;
    uint32_t leading, count;
    uint64_t partner_gates; /* a bit for each, modulo 64 */
} Row;

typedef VECTOR(Row) Rows;

typedef struct {
    Network *network;
    Agreement *agreement;
    Packer packer;
    bool busy;      /* still set if the last expansion was given up */
    LabelId taking; /* the step whose continuation is being evaluated, or NONE */
    Successors *out;
    const Shape *shape;
    VECTOR(Word) source;
    Numbers locals;
    VECTOR(const Row *) current;
    VECTOR(Step *) chosen, taken;
    Numbers moved; /* by leaf, while a term is rebuilt: its new term, or NONE */
    Numbers closed, scratch;
} Expansion;

struct Network {
    Interpreter interpreter;
    Packing packing;
    Arena arena;
    VECTOR(Rows *) rows; /* by shape, leaf and local state */
    VECTOR(Step) made;   /* scratch */
    uint32_t open_steps;
    Map copy_of;           /* by an open step's number and closed offers: an index of `copies` */
    VECTOR(Step *) copies; /* the first is null, for offers that the step refuses */
    Tuples meetings;       /* of open steps that leave a value open together */
    VECTOR(Numbers) meeting_offers;
    VECTOR(Expansion *) expansions; /* the first is the interpreter's own */
};

void widen_expansion(Expansion *expansion);

static inline void keep_up_with_layout(Expansion *expansion)
{
    size_t width = layout_width(&expansion->network->packing.layout);
    if (width > expansion->source.count || width > expansion->out->width)
        widen_expansion(expansion);
}

static inline Word *add_state(Expansion *expansion, LabelId label, const Word *state)
{
    Word *copy = successors_add(expansion->out, label);
    copy[0] = state[0];
    for (size_t k = 1; k < expansion->out->width; k++)
        copy[k] = state[k];
    return copy;
}

/* A state from the packer. */
static inline void add_packed(Expansion *expansion, LabelId label, const Word *state)
{
    keep_up_with_layout(expansion);
    add_state(expansion, label, state);
}

static inline TermId current_term(const Expansion *expansion, size_t leaf)
{
    return expansion->network->packing.positions.items[leaf].terms.items[expansion->locals.items[leaf]];
}

/* Remembers the steps of the leaf's current local state. */
const Row *make_row(Expansion *expansion, Rows *rows, uint32_t leaf);

/* An open step's copy for these closed offers; null if its predicate refuses them. */
Step *make_copy(Expansion *expansion, const Step *step, OffersId offers);

static inline Step *copy_for(Expansion *expansion, const Step *step, OffersId offers)
{
    uint32_t copy = map_get(&expansion->network->copy_of, pair_key(step->number, offers));
    return copy != NONE ? expansion->network->copies.items[copy] : make_copy(expansion, step, offers);
}

/* The closed offers on which the chosen steps, all open, agree. */
Numbers offers_agreed(Expansion *expansion, size_t count, OffersId offers);

/* For a step that is about to be taken for the first time. */
void link_step(Expansion *expansion, Step *step, Step *leader);

/* Adds the successor in which the steps, one of which reshapes, are taken together. */
void fire_reshaping(Expansion *expansion, Step *const *steps, size_t count);

/* Adds the successors of the source, which is a lone process or a network. */
void expand_solo(Expansion *expansion);
void expand_components(Expansion *expansion, uint32_t shape);

#endif
