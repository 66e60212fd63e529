/* The values that an input or a `choice` ranges over when nothing gives it one. An infinite sort is never cut silently.
 */
#ifndef LOTOS_DOMAINS_H
#define LOTOS_DOMAINS_H

#include "lotos-frontend/data/rewriter/machine.h"

/* What is known of a value before it is chosen: for a number, an interval; for any other, perhaps the value. */
typedef struct {
    Number low, high;
    Value only; /* or NONE */
} Limits;

#define UNLIMITED ((Number)1 << 100)
#define NO_LIMITS ((Limits){-UNLIMITED, UNLIMITED, NONE})
#define NO_VALUES ((Limits){UNLIMITED, -UNLIMITED, NONE})

typedef struct {
    SortId sort;
    Number first;
    size_t count;
    const Value *values; /* null for the numbers from `first` on, or for the one other value that `first` is */
} Domain;

typedef struct Domains Domains;

Domains *domains_new(Rewriter *rewriter);
void domains_free(Domains *domains);

/* After a job that used them was abandoned. */
void domains_reset(Domains *domains);

/* Takes the argument of --range, such as "Nat=0..3". */
void domains_set_range(Domains *domains, const char *text);

/* All values of the sort that are within the limits, and perhaps others. `asker` is the place for messages. */
Domain domain_of(Domains *domains, SortId sort, Limits limits, Span asker);

Value domain_value(Domains *domains, const Domain *domain, size_t index);

#endif
