/* Terms as packed states. Field 0 holds the number of the term's shape; the field after it, the number of the first
   leaf's term among all that have stood in that position; and so on. */
#ifndef LOTOS_PACKING_H
#define LOTOS_PACKING_H

#include "lotos-frontend/network/shape.h"
#include "lts/explorer/layout.h"

/* The terms that have stood in one position. Their numbers are the *local states*. */
typedef struct {
    Numbers terms;
    Map local_of;
} Position;

typedef struct {
    Terms *terms;
    Arena arena;
    Layout layout;
    VECTOR(Position) positions;
    Tuples shape_keys;
    VECTOR(Shape *) shapes;
    Numbers key, leaves; /* scratch */
    TermId last_term;    /* `[>` leads to the same term again and again */
    VECTOR(Word) last_state;
} Packing;

void packing_init(Packing *packing, Terms *terms);
void packing_free(Packing *packing);

static inline const Field *leaf_field(const Packing *packing, size_t leaf)
{
    return &packing->layout.fields.items[leaf + 1];
}

/* The local state of a term in a position. Both functions may widen the layout. */
uint32_t packing_local(Packing *packing, size_t leaf, TermId term);

/* The state, at the layout's width; good until the next call. */
const Word *packing_pack(Packing *packing, TermId term);

#endif
