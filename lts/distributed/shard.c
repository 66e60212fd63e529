#include "lts/distributed/shard.h"

enum { MOST_MET = 1 << 16 };

/* An owner's answers for a state that has no number yet. */
static const Word you_are_first = UINT64_MAX;
static const Word wait_for_it = UINT64_MAX - 1;

Shard shard_new(Team *team)
{
    return (Shard){team, .asked = NEW_ARRAY(Numbers, team->size), .postponed = NEW_ARRAY(Numbers, team->size),
                   .batch.width = 1};
}

void shard_free(Shard *shard)
{
    for (unsigned rank = 0; rank < shard->team->size; rank++) {
        release(shard->asked[rank].items);
        release(shard->postponed[rank].items);
    }
    release(shard->asked);
    release(shard->postponed);
    state_set_free(&shard->own);
    ascending_free(&shard->numbers);
    state_set_free(&shard->met);
    release(shard->met_numbers.items);
    successors_free(&shard->batch);
    release(shard->places.items);
}

static void add_to_set(StateSet *set, Successors *states, Numbers *places)
{
    successors_widen(states, set->width);
    RESERVE(*places, states->count);
    places->count = states->count;
    state_set_add_all(set, states, places->items);
}

static void ask_owners(Shard *shard, StateId first)
{
    Team *team = shard->team;
    const StateSet *met = &shard->met;
    for (unsigned rank = 0; rank < team->size; rank++)
        shard->asked[rank].count = 0;
    for (StateId index = first; index < met->count; index++) {
        const Word *state = state_set_get(met, index);
        unsigned owner = (unsigned)((hash_portably(state, met->width) >> 32) * team->size >> 32);
        if (shard->asked[owner].count == 0)
            PUSH(team->outbox[owner], met->width);
        team_post(team, owner, state, met->width);
        PUSH(shard->asked[owner], index);
    }
    team_exchange(team);
}

static void answer(Shard *shard, unsigned asker)
{
    const Words *inbox = &shard->team->inbox[asker];
    shard->postponed[asker].count = 0;
    if (inbox->count == 0)
        return;
    size_t width = inbox->items[0];
    shard->batch.count = 0;
    for (size_t at = 1; at < inbox->count; at += width)
        successors_add_copy(&shard->batch, LABEL_INTERNAL, inbox->items + at, width);
    StateId before = shard->own.count;
    add_to_set(&shard->own, &shard->batch, &shard->places);
    Words *outbox = &shard->team->outbox[asker];
    FOR_EACH(const StateId, place, shard->places) {
        if (*place >= before) {
            PUSH(*outbox, you_are_first);
        } else if (*place < shard->numbers.low.count) {
            PUSH(*outbox, ascending_get(&shard->numbers, *place));
        } else {
            PUSH(*outbox, wait_for_it);
            PUSH(shard->postponed[asker], *place);
        }
    }
}

/* Tells all how many states this rank was the first to mention, and their owners in which order. */
static void claim(Shard *shard, StateId first)
{
    Team *team = shard->team;
    Word *numbers = shard->met_numbers.items;
    for (unsigned owner = 0; owner < team->size; owner++)
        for (size_t k = 0; k < shard->asked[owner].count; k++)
            numbers[shard->asked[owner].items[k]] = team->inbox[owner].items[k];
    Numbers *ordinals = &shard->places;
    ordinals->count = 0;
    uint32_t claimed = 0;
    for (StateId index = first; index < shard->met.count; index++) {
        PUSH(*ordinals, claimed);
        claimed += numbers[index] == you_are_first;
    }
    for (unsigned owner = 0; owner < team->size; owner++) {
        PUSH(team->outbox[owner], claimed);
        FOR_EACH(const StateId, index, shard->asked[owner])
            if (numbers[*index] == you_are_first)
                PUSH(team->outbox[owner], ordinals->items[*index - first]);
    }
    team_exchange(team);
}

/* Returns where this rank's claims start. */
static uint64_t record_claims(Shard *shard, uint64_t states)
{
    Team *team = shard->team;
    uint64_t start = states;
    for (unsigned rank = 0; rank < team->size; rank++) {
        const Words *inbox = &team->inbox[rank];
        start = rank == team->rank ? states : start;
        for (size_t k = 1; k < inbox->count; k++)
            ascending_push(&shard->numbers, states + inbox->items[k]);
        states += inbox->items[0];
    }
    for (unsigned rank = 0; rank < team->size; rank++)
        FOR_EACH(const StateId, place, shard->postponed[rank])
            PUSH(team->outbox[rank], ascending_get(&shard->numbers, *place));
    team_exchange(team);
    return start;
}

uint64_t shard_number(Shard *shard, Successors *successors, uint64_t states, Numbers *indices)
{
    Team *team = shard->team;
    if (shard->met.count > MOST_MET)
        state_set_clear(&shard->met);
    StateId first = shard->met.count;
    add_to_set(&shard->met, successors, indices);
    RESERVE(shard->met_numbers, shard->met.count);
    ask_owners(shard, first);
    for (unsigned rank = 0; rank < team->size; rank++)
        answer(shard, rank);
    team_exchange(team);
    claim(shard, first);
    uint64_t start = record_claims(shard, states);

    Word *numbers = shard->met_numbers.items;
    for (unsigned owner = 0; owner < team->size; owner++) {
        const Word *late = team->inbox[owner].items;
        FOR_EACH(const StateId, index, shard->asked[owner])
            if (numbers[*index] == wait_for_it)
                numbers[*index] = *late++;
    }
    uint64_t next = start;
    for (StateId index = first; index < shard->met.count; index++)
        if (numbers[index] == you_are_first)
            numbers[index] = next++;
    return start;
}
