/* The minimal system of an assembly, by composing and minimising.

   No order is always good: part of a ring, without the rest to hold it back, can have far more states than the whole.
   So each round has an allowance of work. It tries the whole product, and then composes the pairs that fit. */
#ifndef LTS_COMPOSE_H
#define LTS_COMPOSE_H

#include "lts/composition/product.h"

typedef struct {
    /* Hears of all work that was done. False calls the job off. */
    bool (*spend)(void *context, uint64_t work);
    void *context;
    uint64_t max_states; /* of any product */
    bool verbose;
} Effort;

/* If the product is built, it is minimal. No allowance exceeds `most_work`. The assembly is left fit only to be freed.
 */
Product compose(Assembly *assembly, const Effort *effort, uint64_t most_work);

#endif
