#include "lotos-frontend/compositional/market.h"

Market market_open(Probe *probe, const Wiring *wiring, const bool *generates)
{
    Market market = {.probe = probe, .wiring = wiring, .generates = generates, .bag_count = wiring->sockets.count};
    market.has_open_end = NEW_ARRAY(bool, wiring->wires.count);
    market.first_bag = NEW_ARRAY(uint32_t, wiring->wires.count);
    for (uint32_t wire = 0; wire < wiring->wires.count; wire++) {
        market.first_bag[wire] = (uint32_t)market.bag_count;
        market.bag_count += wire_sockets(wiring, wire).count;
    }
    market.bags = NEW_ARRAY(Bag, market.bag_count);
    return market;
}

void market_close(Market *market)
{
    for (size_t bag = 0; bag < market->bag_count; bag++) {
        release(market->bags[bag].all.items);
        release(market->bags[bag].open.items);
    }
    void *owned[] = {market->bags,        market->first_bag,   market->has_open_end,
                     market->sales.items, market->queue.items, market->scratch.items};
    for (size_t k = 0; k < COUNT_OF(owned); k++)
        release(owned[k]);
    tuples_free(&market->bids);
    map_free(&market->in_bag);
    map_free(&market->sold);
    map_free(&market->made_up);
}

static OffersId offers_of(const Market *market, uint32_t bid)
{
    return tuple_items(&market->bids, bid)[0];
}

static Arcs pending_of(const Market *market, uint32_t bid)
{
    return (Arcs){tuple_items(&market->bids, bid) + 1, tuple_length(&market->bids, bid) - 1};
}

static bool is_open(const Market *market, OffersId offers)
{
    return offers_are_open(&market->probe->interpreter.offers, offers);
}

static bool add_to_bag(Market *market, uint32_t bag, uint32_t bid)
{
    if (!map_add(&market->in_bag, pair_key(bag, bid)))
        return false;
    PUSH(market->bags[bag].all, bid);
    if (is_open(market, offers_of(market, bid)))
        PUSH(market->bags[bag].open, bid);
    return true;
}

/* NONE if they do not fit. */
static uint32_t meet_bids(Market *market, uint32_t a, uint32_t b)
{
    OffersId met = offers_meet(&market->probe->interpreter.offers, offers_of(market, a), offers_of(market, b));
    if (met == NONE)
        return NONE;
    market->scratch.count = 0;
    PUSH(market->scratch, met);
    if (is_open(market, met)) {
        numbers_append(&market->scratch, pending_of(market, a).items, pending_of(market, a).count);
        numbers_append(&market->scratch, pending_of(market, b).items, pending_of(market, b).count);
    }
    return tuples_intern(&market->bids, market->scratch.items, market->scratch.count);
}

/* The wire's sockets up to `place` can make the bid together. */
static void enqueue(Market *market, uint32_t wire, uint32_t place, uint32_t bid)
{
    numbers_append(&market->queue, (const uint32_t[]){wire, place, bid}, 3);
}

static void join_with_bag(Market *market, uint32_t wire, uint32_t place, uint32_t bid, uint32_t bag)
{
    bool open = is_open(market, offers_of(market, bid));
    if (!open && map_get(&market->in_bag, pair_key(bag, bid)) != NONE) {
        enqueue(market, wire, place, bid);
        return;
    }
    const Numbers *others = open ? &market->bags[bag].all : &market->bags[bag].open;
    FOR_EACH(const uint32_t, other, *others) {
        uint32_t met = meet_bids(market, bid, *other);
        market->probe->work++;
        if (met != NONE)
            enqueue(market, wire, place, met);
        if (met != NONE && !open)
            break;
    }
}

static void sell(Market *market, uint32_t wire, OffersId offers)
{
    if (map_add(&market->sold, pair_key(wire, offers)))
        PUSH(market->sales, (Sale){wire, offers});
}

static void conclude(Market *market, uint32_t wire, uint32_t bid)
{
    if (!is_open(market, offers_of(market, bid))) {
        sell(market, wire, offers_of(market, bid));
        return;
    }
    market->has_open_end[wire] = true;
    if (!market->generates[wire])
        return;
    if (!probe_agree(market->probe, pending_of(market, bid), offers_of(market, bid))) {
        market->failed = true;
        return;
    }
    FOR_EACH(const OffersId, closed, market->probe->closed) {
        sell(market, wire, *closed);
        map_add(&market->made_up, pair_key(bid, *closed));
    }
}

static void work_off_queue(Market *market, uint64_t most_work)
{
    while (market->queue.count > 0 && market->probe->work <= most_work) {
        uint32_t bid = POP(market->queue);
        uint32_t place = POP(market->queue);
        uint32_t wire = POP(market->queue);
        Arcs sockets = wire_sockets(market->wiring, wire);
        if (!add_to_bag(market, market->first_bag[wire] + place, bid))
            continue;
        market->probe->work++;
        if (place + 1 == sockets.count)
            conclude(market, wire, bid);
        else
            join_with_bag(market, wire, place + 1, bid, sockets.items[place + 1]);
    }
}

void market_bid(Market *market, uint32_t socket, const Move *move, uint64_t most_work)
{
    bool restricted = is_open(market, move->offers) && probe_is_selective(market->probe, move->target);
    uint32_t bid = restricted ? TUPLE(&market->bids, move->offers, move->target) : TUPLE(&market->bids, move->offers);
    if (!add_to_bag(market, socket, bid))
        return;
    Arcs wires = digraph_arcs(&market->wiring->wires_at, socket);
    FOR_EACH(const uint32_t, wire, wires) {
        Arcs sockets = wire_sockets(market->wiring, *wire);
        uint32_t place = numbers_find(sockets.items, sockets.count, socket);
        if (place == 0)
            enqueue(market, *wire, 0, bid);
        else
            join_with_bag(market, *wire, place, bid, market->first_bag[*wire] + place - 1);
    }
    work_off_queue(market, most_work);
}

static bool takes_just_what_it_makes_up(Market *market, uint32_t bid, OffersId offers)
{
    market->probe->work++;
    if (map_get(&market->made_up, pair_key(bid, offers)) != NONE ||
        offers_meet(&market->probe->interpreter.offers, offers_of(market, bid), offers) == NONE)
        return true;
    return probe_agree(market->probe, pending_of(market, bid), offers) && market->probe->closed.count == 0;
}

bool market_is_exact(Market *market, uint64_t most_work)
{
    FOR_EACH(const Sale, sale, market->sales) {
        if (!market->generates[sale->wire])
            continue;
        const Bag *ends =
            &market->bags[market->first_bag[sale->wire] + wire_sockets(market->wiring, sale->wire).count - 1];
        FOR_EACH(const uint32_t, bid, ends->open)
            if (market->probe->work > most_work || !takes_just_what_it_makes_up(market, *bid, sale->offers))
                return false;
    }
    return !market->failed;
}
