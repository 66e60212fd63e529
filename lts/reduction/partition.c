/* A state is *dirty* once a target of its has moved to a new block. Only dirty states get a signature, and the largest
   part of a block keeps its number, so a state moves at most log n times.

   A branching signature would have to hold all that a state's inert steps lead to, which can be quadratic. Here it is
   inductive, after Martens and Laveaux: an inert step is named by its target's signature, and a state that adds nothing
   to such a target's signature gets that one. */
#include "lts/reduction/partition.h"

#include "support/tables/tuples.h"

/* A block's members lie together in `members`, the dirty ones first. */
typedef struct {
    uint32_t begin, dirty_end, end;
    bool costly; /* its last split moved few states, for the many that were looked at */
} Range;

typedef struct {
    Numbers blocks;
    size_t next;
} Queue;

enum { COSTLY_RATIO = 16 };

/* In a signature, the label of an inert step. Its target is a signature, or NONE for a state that is not dirty. */
#define LABEL_INERT NONE

typedef struct {
    const System *system;
    bool branching;
    Partition partition;
    VECTOR(Range) ranges;
    StateId *members;
    uint32_t *place; /* in `members`, by state */
    /* The sources of each state's incoming edges; for branching, the internal ones first. */
    EdgeId *first_source, *first_visible_source;
    StateId *sources;
    /* Costly blocks wait until nothing else can be split, as that may settle them in one go. */
    Queue queues[2];
    uint32_t time;

    Tuples signatures;
    uint32_t *signature_of; /* by state, for the dirty ones of the block at hand */
    VECTOR(Edge) steps;
    Numbers counts, moved;
} Refiner;

static void list_sources(Refiner *refiner)
{
    const System *system = refiner->system;
    StateId states = system_states(system);
    EdgeId *first = refiner->first_source = NEW_ARRAY(EdgeId, (size_t)states + 1);
    refiner->sources = NEW_ARRAY(StateId, system->edges.count);
    FOR_EACH(const Edge, edge, system->edges)
        first[edge->target]++;
    for (StateId state = 0; state < states; state++)
        first[state + 1] += first[state];
    for (int internal = 0; internal <= refiner->branching; internal++) {
        for (StateId state = 0; state < states; state++)
            FOR_EACH_STEP(edge, system, state)
                if ((refiner->branching && edge->label == LABEL_INTERNAL) == internal)
                    refiner->sources[--first[edge->target]] = state;
        if (!internal) {
            refiner->first_visible_source = NEW_ARRAY(EdgeId, states);
            for (StateId state = 0; state < states; state++)
                refiner->first_visible_source[state] = first[state];
        }
    }
}

static void make_dirty(Refiner *refiner, StateId state)
{
    BlockId block = refiner->partition.block_of[state];
    Range *range = &refiner->ranges.items[block];
    uint32_t place = refiner->place[state];
    if (place < range->dirty_end || range->end - range->begin == 1)
        return;
    if (range->dirty_end == range->begin)
        PUSH(refiner->queues[range->costly].blocks, block);
    StateId other = refiner->members[place] = refiner->members[range->dirty_end];
    refiner->place[other] = place;
    refiner->members[range->dirty_end] = state;
    refiner->place[state] = range->dirty_end++;
}

/* What reaches a dirty state by inert steps is dirty too. */
static void spread_dirt(Refiner *refiner, BlockId block)
{
    const Range *range = &refiner->ranges.items[block];
    for (uint32_t k = range->begin; k < range->dirty_end && range->dirty_end < range->end; k++) {
        StateId state = refiner->members[k];
        for (EdgeId at = refiner->first_source[state]; at < refiner->first_visible_source[state]; at++)
            if (refiner->partition.block_of[refiner->sources[at]] == block)
                make_dirty(refiner, refiner->sources[at]);
    }
}

/* Whether each step, but for the inert one to the signature itself, is in the signature. Both are sorted. */
static bool adds_nothing(const Refiner *refiner, uint32_t signature)
{
    const uint32_t *known = tuple_items(&refiner->signatures, signature);
    size_t low = 0;
    size_t count = tuple_length(&refiner->signatures, signature) / 2;
    FOR_EACH(const Edge, step, refiner->steps) {
        if (step->label == LABEL_INERT && step->target == signature)
            continue;
        for (size_t high = count; low < high;) {
            size_t middle = (low + high) / 2;
            if (known[2 * middle] != step->label ? known[2 * middle] < step->label
                                                 : known[2 * middle + 1] < step->target)
                low = middle + 1;
            else
                high = middle;
        }
        if (low == count || known[2 * low] != step->label || known[2 * low + 1] != step->target)
            return false;
    }
    return true;
}

static uint32_t compute_signature(Refiner *refiner, StateId state, BlockId block, uint32_t dirty_end)
{
    const BlockId *block_of = refiner->partition.block_of;
    uint32_t latest = NONE; /* of the inert targets' signatures: only this one can hold all the others */
    refiner->steps.count = 0;
    FOR_EACH_STEP(edge, refiner->system, state) {
        Edge step = {edge->label, block_of[edge->target]};
        if (refiner->branching && step.label == LABEL_INTERNAL && step.target == block) {
            step = (Edge){LABEL_INERT,
                          refiner->place[edge->target] < dirty_end ? refiner->signature_of[edge->target] : NONE};
            latest = step.target != NONE && (latest == NONE || step.target > latest) ? step.target : latest;
        }
        PUSH(refiner->steps, step);
    }
    refiner->steps.count = edges_make_set(refiner->steps.items, refiner->steps.count);
    if (latest != NONE && adds_nothing(refiner, latest))
        return latest;
    return tuples_intern(&refiner->signatures, (const uint32_t *)refiner->steps.items, 2 * refiner->steps.count);
}

/* Sets `moved` to the dirty states, and `counts` to how many have each signature. */
static void sign_dirty_states(Refiner *refiner, BlockId block)
{
    Range range = refiner->ranges.items[block];
    refiner->moved.count = refiner->counts.count = 0;
    for (uint32_t k = range.begin; k < range.dirty_end; k++)
        PUSH(refiner->moved, refiner->members[k]);
    /* Inert targets must come first, and the order also keeps the reading of edges sequential. */
    numbers_make_set(&refiner->moved);
    FOR_EACH(const StateId, state, refiner->moved) {
        uint32_t signature = refiner->signature_of[*state] = compute_signature(refiner, *state, block, range.dirty_end);
        EXTEND(refiner->counts, (size_t)signature + 1, 0);
        refiner->counts.items[signature]++;
    }
    tuples_free(&refiner->signatures);
}

/* Puts the members in the order of their signatures, with the clean ones last; `counts` then holds where each part
 * ends. */
static void group_members(Refiner *refiner, Range range)
{
    uint32_t end = range.begin;
    FOR_EACH(uint32_t, count, refiner->counts) {
        uint32_t begin = end;
        end += *count;
        *count = begin;
    }
    FOR_EACH(const StateId, state, refiner->moved) {
        uint32_t place = refiner->place[*state] = refiner->counts.items[refiner->signature_of[*state]]++;
        refiner->members[place] = *state;
    }
    if (range.dirty_end < range.end)
        PUSH(refiner->counts, range.end);
}

/* Gives each part but the largest a new block, and leaves its members in `moved`. */
static void split(Refiner *refiner, BlockId block, Range range)
{
    Range largest = {0};
    uint32_t begin = range.begin;
    FOR_EACH(const uint32_t, end, refiner->counts) {
        if (*end - begin > largest.end - largest.begin)
            largest = (Range){begin, begin, *end, false};
        begin = *end;
    }
    largest.costly = (uint64_t)(range.end - range.begin - (largest.end - largest.begin) + 1) * COSTLY_RATIO <
                     range.dirty_end - range.begin;
    refiner->ranges.items[block] = largest;
    refiner->moved.count = 0;
    refiner->time++;
    begin = range.begin;
    FOR_EACH(const uint32_t, end, refiner->counts) {
        for (uint32_t k = begin; begin != largest.begin && k < *end; k++) {
            refiner->partition.block_of[refiner->members[k]] = (BlockId)refiner->ranges.count;
            PUSH(refiner->moved, refiner->members[k]);
        }
        if (begin != largest.begin) {
            PUSH(refiner->ranges, (Range){begin, begin, *end, false});
            PUSH(refiner->partition.blocks, (Birth){block, refiner->time});
        }
        begin = *end;
    }
}

static void refine_block(Refiner *refiner, BlockId block)
{
    if (refiner->branching)
        spread_dirt(refiner, block);
    Range range = refiner->ranges.items[block];
    sign_dirty_states(refiner, block);
    group_members(refiner, range);
    split(refiner, block, range);
    FOR_EACH(const StateId, state, refiner->moved)
        for (EdgeId at = refiner->first_source[*state]; at < refiner->first_source[*state + 1]; at++) {
            /* The signatures have already told of the internal steps within the old block. */
            uint32_t place = refiner->place[refiner->sources[at]];
            if (at >= refiner->first_visible_source[*state] || place < range.begin || place >= range.end)
                make_dirty(refiner, refiner->sources[at]);
        }
}

/* NONE if no block is dirty. */
static BlockId next_block(Refiner *refiner)
{
    for (Queue *queue = refiner->queues; queue < refiner->queues + COUNT_OF(refiner->queues); queue++) {
        if (queue->next < queue->blocks.count)
            return queue->blocks.items[queue->next++];
        queue->next = queue->blocks.count = 0;
    }
    return NONE;
}

Partition refine(const System *system, bool branching)
{
    StateId states = system_states(system);
    Refiner refiner = {
        .system = system,
        .branching = branching,
        .partition = {.block_of = NEW_ARRAY(BlockId, states)},
        .members = NEW_ARRAY(StateId, states),
        .place = NEW_ARRAY(uint32_t, states),
        .signature_of = NEW_ARRAY(uint32_t, states),
    };
    for (StateId state = 0; state < states; state++)
        refiner.members[state] = refiner.place[state] = state;
    PUSH(refiner.ranges, (Range){0, states, states, false});
    PUSH(refiner.partition.blocks, (Birth){NONE, 0});
    list_sources(&refiner);
    for (BlockId block = 0; block != NONE; block = next_block(&refiner))
        refine_block(&refiner, block);
    void *owned[] = {refiner.ranges.items,
                     refiner.members,
                     refiner.place,
                     refiner.first_source,
                     refiner.first_visible_source,
                     refiner.sources,
                     refiner.queues[0].blocks.items,
                     refiner.queues[1].blocks.items,
                     refiner.signature_of,
                     refiner.steps.items,
                     refiner.counts.items,
                     refiner.moved.items};
    for (size_t k = 0; k < COUNT_OF(owned); k++)
        release(owned[k]);
    return refiner.partition;
}

void partition_free(Partition *partition)
{
    release(partition->block_of);
    release(partition->blocks.items);
}

uint32_t time_apart(const Partition *partition, StateId a, StateId b)
{
    uint32_t time = NONE;
    BlockId first = partition->block_of[a];
    BlockId second = partition->block_of[b];
    while (first != second) {
        BlockId *younger = first > second ? &first : &second;
        time = partition->blocks.items[*younger].time;
        *younger = partition->blocks.items[*younger].parent;
    }
    return time;
}
