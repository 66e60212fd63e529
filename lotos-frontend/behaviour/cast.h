/* Who takes part in a move: an interned tree that follows the term's parallel operators down to the actions. */
#ifndef LOTOS_CAST_H
#define LOTOS_CAST_H

#include "lotos-frontend/code/program.h"

typedef uint32_t CastId;
enum { NOBODY = 0 };

/* An action, with nobody on either side; or a parallel operator or [>, with who acts in each of its operands. */
typedef struct {
    CodeId code;
    CastId left, right;
} Cast;

/* With no table, nobody is tracked. */
static inline CastId cast_of(Tuples *casts, CodeId code, CastId left, CastId right)
{
    return casts ? TUPLE(casts, code, left, right) + 1 : NOBODY;
}

static inline Cast cast_at(const Tuples *casts, CastId id)
{
    const uint32_t *items = tuple_items(casts, id - 1);
    return (Cast){items[0], items[1], items[2]};
}

#endif
