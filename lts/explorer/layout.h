/* Packs numbers into a state's words. A field that outgrows its bits gets another piece, from bits that have so far
   been zero in every state; so no state is ever repacked. A zeroed layout has no fields. */
#ifndef LTS_LAYOUT_H
#define LTS_LAYOUT_H

#include "lts/explorer/next_state.h"

typedef struct {
    uint32_t mask; /* the piece's bits, in the place that they have in the number */
    uint16_t word;
    uint8_t rotation; /* how far left they are turned in the word */
} Piece;

enum { MAX_PIECES = 7 };

typedef struct {
    uint32_t largest;
    uint32_t piece_count;
    Piece pieces[MAX_PIECES];
} Field;

typedef struct {
    VECTOR(Field) fields;
    size_t bits_used;
} Layout;

/* Adds a field, with room for the numbers up to `largest`. */
void layout_add_field(Layout *layout, uint32_t largest);

/* Makes room for `number` in the field. */
void layout_widen(Layout *layout, size_t index, uint32_t number);

static inline size_t layout_width(const Layout *layout)
{
    return layout->bits_used ? (layout->bits_used + 63) / 64 : 1;
}

static inline uint32_t piece_get(Piece piece, const Word *state)
{
    Word word = state[piece.word];
    return (uint32_t)(word >> piece.rotation | word << (-piece.rotation & 63)) & piece.mask;
}

static inline void piece_flip(Piece piece, Word *state, uint32_t bits)
{
    Word masked = bits & piece.mask;
    state[piece.word] ^= masked << piece.rotation | masked >> (-piece.rotation & 63);
}

static inline uint32_t field_get(const Field *field, const Word *state)
{
    uint32_t number = piece_get(field->pieces[0], state);
    for (uint32_t k = 1; k < field->piece_count; k++)
        number |= piece_get(field->pieces[k], state);
    return number;
}

/* Exclusive or: this sets a field that is zero, and changes `old` to `new` when given old ^ new. */
static inline void field_flip(const Field *field, Word *state, uint32_t bits)
{
    piece_flip(field->pieces[0], state, bits);
    for (uint32_t k = 1; k < field->piece_count; k++)
        piece_flip(field->pieces[k], state, bits);
}

#endif
