/* The values that can pass over each wire, if every leaf could make at any time any offer that it ever makes.

   This is what makes an input finite in a leaf that is explored alone: it takes just the values that some partner
   gives. Each wire joins its sockets' bids from left to right, and a new bid is joined only with what is there. */
#ifndef LOTOS_MARKET_H
#define LOTOS_MARKET_H

#include "lotos-frontend/compositional/probe.h"
#include "lotos-frontend/compositional/wiring.h"

typedef struct {
    Numbers all, open; /* bids */
} Bag;

typedef struct {
    uint32_t wire;
    OffersId offers;
} Sale;

typedef struct {
    Probe *probe;
    const Wiring *wiring;
    /* By wire: whether it makes up the values that all partners leave open. Most wires could only in this
       approximation, so none does until the whole is seen to need it. */
    const bool *generates;

    VECTOR(Sale) sales; /* closed, in the order of their discovery */
    bool *has_open_end; /* by wire: all its partners may leave a value open */
    bool failed;        /* values could not be made up */

    Tuples bids; /* offers; and if they are open, the pending terms whose predicates restrict them */
    Bag *bags;   /* by socket; then, for each wire, what its first one, two, ... sockets can offer together */
    uint32_t *first_bag;
    size_t bag_count;
    Map in_bag, sold, made_up;
    Numbers queue, scratch;
} Market;

Market market_open(Probe *probe, const Wiring *wiring, const bool *generates);
void market_close(Market *market);

/* Adds the sales that follow from a move at a socket, until the probe's work passes `most_work`. */
void market_bid(Market *market, uint32_t socket, const Move *move, uint64_t most_work);

/* Whether partners that all leave a value open take every sale of their wire that fits them. If not, because some
   other state gives a value that is out of their range, a sale does not say which states can make it. */
bool market_is_exact(Market *market, uint64_t most_work);

#endif
