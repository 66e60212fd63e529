/* The states from which some maximal run keeps to a predicate: an infinite one (Zeno too), one that delays for ever,
   or one that ends where no step is possible any more. */
#ifndef QUERIES_ALWAYS_H
#define QUERIES_ALWAYS_H

#include "timed/exploration/reach.h"

typedef struct {
    const Board *board;
    Federation *avoided; /* where the predicate does not have the truth */
    Federation *ends;    /* where a run can end without another step */
    Solution solution;
} Always;

Always always_new(const Board *board, const Expression *predicate, bool truth);
void always_free(Always *always);

/* Goes on with such a run from the walker's state, and tells what is not yet told. */
void tell_always(const Always *always, Walker *walker, Teller teller);

#endif
