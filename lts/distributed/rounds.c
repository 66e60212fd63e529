#include "lts/distributed/rounds.h"

/* A rank's share of a round: large beside the latency of an exchange, and small beside the cache. */
enum { ROUND_SUCCESSORS = 1 << 16, MOST_ROUND_STATES = 1 << 14 };

/* What each rank tells all at the end of a round. For rank 0 the rows follow: a length, and the edges. */
enum { REPORT_CHECKSUM, REPORT_ROWS, REPORT_TRANSITIONS, REPORT_STATES, REPORT_AT_LIMIT, REPORT_WORDS };

void search_init(Search *search, Team *team, NextState language, Labels *labels, unsigned threads)
{
    *search = (Search){team, lockstep_new(team, language, threads), shard_new(team), .sources.width = 1,
                       .rows.labels = labels};
    PUSH(search->rows.row_starts, 0);
}

void search_free(Search *search)
{
    lockstep_free(&search->lockstep);
    shard_free(&search->shard);
    release(search->level_starts.items);
    successors_free(&search->sources);
    release(search->targets.items);
    release(search->rows.row_starts.items);
    release(search->rows.edges.items);
}

static void add_root(Search *search)
{
    const NextState *language = &search->lockstep.language;
    language->initial(language->model, &search->sources);
    shard_number(&search->shard, &search->sources, 0, &search->targets);
    search->tally.states = 1;
}

static void post_sources(Search *search, uint64_t share, uint64_t end)
{
    Team *team = search->team;
    const StateSet *own = &search->shard.own;
    team_post_to_all(team, &(Word){own->width}, 1);
    for (; search->dealt < own->count; search->dealt++) {
        uint64_t number = ascending_get(&search->shard.numbers, search->dealt);
        if (number >= end)
            break;
        uint64_t offset = number - search->tally.expanded;
        PUSH(team->outbox[offset / share], offset % share);
        team_post(team, (unsigned)(offset / share), state_set_get(own, search->dealt), own->width);
    }
}

static void take_sources(Search *search)
{
    const Team *team = search->team;
    Successors *sources = &search->sources;
    size_t count = 0;
    sources->count = 0;
    for (unsigned rank = 0; rank < team->size; rank++) {
        size_t width = team->inbox[rank].items[0];
        successors_widen(sources, width);
        count += (team->inbox[rank].count - 1) / (width + 1);
    }
    while (sources->count < count)
        successors_add(sources, LABEL_INTERNAL);
    for (const Words *inbox = team->inbox; inbox < team->inbox + team->size; inbox++)
        for (size_t at = 1, width = inbox->items[0]; at < inbox->count; at += width + 1)
            state_copy(successors_at(sources, inbox->items[at]), sources->width, inbox->items + at + 1, width);
}

static void deal(Search *search)
{
    const Tally *tally = &search->tally;
    if (tally->expanded == search->level_end) {
        search->level_end = tally->states;
        PUSH(search->level_starts, search->dealt);
    }
    uint64_t share = ROUND_SUCCESSORS / (tally->transitions / (tally->expanded + 1) + 1) + 1;
    share = share < MOST_ROUND_STATES ? share : MOST_ROUND_STATES;
    uint64_t left = search->level_end - tally->expanded;
    uint64_t ranks = search->team->size;
    if (left < share * ranks)
        share = (left + ranks - 1) / ranks;
    post_sources(search, share, left < share * ranks ? search->level_end : tally->expanded + share * ranks);
    team_exchange(search->team);
    take_sources(search);
}

/* The rows that stay within the limit. Returns the number of states after them. */
static uint64_t make_rows(Search *search, uint64_t states)
{
    const Lockstep *lockstep = &search->lockstep;
    const Word *numbers = search->shard.met_numbers.items;
    Graph *rows = &search->rows;
    graph_forget(rows);
    rows->expanded = rows->forgotten = 0;
    RESERVE(rows->edges, lockstep->found.count + 1);
    FOR_EACH(const RowSpan, row, lockstep->rows) {
        uint64_t after = states;
        RepeatFilter filter = {0};
        for (uint32_t k = row->begin; k < row->end; k++) {
            StateId target = search->targets.items[k];
            after += numbers[target] == after;
            repeat_filter_add(&filter, target);
            rows->edges.items[rows->edges.count++] = (Edge){lockstep->found.labels[k], target};
        }
        if (after > search->max_states)
            break;
        if (filter.seen_twice)
            graph_drop_repeats(rows);
        graph_end_row(rows);
        states = after;
    }
    return states;
}

static void post_report(Search *search, uint64_t states)
{
    const Graph *rows = &search->rows;
    const Word report[REPORT_WORDS] = {
        [REPORT_CHECKSUM] = search->lockstep.checksum,
        [REPORT_ROWS] = rows->expanded,
        [REPORT_TRANSITIONS] = graph_edge_count(rows),
        [REPORT_STATES] = states,
        [REPORT_AT_LIMIT] = rows->expanded < search->sources.count,
    };
    team_post_to_all(search->team, report, REPORT_WORDS);
    Words *outbox = &search->team->outbox[0];
    for (StateId row = 0; search->wants_rows && row < rows->expanded; row++) {
        PUSH(*outbox, row_end(rows, row) - row_begin(rows, row));
        FOR_EACH_EDGE(edge, rows, row) {
            PUSH(*outbox, edge_label(rows, edge));
            PUSH(*outbox, search->shard.met_numbers.items[edge_target(rows, edge)]);
        }
    }
}

/* False at the limit. */
static bool read_reports(Search *search, RowWriter *writer)
{
    const Team *team = search->team;
    const Words *inboxes_end = team->inbox + team->size;
    for (const Words *inbox = team->inbox; inbox < inboxes_end; inbox++)
        if (inbox->items[REPORT_CHECKSUM] != search->lockstep.checksum)
            fail(STATUS_ERROR, "the ranks disagree about a state's successors; run the same build on each machine");
    for (const Words *inbox = team->inbox; inbox < inboxes_end; inbox++) {
        const Word *report = inbox->items;
        for (size_t at = REPORT_WORDS; writer && at < inbox->count; at += 1 + 2 * report[at])
            row_writer_add(writer, (const WideEdge *)(report + at + 1), report[at]);
        search->tally.expanded += report[REPORT_ROWS];
        search->tally.transitions += report[REPORT_TRANSITIONS];
        search->tally.states = report[REPORT_STATES];
        if (report[REPORT_AT_LIMIT])
            return false;
    }
    return true;
}

bool search_advance(Search *search, RowWriter *writer)
{
    if (search->rounds++ == 0)
        add_root(search);
    deal(search);
    lockstep_expand(&search->lockstep, &search->sources);
    uint64_t states = shard_number(&search->shard, &search->lockstep.found, search->tally.states, &search->targets);
    post_report(search, make_rows(search, states));
    team_exchange(search->team);
    return read_reports(search, writer) && search->tally.expanded < search->tally.states;
}

/* Tells all the number, the label and the words of the first own state of a level that leads to the target. */
static void post_predecessor(Search *search, size_t level, const Words *target)
{
    const NextState *language = &search->lockstep.language;
    const StateSet *own = &search->shard.own;
    Successors *found = &search->sources;
    for (StateId state = search->level_starts.items[level]; state < search->level_starts.items[level + 1]; state++) {
        found->count = 0;
        language->expand(language->model, state_set_get(own, state), own->width, found);
        for (size_t k = 0; k < found->count; k++)
            if (states_are_equal(successors_at(found, k), found->width, target->items, target->count)) {
                team_post_to_all(search->team,
                                 (const Word[]){ascending_get(&search->shard.numbers, state), found->labels[k]}, 2);
                team_post_to_all(search->team, state_set_get(own, state), own->width);
                return;
            }
    }
}

Numbers search_trace(Search *search)
{
    Team *team = search->team;
    const NextState *language = &search->lockstep.language;
    Words *target = &search->lockstep.current;
    Numbers trace = {0};
    LabelId last = language->recover ? language->recover(language->model) : NONE;
    if (last != NONE)
        PUSH(trace, last);
    for (size_t level = search->level_starts.count - 1; level-- > 0;) {
        post_predecessor(search, level, target);
        team_exchange(team);
        const Words *best = team->inbox;
        for (const Words *inbox = team->inbox; inbox < team->inbox + team->size; inbox++)
            if (inbox->count > 0 && (best->count == 0 || inbox->items[0] < best->items[0]))
                best = inbox;
        PUSH(trace, (LabelId)best->items[1]);
        target->count = 0;
        for (size_t k = 2; k < best->count; k++)
            PUSH(*target, best->items[k]);
    }
    numbers_reverse(&trace);
    return trace;
}
