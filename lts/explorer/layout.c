#include "lts/explorer/layout.h"

#include "support/base/failure.h"
#include "support/base/speculation.h"

enum { WORD_BITS = 64, NUMBER_BITS = 32 };

static unsigned bits_of(uint32_t number)
{
    return number ? NUMBER_BITS - (unsigned)__builtin_clz(number) : 0;
}

static void add_piece(Layout *layout, Field *field, unsigned total_bits)
{
    unsigned had = bits_of(field->largest);
    size_t at = layout->bits_used;
    if (at % WORD_BITS + (total_bits - had) > WORD_BITS)
        at += WORD_BITS - at % WORD_BITS;
    if (at / WORD_BITS > UINT16_MAX)
        fail(STATUS_UNKNOWN, "a state is larger than the limit of 512 KB");
    uint32_t largest = (uint32_t)(((uint64_t)1 << total_bits) - 1);
    field->pieces[field->piece_count++] =
        (Piece){largest ^ field->largest, (uint16_t)(at / WORD_BITS), (uint8_t)((at - had) % WORD_BITS)};
    field->largest = largest;
    layout->bits_used = at + (total_bits - had);
}

void layout_add_field(Layout *layout, uint32_t largest)
{
    PUSH(layout->fields, (Field){0});
    if (largest > 0)
        add_piece(layout, &LAST(layout->fields), bits_of(largest));
}

void layout_widen(Layout *layout, size_t index, uint32_t number)
{
    /* Each piece costs time in every state, so a field that keeps growing takes ever larger steps. */
    static const unsigned steps[MAX_PIECES] = {2, 2, 3, 3, 4, 6, NUMBER_BITS};
    Field *field = &layout->fields.items[index];
    if (number <= field->largest)
        return;
    stop_speculating();
    unsigned bits = bits_of(field->largest) + steps[field->piece_count];
    if (bits < bits_of(number))
        bits = bits_of(number);
    add_piece(layout, field, bits < NUMBER_BITS ? bits : NUMBER_BITS);
}
