#include "lotos-frontend/network/packing.h"

enum { LARGEST_FIRST_GUESS = 256 };

void packing_init(Packing *packing, Terms *terms)
{
    *packing = (Packing){.terms = terms, .last_term = NONE};
    layout_add_field(&packing->layout, 0);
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
    release(packing->key.items);
    release(packing->leaves.items);
    release(packing->last_state.items);
}

/* A good guess at the number of local states spares the field a second piece. */
static void add_position(Packing *packing, TermId first)
{
    Term term = term_at(packing->terms, first);
    if (term.kind == TERM_RENAMED)
        term = term_at(packing->terms, term.left);
    uint32_t guess =
        first == TERM_STOPPED ? 0 : count_control_points(packing->terms->program, term.code, LARGEST_FIRST_GUESS);
    layout_add_field(&packing->layout, guess ? guess - 1 : 0);
    PUSH(packing->positions, (Position){0});
}

uint32_t packing_local(Packing *packing, size_t leaf, TermId term)
{
    Position *position = &packing->positions.items[leaf];
    uint32_t local = map_get(&position->local_of, term);
    if (local == NONE) {
        local = (uint32_t)position->terms.count;
        PUSH(position->terms, term);
        map_put(&position->local_of, term, local);
        layout_widen(&packing->layout, leaf + 1, local);
    }
    return local;
}

static uint32_t shape_of(Packing *packing, TermId term)
{
    packing->key.count = packing->leaves.count = 0;
    shape_describe(packing->terms, term, &packing->key, &packing->leaves);
    uint32_t number = tuples_intern(&packing->shape_keys, packing->key.items, packing->key.count);
    if (number == packing->shapes.count) {
        Shape shape = shape_compile(packing->terms, term, &packing->arena);
        PUSH(packing->shapes, arena_copy(&packing->arena, &shape, sizeof shape));
        layout_widen(&packing->layout, 0, number);
        while (packing->positions.count < packing->leaves.count)
            add_position(packing, packing->leaves.items[packing->positions.count]);
    }
    return number;
}

const Word *packing_pack(Packing *packing, TermId term)
{
    if (term == packing->last_term) {
        EXTEND(packing->last_state, layout_width(&packing->layout), 0);
        return packing->last_state.items;
    }
    uint32_t shape = shape_of(packing, term);
    uint32_t *leaves = packing->leaves.items;
    for (size_t k = 0; k < packing->leaves.count; k++)
        leaves[k] = packing_local(packing, k, leaves[k]);
    packing->last_state.count = 0;
    EXTEND(packing->last_state, layout_width(&packing->layout), 0);
    Word *state = packing->last_state.items;
    field_flip(&packing->layout.fields.items[0], state, shape);
    for (size_t k = 0; k < packing->leaves.count; k++)
        field_flip(leaf_field(packing, k), state, leaves[k]);
    packing->last_term = term;
    return state;
}
