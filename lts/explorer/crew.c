#include "lts/explorer/crew.h"

#include "support/base/speculation.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <string.h>

/* Waits are a few microseconds as a rule, which is less than it takes to sleep and wake. */
enum { CHUNKS_PER_THREAD = 8, SPINS_BEFORE_YIELD = 200, SPINS_BEFORE_SLEEP = 2000, STACK_BYTES = 8 << 20 };

typedef struct {
    Chunk chunk;
    atomic_bool done;
    char apart[CACHE_LINE];
} Slot;

typedef struct {
    Crew *crew;
    void *model;
    pthread_t thread;
    Chunk *chunk;
    atomic_bool reading; /* it may be looking at the language's tables */
    char apart[CACHE_LINE];
} Hand;

/* Each group of fields has its own cache line, as different threads write them. */
struct Crew {
    NextState language;
    Hand *hands; /* the first is the caller's */
    unsigned hand_count;
    Slot *slots; /* a ring */
    size_t slot_count;
    atomic_bool halted, dismissed;
    atomic_uint sleepers;
    char apart[CACHE_LINE];
    atomic_size_t posted;
    size_t dropped;
    char further_apart[CACHE_LINE];
    atomic_size_t taken;
    pthread_mutex_t mutex;
    pthread_cond_t work_posted;
};

unsigned processors_available(void)
{
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? (unsigned)CPU_COUNT(&allowed) : 1;
}

static void relax(unsigned *spins)
{
    if (++*spins > SPINS_BEFORE_YIELD)
        sched_yield();
#if defined(__x86_64__) || defined(__i386__)
    __builtin_ia32_pause();
#endif
}

/* Dekker's handshake with crew_halt: each side sets its own flag, and then looks at the other's. */
static void begin_reading(Hand *hand)
{
    const Crew *crew = hand->crew;
    unsigned spins = 0;
    for (hand->reading = true; crew->halted; hand->reading = true) {
        hand->reading = false;
        while (crew->halted)
            relax(&spins);
    }
}

/* From the first source that has no row. */
static void expand_rest(void *context)
{
    Hand *hand = context;
    const Crew *crew = hand->crew;
    Chunk *chunk = hand->chunk;
    for (size_t k = chunk->row_ends.count; k < chunk->count; k++) {
        if (atomic_load_explicit(&crew->halted, memory_order_relaxed))
            begin_reading(hand);
        crew->language.expand(hand->model, chunk->sources.items + k * chunk->width, chunk->width, &chunk->successors);
        chunk->row_ends.items[chunk->row_ends.count++] = (uint32_t)chunk->successors.count;
    }
}

/* Another core read these lines last. To overwrite them in one sweep takes them back sooner than store by store. */
static void reclaim(Successors *successors)
{
    if (successors->count == 0)
        return;
    memset(successors->states, 0, successors->count * successors->width * sizeof *successors->states);
    memset(successors->labels, 0, successors->count * sizeof *successors->labels);
}

/* Whether there was a chunk to take. */
static bool expand_a_chunk(Hand *hand)
{
    Crew *crew = hand->crew;
    size_t number = crew->taken;
    do
        if (number >= crew->posted)
            return false;
    while (!atomic_compare_exchange_weak(&crew->taken, &number, number + 1));
    Slot *slot = &crew->slots[number % crew->slot_count];
    Chunk *chunk = hand->chunk = &slot->chunk;
    reclaim(&chunk->successors);
    chunk->successors.count = chunk->row_ends.count = chunk->gaps.count = 0;
    begin_reading(hand);
    while (!speculate(expand_rest, hand)) {
        chunk->successors.count = chunk->row_ends.count ? LAST(chunk->row_ends) : 0;
        chunk->gaps.items[chunk->gaps.count++] = (uint32_t)chunk->row_ends.count;
        chunk->row_ends.items[chunk->row_ends.count++] = (uint32_t)chunk->successors.count;
    }
    atomic_store_explicit(&hand->reading, false, memory_order_release);
    atomic_store_explicit(&slot->done, true, memory_order_release);
    return true;
}

static void *work(void *context)
{
    Hand *hand = context;
    Crew *crew = hand->crew;
    for (unsigned spins = 0; !crew->dismissed;) {
        if (expand_a_chunk(hand)) {
            spins = 0;
        } else if (spins < SPINS_BEFORE_SLEEP) {
            relax(&spins);
        } else {
            pthread_mutex_lock(&crew->mutex);
            crew->sleepers++;
            while (crew->taken >= crew->posted && !crew->dismissed)
                pthread_cond_wait(&crew->work_posted, &crew->mutex);
            crew->sleepers--;
            pthread_mutex_unlock(&crew->mutex);
            spins = 0;
        }
    }
    return NULL;
}

static void wake_sleepers(Crew *crew)
{
    pthread_mutex_lock(&crew->mutex);
    pthread_cond_broadcast(&crew->work_posted);
    pthread_mutex_unlock(&crew->mutex);
}

/* If the system gives fewer threads than were asked for, the crew is smaller. */
Crew *crew_new(NextState language, unsigned threads)
{
    Crew *crew = NEW(Crew);
    crew->language = language;
    crew->slot_count = (size_t)threads * CHUNKS_PER_THREAD;
    crew->slots = NEW_ARRAY(Slot, crew->slot_count);
    for (size_t k = 0; k < crew->slot_count; k++)
        crew->slots[k].chunk.successors.width = 1;
    crew->hands = NEW_ARRAY(Hand, threads);
    for (unsigned k = 0; k < threads; k++) {
        crew->hands[k].crew = crew;
        crew->hands[k].model = k == 0 ? language.model : language.fork(language.model);
    }
    pthread_mutex_init(&crew->mutex, NULL);
    pthread_cond_init(&crew->work_posted, NULL);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    for (crew->hand_count = 1; crew->hand_count < threads; crew->hand_count++)
        if (pthread_create(&crew->hands[crew->hand_count].thread, &attributes, work, &crew->hands[crew->hand_count]) !=
            0)
            break;
    pthread_attr_destroy(&attributes);
    return crew;
}

void crew_free(Crew *crew)
{
    crew->dismissed = true;
    crew_resume(crew);
    wake_sleepers(crew);
    for (unsigned k = 1; k < crew->hand_count; k++)
        pthread_join(crew->hands[k].thread, NULL);
    for (Slot *slot = crew->slots; slot < crew->slots + crew->slot_count; slot++) {
        release(slot->chunk.sources.items);
        successors_free(&slot->chunk.successors);
        release(slot->chunk.row_ends.items);
        release(slot->chunk.gaps.items);
    }
    pthread_cond_destroy(&crew->work_posted);
    pthread_mutex_destroy(&crew->mutex);
    release(crew->slots);
    release(crew->hands);
    release(crew);
}

size_t crew_backlog(const Crew *crew)
{
    return atomic_load_explicit(&crew->posted, memory_order_relaxed) - crew->dropped;
}

bool crew_has_room(const Crew *crew)
{
    return crew_backlog(crew) < crew->slot_count;
}

void crew_post(Crew *crew, const Word *states, size_t width, size_t count)
{
    Slot *slot = &crew->slots[crew->posted % crew->slot_count];
    Chunk *chunk = &slot->chunk;
    RESERVE(chunk->sources, count * width);
    RESERVE(chunk->row_ends, count);
    RESERVE(chunk->gaps, count);
    memcpy(chunk->sources.items, states, count * width * sizeof(Word));
    chunk->width = width;
    chunk->count = count;
    atomic_store_explicit(&slot->done, false, memory_order_relaxed);
    crew->posted++;
    if (crew->sleepers > 0)
        wake_sleepers(crew);
}

Chunk *crew_await(Crew *crew)
{
    Slot *slot = &crew->slots[crew->dropped % crew->slot_count];
    for (unsigned spins = 0; !atomic_load_explicit(&slot->done, memory_order_acquire);)
        if (!expand_a_chunk(&crew->hands[0]))
            relax(&spins);
    return &slot->chunk;
}

void crew_drop(Crew *crew)
{
    crew->dropped++;
}

void crew_halt(Crew *crew)
{
    crew->halted = true;
    unsigned spins = 0;
    for (unsigned k = 1; k < crew->hand_count; k++)
        while (crew->hands[k].reading)
            relax(&spins);
}

void crew_resume(Crew *crew)
{
    crew->halted = false;
}
