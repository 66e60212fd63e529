/* The values of an action, interned with their sorts. A value is *open* until some partner gives it. */
#ifndef LOTOS_OFFERS_H
#define LOTOS_OFFERS_H

#include "lotos-frontend/behaviour/frames.h"

typedef uint32_t OffersId;
enum { NO_OFFERS = 0 };

typedef struct {
    Tuples table;   /* the profile, and then each value or NONE */
    Numbers opener; /* by offers: the first action that left a value of them open, or NONE if they are closed */

} Offers;

void offers_init(Offers *offers);
void offers_free(Offers *offers);

/* `items` are the profile and the values. `opener` counts only if one of them is open. */
OffersId offers_intern(Offers *offers, const uint32_t *items, size_t length, CodeId opener);

/* What the action offers; NONE if its predicate is false whatever its inputs are. */
OffersId offers_of_action(Offers *offers, const Frames *frames, CodeId action, Frame frame);

OffersId offers_meet_open(Offers *offers, OffersId a, OffersId b);

static inline bool offers_are_open(const Offers *offers, OffersId id)
{
    return offers->opener.items[id] != NONE;
}

/* What two partners offer together: matching, passing, or still open. NONE if they do not fit. */
static inline OffersId offers_meet(Offers *offers, OffersId a, OffersId b)
{
    if (a == b)
        return a;
    return offers_are_open(offers, a) || offers_are_open(offers, b) ? offers_meet_open(offers, a, b) : NONE;
}

static inline uint32_t offers_length(const Offers *offers, OffersId id)
{
    return tuple_length(&offers->table, id) - 1;
}

/* Good until the next new offers. */
static inline const Value *offers_values(const Offers *offers, OffersId id)
{
    return tuple_items(&offers->table, id) + 1;
}

#endif
