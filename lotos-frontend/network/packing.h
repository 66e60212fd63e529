/* Terms as packed states. Field 0 holds the number of the term's shape; the field after it, the number of the first
   leaf's term among all that have stood in that position; and so on.

   A lone sequential process has the shape SHAPE_SOLO. Each of its states is seen just once, so nothing about it is
   worth remembering: field 1 holds its place in the code, and the fields after that the values of its variables. */
#ifndef LOTOS_PACKING_H
#define LOTOS_PACKING_H

#include "lotos-frontend/network/shape.h"
#include "lts/explorer/layout.h"

enum { SHAPE_SOLO = 0 };

/* The terms that have stood in one position. Their numbers are the *local states*. */
typedef struct {
    Numbers terms;
    Map local_of;
} Position;

/* A lone process, but for its variables. The code NONE is `stop`. */
typedef struct {
    Renaming renaming;
    CodeId code;
} Control;

typedef struct {
    Terms *terms;
    Arena arena;
    Layout layout;
    uint32_t first_shape; /* field 0 holds a shape's number exclusive-or this, so that one shape alone takes no bits */
    VECTOR(Position) positions;
    Tuples shape_keys;
    VECTOR(Shape *) shapes;
    VECTOR(Control) controls;
    Map control_of;
} Packing;

/* One thread's way into a packing. */
typedef struct {
    Packing *packing;
    Numbers key, numbers; /* scratch */
    TermId last_term;     /* `[>` leads to the same term again and again; NONE at first */
    VECTOR(Word) state;
} Packer;

void packer_free(Packer *packer);

void packing_init(Packing *packing, Terms *terms);
void packing_free(Packing *packing);

static inline const Field *leaf_field(const Packing *packing, size_t leaf)
{
    return &packing->layout.fields.items[leaf + 1];
}

static inline uint32_t shape_in(const Packing *packing, const Word *state)
{
    return field_get(packing->layout.fields.items, state) ^ packing->first_shape;
}

/* The local state of a term in a position. All three functions may widen the layout. */
uint32_t packing_local(Packing *packing, size_t leaf, TermId term);

/* The state, at the layout's width; good until the next call. */
const Word *pack_term(Packer *packer, TermId term);

/* The same for a lone process, whose variables are by slot. */
const Word *pack_solo(Packer *packer, Control control, const Value *variables);

#endif
