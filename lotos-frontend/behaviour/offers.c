#include "lotos-frontend/behaviour/offers.h"

void offers_init(Offers *offers)
{
    *offers = (Offers){0};
    offers_intern(offers, (const uint32_t[]){NO_SORTS}, 1, NONE);
}

void offers_free(Offers *offers)
{
    tuples_free(&offers->table);
    release(offers->opener.items);
}

OffersId offers_intern(Offers *offers, const uint32_t *items, size_t length, CodeId opener)
{
    OffersId id = tuples_intern(&offers->table, items, length);
    if (id == offers->opener.count) {
        bool open = false;
        for (size_t k = 1; k < length; k++)
            open |= items[k] == NONE;
        PUSH(offers->opener, open ? opener : NONE);
    }
    return id;
}

OffersId offers_of_action(Offers *offers, const Frames *frames, CodeId action, Frame frame)
{
    const Code *code = code_at(frames->program, action);
    const Behaviour *source = code->source;
    if (!code->selects && !frame_satisfies(frames, frame, &source->condition))
        return NONE;
    if (source->offers.count == 0)
        return NO_OFFERS;
    uint32_t items[MAX_OFFERS + 1];
    items[0] = source->profile;
    for (size_t k = 0; k < source->offers.count; k++)
        items[k + 1] =
            source->offers.items[k].value ? frame_evaluate(frames, frame, source->offers.items[k].value) : NONE;
    return offers_intern(offers, items, source->offers.count + 1, action);
}

static OffersId merge(Offers *offers, OffersId a, OffersId b)
{
    const uint32_t *first = tuple_items(&offers->table, a);
    const uint32_t *second = tuple_items(&offers->table, b);
    uint32_t items[MAX_OFFERS + 1];
    /* The first item is the profile, so lists of different lengths part there. */
    for (uint32_t k = 0; k < tuple_length(&offers->table, a); k++) {
        if (first[k] != second[k] && first[k] != NONE && second[k] != NONE)
            return NONE;
        items[k] = first[k] == NONE ? second[k] : first[k];
    }
    return offers_intern(offers, items, tuple_length(&offers->table, a), offers->opener.items[a]);
}

static bool fits_closed(const Offers *offers, OffersId open, OffersId closed)
{
    const uint32_t *pattern = tuple_items(&offers->table, open);
    const uint32_t *values = tuple_items(&offers->table, closed);
    for (uint32_t k = 0; k < tuple_length(&offers->table, open); k++)
        if (pattern[k] != NONE && pattern[k] != values[k])
            return false;
    return true;
}

OffersId offers_meet_open(Offers *offers, OffersId a, OffersId b)
{
    if (!offers_are_open(offers, a))
        return fits_closed(offers, b, a) ? a : NONE;
    if (!offers_are_open(offers, b))
        return fits_closed(offers, a, b) ? b : NONE;
    return merge(offers, a, b);
}
