#include "lotos-frontend/network/packing.h"

#include "support/base/speculation.h"

enum { LARGEST_FIRST_GUESS = 256, GUESS_FOR_VALUES = 16 };

void packing_init(Packing *packing, Terms *terms)
{
    *packing = (Packing){.terms = terms, .first_shape = NONE};
    layout_add_field(&packing->layout, 0);
    tuples_intern(&packing->shape_keys, NULL, 0);
    PUSH(packing->shapes, ARENA_NEW(&packing->arena, Shape));
}

void packing_free(Packing *packing)
{
    FOR_EACH(Position, position, packing->positions) {
        release(position->terms.items);
        map_free(&position->local_of);
    }
    FOR_EACH(Shape *, shape, packing->shapes)
        map_free(&(*shape)->rule_of);
    arena_free(&packing->arena);
    release(packing->layout.fields.items);
    release(packing->positions.items);
    tuples_free(&packing->shape_keys);
    release(packing->shapes.items);
    release(packing->controls.items);
    map_free(&packing->control_of);
}

void packer_free(Packer *packer)
{
    release(packer->key.items);
    release(packer->numbers.items);
    release(packer->state.items);
}

static inline bool has_room(const Packing *packing, size_t leaf, uint32_t number)
{
    return leaf + 1 < packing->layout.fields.count && number <= leaf_field(packing, leaf)->largest;
}

/* Values keep growing, and a field in few pieces is quicker to pack. */
static uint32_t generous_room_for(Value value)
{
    return value < 1U << 3    ? (1U << 3) - 1
           : value < 1U << 10 ? (1U << 10) - 1
           : value < 1U << 20 ? (1U << 20) - 1
                              : UINT32_MAX;
}

/* Makes room for a number in the field after that of the shape, or in a later one. */
static inline void make_room(Packing *packing, size_t leaf, uint32_t number)
{
    if (has_room(packing, leaf, number))
        return;
    stop_speculating();
    if (leaf + 1 == packing->layout.fields.count)
        layout_add_field(&packing->layout, number);
    layout_widen(&packing->layout, leaf + 1, number);
}

/* A good guess at the number of local states spares the field a second piece. */
static void add_position(Packing *packing, TermId first)
{
    const Program *program = packing->terms->program;
    Term term = term_at(packing->terms, first);
    if (term.kind == TERM_RENAMED)
        term = term_at(packing->terms, term.left);
    uint32_t guess = first == TERM_STOPPED ? 0 : count_control_points(program, term.code, LARGEST_FIRST_GUESS);
    if (guess > 0 && code_at(program, term.code)->frame_size > 0)
        guess *= GUESS_FOR_VALUES;
    make_room(packing, packing->positions.count, guess ? guess - 1 : 0);
    PUSH(packing->positions, (Position){0});
}

uint32_t packing_local(Packing *packing, size_t leaf, TermId term)
{
    Position *position = &packing->positions.items[leaf];
    uint32_t local = map_get(&position->local_of, term);
    if (local == NONE) {
        stop_speculating();
        local = (uint32_t)position->terms.count;
        PUSH(position->terms, term);
        map_put(&position->local_of, term, local);
        make_room(packing, leaf, local);
    }
    return local;
}

/* Of the scratch numbers, for which there is room. */
static const Word *pack_numbers(Packer *packer, uint32_t shape)
{
    Packing *packing = packer->packing;
    if (packing->first_shape == NONE)
        packing->first_shape = shape;
    if ((shape ^ packing->first_shape) > packing->layout.fields.items[0].largest)
        layout_widen(&packing->layout, 0, shape ^ packing->first_shape);
    size_t width = layout_width(&packing->layout);
    RESERVE(packer->state, width);
    packer->state.count = width;
    Word *state = packer->state.items;
    state[0] = 0;
    for (size_t k = 1; k < width; k++)
        ((volatile Word *)state)[k] = 0;
    field_flip(&packing->layout.fields.items[0], state, shape ^ packing->first_shape);
    for (size_t k = 0; k < packer->numbers.count; k++)
        field_flip(leaf_field(packing, k), state, packer->numbers.items[k]);
    return state;
}

/* The variables' values are in the scratch numbers, after one free place. */
static const Word *pack_control(Packer *packer, Control control)
{
    Packing *packing = packer->packing;
    uint32_t number = map_get(&packing->control_of, pair_key(control.renaming, control.code));
    if (number == NONE) {
        stop_speculating();
        number = (uint32_t)packing->controls.count;
        PUSH(packing->controls, control);
        map_put(&packing->control_of, pair_key(control.renaming, control.code), number);
    }
    packer->numbers.items[0] = number;
    make_room(packing, 0, number);
    for (size_t k = 1; k < packer->numbers.count; k++)
        if (!has_room(packing, k, packer->numbers.items[k]))
            make_room(packing, k, generous_room_for(packer->numbers.items[k]));
    packer->last_term = NONE;
    return pack_numbers(packer, SHAPE_SOLO);
}

static VariableSet live_at(const Packing *packing, CodeId code)
{
    return code == NONE ? NO_VARIABLES : code_at(packing->terms->program, code)->live;
}

static Value *room_for_values(Packer *packer, size_t count)
{
    RESERVE(packer->numbers, count + 1);
    packer->numbers.count = count + 1;
    return packer->numbers.items + 1;
}

const Word *pack_solo(Packer *packer, Control control, const Value *variables)
{
    Packing *packing = packer->packing;
    const Tuples *sets = &packing->terms->program->variable_sets;
    VariableSet live = live_at(packing, control.code);
    Value *values = room_for_values(packer, tuple_length(sets, live));
    for (uint32_t k = 0; k < tuple_length(sets, live); k++)
        values[k] = variables[tuple_items(sets, live)[k]];
    return pack_control(packer, control);
}

static const Word *pack_closure(Packer *packer, Renaming renaming, TermId closure)
{
    Packing *packing = packer->packing;
    CodeId code = term_at(packing->terms, closure).code;
    size_t count = tuple_length(&packing->terms->program->variable_sets, live_at(packing, code));
    Value *values = room_for_values(packer, count);
    for (size_t k = 0; k < count; k++)
        values[k] = term_values(packing->terms, closure)[k];
    return pack_control(packer, (Control){renaming, code});
}

static const Word *pack_network(Packer *packer, TermId term)
{
    Packing *packing = packer->packing;
    packer->key.count = packer->numbers.count = 0;
    packer->last_term = NONE;
    shape_describe(packing->terms, term, &packer->key, &packer->numbers);
    uint32_t *leaves = packer->numbers.items;
    uint32_t number = tuples_intern(&packing->shape_keys, packer->key.items, packer->key.count);
    if (number == packing->shapes.count) {
        Shape shape = shape_compile(packing->terms, term, &packing->arena);
        PUSH(packing->shapes, arena_copy(&packing->arena, &shape, sizeof shape));
        while (packing->positions.count < packer->numbers.count)
            add_position(packing, leaves[packing->positions.count]);
    }
    for (size_t k = 0; k < packer->numbers.count; k++)
        leaves[k] = packing_local(packing, k, leaves[k]);
    const Word *state = pack_numbers(packer, number);
    packer->last_term = term;
    return state;
}

const Word *pack_term(Packer *packer, TermId term)
{
    Packing *packing = packer->packing;
    if (term == packer->last_term) {
        EXTEND(packer->state, layout_width(&packing->layout), 0);
        return packer->state.items;
    }
    Term outer = term_at(packing->terms, term);
    TermId inner = outer.kind == TERM_RENAMED ? outer.left : term;
    if (term_at(packing->terms, inner).kind == TERM_CLOSURE)
        return pack_closure(packer, inner == term ? SAME_GATES : outer.renaming, inner);
    return pack_network(packer, term);
}
