/* The peer of tpncheck in the benchmark: counts the same regions of a 1-safe net one by one, with a hash table.
   A region is a byte for each place, and two for each transition: its clock's whole part plus one, or 0 if it does not
   matter, and the rank of its fraction. The bounds must be closed, below 250, and without a common divisor. */
#include "support/cli/progress.h"
#include "support/tables/tuples.h"
#include "timed/nets/net.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const Net *net;
    size_t places, clocks, words;
    Tuples seen;
    uint8_t *next; /* the region being made */
    Tokens *marking;
} Search;

static void store(Search *search)
{
    uint8_t *rank = search->next + search->places + search->clocks;
    uint8_t renumbered[256] = {0};
    for (size_t k = 0; k < search->clocks; k++)
        renumbered[rank[k]] = rank[k] > 0;
    for (size_t k = 1; k <= search->clocks + 1 && k < sizeof renumbered; k++)
        renumbered[k] = (uint8_t)(renumbered[k] + renumbered[k - 1]);
    for (size_t k = 0; k < search->clocks; k++)
        rank[k] = renumbered[rank[k]];
    tuples_intern(&search->seen, (const uint32_t *)search->next, search->words);
}

/* With NONE, only starts the clocks. */
static void fire(Search *search, TransitionId fired)
{
    const NetTransition *all = search->net->transitions.items;
    uint8_t *whole = search->next + search->places;
    uint8_t *rank = whole + search->clocks;
    bool kept[256] = {false};
    if (fired != NONE) {
        take_inputs(&all[fired], search->marking);
        for (size_t k = 0; k < search->clocks; k++)
            kept[k] = k != fired && transition_is_timed(&all[k]) && transition_is_enabled(&all[k], search->marking);
        give_outputs(search->net, &all[fired], search->marking);
    }
    for (size_t k = 0; k < search->clocks; k++) {
        bool runs = transition_is_timed(&all[k]) && transition_is_enabled(&all[k], search->marking);
        if (!runs || !kept[k] || whole[k] == 0) {
            whole[k] = runs;
            rank[k] = 0;
        }
    }
    for (size_t k = 0; k < search->places; k++)
        search->next[k] = (uint8_t)search->marking[k];
    store(search);
}

static void let_time_pass(Search *search)
{
    uint8_t *whole = search->next + search->places;
    uint8_t *rank = whole + search->clocks;
    uint8_t highest = 0;
    bool on_whole_number = false;
    for (size_t k = 0; k < search->clocks; k++) {
        if (whole[k] > 0 && whole[k] - 1 == bound_constant(search->net->transitions.items[k].latest))
            return;
        on_whole_number |= whole[k] > 0 && rank[k] == 0;
        highest = rank[k] > highest ? rank[k] : highest;
    }
    for (size_t k = 0; k < search->clocks; k++)
        if (whole[k] > 0 && on_whole_number) {
            rank[k]++;
        } else if (whole[k] > 0 && rank[k] == highest) {
            whole[k]++;
            rank[k] = 0;
        }
    store(search);
}

static void expand(Search *search, uint32_t region)
{
    for (TransitionId id = 0; id <= search->clocks; id++) {
        memcpy(search->next, tuple_items(&search->seen, region), search->words * sizeof(uint32_t));
        if (id == search->clocks) {
            let_time_pass(search);
            break;
        }
        const NetTransition *transition = &search->net->transitions.items[id];
        for (size_t k = 0; k < search->places; k++)
            search->marking[k] = search->next[k];
        if (transition_is_enabled(transition, search->marking) &&
            (!transition_is_timed(transition) ||
             search->next[search->places + id] > -bound_constant(transition->earliest)))
            fire(search, id);
    }
}

int main(int argc, char **argv)
{
    if (argc != 3)
        fail(STATUS_ERROR, "usage: regions NET SECONDS");
    double deadline = seconds_now() + strtod(argv[2], NULL);
    Net *net = net_read(argv[1]);
    Search search = {net, net->places.count, net->transitions.count, .marking = initial_marking(net)};
    if (search.clocks > 250)
        fail(STATUS_ERROR, "the limit is 250 transitions");
    search.words = (search.places + 2 * search.clocks) / sizeof(uint32_t) + 1;
    search.next = allocate(search.words, sizeof(uint32_t));
    fire(&search, NONE);
    uint32_t done = 0;
    while (done < tuples_count(&search.seen) && (done % 64 != 0 || seconds_now() < deadline))
        expand(&search, done++);
    printf("%u regions, %s\n", tuples_count(&search.seen), done == tuples_count(&search.seen) ? "all" : "cut off");
    tuples_free(&search.seen);
    release(search.next);
    release(search.marking);
    net_free(net);
    return 0;
}
