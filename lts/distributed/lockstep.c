#include "lts/distributed/lockstep.h"

#include "lts/distributed/shard.h"

/* Many states wait for the same new entry in a table. So a few are shared first, and the rest get another try. */
enum { CHUNK_STATES = 128, SHARED_FIRST = 8, ONE_IN = 16 };

Lockstep lockstep_new(Team *team, NextState language, unsigned threads)
{
    return (Lockstep){team, language, crew_new(language, threads), .found.width = 1, .spare.width = 1};
}

void lockstep_free(Lockstep *lockstep)
{
    crew_free(lockstep->crew);
    successors_free(&lockstep->found);
    successors_free(&lockstep->spare);
    release(lockstep->rows.items);
    release(lockstep->current.items);
    release(lockstep->gaps.items);
    release(lockstep->retried.items);
    release(lockstep->chunk.items);
}

static void post_chunk(Lockstep *lockstep, const Successors *sources, const uint32_t *indices, size_t count)
{
    RESERVE(lockstep->chunk, count * sources->width);
    for (size_t k = 0; k < count; k++)
        for (size_t word = 0; word < sources->width; word++)
            lockstep->chunk.items[k * sources->width + word] = successors_at(sources, indices[k])[word];
    crew_post(lockstep->crew, lockstep->chunk.items, sources->width, count);
}

/* Returns how many sources it had. */
static size_t collect_chunk(Lockstep *lockstep, const uint32_t *indices)
{
    const Chunk *chunk = crew_await(lockstep->crew);
    uint32_t base = (uint32_t)lockstep->found.count;
    successors_widen(&lockstep->found, chunk->successors.width);
    successors_append(&lockstep->found, &chunk->successors, 0, chunk->successors.count);
    for (size_t k = 0; k < chunk->count; k++)
        lockstep->rows.items[indices[k]] =
            (RowSpan){base + (k ? chunk->row_ends.items[k - 1] : 0), base + chunk->row_ends.items[k]};
    FOR_EACH(const uint32_t, gap, chunk->gaps)
        PUSH(lockstep->gaps, indices[*gap]);
    size_t count = chunk->count;
    crew_drop(lockstep->crew);
    return count;
}

/* Tries the gaps from `first` on, and leaves those that still are gaps. */
static void speculate_on_gaps(Lockstep *lockstep, const Successors *sources, size_t first)
{
    Numbers tried = lockstep->gaps;
    lockstep->gaps = lockstep->retried;
    lockstep->retried = tried;
    lockstep->gaps.count = 0;
    for (size_t posted = first, done = first; done < tried.count;) {
        while (posted < tried.count && crew_has_room(lockstep->crew)) {
            size_t count = tried.count - posted < CHUNK_STATES ? tried.count - posted : CHUNK_STATES;
            post_chunk(lockstep, sources, tried.items + posted, count);
            posted += count;
        }
        done += collect_chunk(lockstep, tried.items + done);
    }
}

static void expand_together(Lockstep *lockstep, const Word *state, size_t width)
{
    Successors *out = &lockstep->spare;
    out->count = 0;
    for (size_t k = 0; k < width; k++)
        PUSH(lockstep->current, state[k]);
    lockstep->language.expand(lockstep->language.model, state, width, out);
    lockstep->current.count = 0;
    lockstep->shared++;
    for (size_t k = 0; k < out->count; k++)
        lockstep->checksum =
            hash_mix(lockstep->checksum + out->labels[k]) + hash_portably(successors_at(out, k), out->width);
}

/* All ranks expand the first `count` gaps of each. Whether any rank has more. */
static bool share_gaps(Lockstep *lockstep, const Successors *sources, size_t count)
{
    Team *team = lockstep->team;
    team_post_to_all(team, (const Word[]){lockstep->gaps.count > count, sources->width}, 2);
    for (size_t k = 0; k < count; k++)
        team_post_to_all(team, successors_at(sources, lockstep->gaps.items[k]), sources->width);
    team_exchange(team);
    bool more = false;
    for (unsigned rank = 0; rank < team->size; rank++) {
        const Words *inbox = &team->inbox[rank];
        size_t width = inbox->items[1];
        more |= inbox->items[0] != 0;
        for (size_t k = 0; 2 + k * width < inbox->count; k++) {
            expand_together(lockstep, inbox->items + 2 + k * width, width);
            if (rank != team->rank)
                continue;
            Successors *found = &lockstep->found;
            lockstep->rows.items[lockstep->gaps.items[k]] =
                (RowSpan){(uint32_t)found->count, (uint32_t)(found->count + lockstep->spare.count)};
            successors_widen(found, lockstep->spare.width);
            successors_append(found, &lockstep->spare, 0, lockstep->spare.count);
        }
    }
    return more;
}

static void put_in_order(Lockstep *lockstep)
{
    Successors *ordered = &lockstep->spare;
    ordered->count = 0;
    successors_widen(ordered, lockstep->found.width);
    FOR_EACH(RowSpan, row, lockstep->rows) {
        uint32_t begin = (uint32_t)ordered->count;
        successors_append(ordered, &lockstep->found, row->begin, row->end);
        *row = (RowSpan){begin, (uint32_t)ordered->count};
    }
    Successors unordered = lockstep->found;
    lockstep->found = *ordered;
    lockstep->spare = unordered;
}

void lockstep_expand(Lockstep *lockstep, const Successors *sources)
{
    lockstep->found.count = lockstep->rows.count = lockstep->gaps.count = 0;
    EXTEND(lockstep->rows, sources->count, 0);
    for (uint32_t k = 0; k < sources->count; k++)
        PUSH(lockstep->gaps, k);
    speculate_on_gaps(lockstep, sources, 0);
    size_t gaps = lockstep->gaps.count;
    size_t first = gaps <= SHARED_FIRST ? gaps : SHARED_FIRST + gaps / ONE_IN;
    if (share_gaps(lockstep, sources, first)) {
        speculate_on_gaps(lockstep, sources, first);
        share_gaps(lockstep, sources, lockstep->gaps.count);
    }
    if (gaps > 0)
        put_in_order(lockstep);
}
