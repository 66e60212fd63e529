#include "timed/nets/classes.h"

#include "support/tables/tuples.h"

#include <string.h>

/* A marking, and a canonical matrix of bounds on the differences of firing times. Index 0 is now; then come the enabled
   transitions that have an interval. The others may fire at any time, whatever has happened, and need no row. */
typedef struct {
    Tokens *marking;
    Numbers enabled;
    Numbers row_of; /* by transition, if it is enabled: its index, or 0 */
    size_t size;
    VECTOR(Bound) bounds;
} Class;

struct Classes {
    const Net *net;
    Graph *graph;
    Numbers labels;
    bool timed;
    Tuples markings, domains; /* as bytes; a state is one of each */
    Class source, target;
    Tokens *between;
    Numbers origins;        /* by index of the target: that of the source, or 0 if its clock is new */
    VECTOR(Bound) earliest; /* by index of the source: the bound on the first firing of all, less this one */
    VECTOR(uint8_t) bytes;
    Numbers words;
};

#define AT(state, row, column) ((state)->bounds.items[(row) * (state)->size + (column)])

static void put_number(Classes *classes, uint64_t number)
{
    for (; number >= 0x80; number >>= 7)
        classes->bytes.items[classes->bytes.count++] = (uint8_t)(number | 0x80);
    classes->bytes.items[classes->bytes.count++] = (uint8_t)number;
}

static uint64_t get_number(const uint8_t **at)
{
    uint64_t number = 0;
    for (unsigned shift = 0;; shift += 7) {
        number |= (uint64_t)(**at & 0x7F) << shift;
        if (*(*at)++ < 0x80)
            return number;
    }
}

static void start_bytes(Classes *classes, size_t numbers)
{
    enum { LONGEST_NUMBER = 10 };
    RESERVE(classes->bytes, (numbers + 1) * LONGEST_NUMBER);
    classes->bytes.count = 0;
}

static uint32_t intern_bytes(Classes *classes, Tuples *table)
{
    size_t count = classes->bytes.count / sizeof(uint32_t) + 1;
    RESERVE(classes->words, count);
    classes->words.items[count - 1] = 0;
    memcpy(classes->words.items, classes->bytes.items, classes->bytes.count);
    return tuples_intern(table, classes->words.items, count);
}

/* Most places are empty. Each of the others is its distance from the last, and its tokens unless they are one. */
static Word pack(Classes *classes, const Class *state)
{
    start_bytes(classes, 2 * classes->net->places.count);
    for (PlaceId place = 0, next = 0; place < classes->net->places.count; place++)
        if (state->marking[place] > 0) {
            put_number(classes, (uint64_t)(place + 1 - next) << 1 | (state->marking[place] > 1));
            if (state->marking[place] > 1)
                put_number(classes, state->marking[place]);
            next = place + 1;
        }
    Word marking = intern_bytes(classes, &classes->markings);
    start_bytes(classes, state->size * state->size);
    for (size_t row = 0; row < state->size; row++)
        for (size_t column = 0; column < state->size; column++) {
            Bound bound = AT(state, row, column);
            if (row != column)
                put_number(classes, bound == UNBOUNDED ? 0
                                    : bound < 0        ? (uint64_t)-bound * 2
                                                       : (uint64_t)bound * 2 + 1);
        }
    return marking << 32 | intern_bytes(classes, &classes->domains);
}

static void find_enabled(const Net *net, Class *state)
{
    state->enabled.count = 0;
    state->size = 1;
    for (TransitionId id = 0; id < net->transitions.count; id++) {
        state->row_of.items[id] = 0;
        if (!transition_is_enabled(&net->transitions.items[id], state->marking))
            continue;
        PUSH(state->enabled, id);
        if (transition_is_timed(&net->transitions.items[id]))
            state->row_of.items[id] = (uint32_t)state->size++;
    }
    RESERVE(state->bounds, state->size * state->size);
}

static void unpack(const Classes *classes, Word packed, Class *state)
{
    memset(state->marking, 0, classes->net->places.count * sizeof(Tokens));
    const uint8_t *at = (const uint8_t *)tuple_items(&classes->markings, (uint32_t)(packed >> 32));
    for (uint64_t next = 0, code; (code = get_number(&at)) != 0;) {
        next += code >> 1;
        state->marking[next - 1] = code & 1 ? (Tokens)get_number(&at) : 1;
    }
    find_enabled(classes->net, state);
    at = (const uint8_t *)tuple_items(&classes->domains, (uint32_t)packed);
    for (size_t row = 0; row < state->size; row++)
        for (size_t column = 0; column < state->size; column++) {
            uint64_t code = row == column ? 2 * AT_MOST_ZERO + 1 : get_number(&at);
            AT(state, row, column) = code == 0 ? UNBOUNDED : code & 1 ? (Bound)(code / 2) : -(Bound)(code / 2);
        }
}

/* The bounds against now are set. Those between two old clocks are as before, unless a path through now is tighter. */
static void fill_differences(Classes *classes)
{
    Class *target = &classes->target;
    const uint32_t *origins = classes->origins.items;
    for (size_t row = 1; row < target->size; row++)
        for (size_t column = 1; column < target->size; column++) {
            Bound bound = bound_add(AT(target, row, 0), AT(target, 0, column));
            if (origins[row] && origins[column])
                bound = bound_min(bound, AT(&classes->source, origins[row], origins[column]));
            AT(target, row, column) = bound;
        }
}

/* The target has its marking. `fired` is NONE at the start. The moment of the firing becomes now. */
static Word enter_target(Classes *classes, TransitionId fired)
{
    const Class *source = &classes->source;
    Class *target = &classes->target;
    target->size = 1;
    if (classes->timed || fired == NONE)
        find_enabled(classes->net, target);
    else
        target->enabled.count = 0;
    EXTEND(classes->origins, target->size, 0);
    FOR_EACH(const TransitionId, id, target->enabled) {
        const NetTransition *transition = &classes->net->transitions.items[*id];
        uint32_t row = target->row_of.items[*id];
        if (row == 0)
            continue;
        bool keeps = fired != NONE && *id != fired && transition_is_enabled(transition, classes->between);
        uint32_t old = classes->origins.items[row] = keeps ? source->row_of.items[*id] : 0;
        AT(target, row, 0) = old ? AT(source, old, source->row_of.items[fired]) : transition->latest;
        AT(target, 0, row) = old ? classes->earliest.items[old] : transition->earliest;
    }
    fill_differences(classes);
    return pack(classes, target);
}

static void initial(void *model, Successors *out)
{
    Classes *classes = model;
    Word state = enter_target(classes, NONE);
    *successors_add(out, LABEL_INTERNAL) = state;
}

static void note_idling(Classes *classes)
{
    bool idles = classes->timed && classes->source.enabled.count > 0;
    FOR_EACH(const TransitionId, id, classes->source.enabled)
        idles &= classes->net->transitions.items[*id].latest == UNBOUNDED;
    classes->graph->caveats |= idles ? CAVEAT_IDLES : 0;
}

static void expand(void *model, const Word *state, size_t width, Successors *out)
{
    (void)width;
    Classes *classes = model;
    const Net *net = classes->net;
    const Class *source = &classes->source;
    unpack(classes, *state, &classes->source);
    note_idling(classes);
    EXTEND(classes->earliest, source->size, 0);
    for (size_t column = 0; column < source->size; column++) {
        classes->earliest.items[column] = UNBOUNDED;
        for (size_t row = 1; row < source->size; row++)
            classes->earliest.items[column] = bound_min(classes->earliest.items[column], AT(source, row, column));
    }
    FOR_EACH(const TransitionId, id, source->enabled) {
        if (classes->earliest.items[source->row_of.items[*id]] < AT_MOST_ZERO)
            continue;
        memcpy(classes->between, source->marking, net->places.count * sizeof(Tokens));
        take_inputs(&net->transitions.items[*id], classes->between);
        memcpy(classes->target.marking, classes->between, net->places.count * sizeof(Tokens));
        give_outputs(net, &net->transitions.items[*id], classes->target.marking);
        Word target = enter_target(classes, *id);
        *successors_add(out, classes->labels.items[*id]) = target;
    }
}

static Class class_new(const Net *net)
{
    Class state = {.marking = initial_marking(net)};
    EXTEND(state.row_of, net->transitions.count + 1, 0);
    return state;
}

static void class_free(Class *state)
{
    release(state->marking);
    release(state->enabled.items);
    release(state->row_of.items);
    release(state->bounds.items);
}

Classes *classes_new(const Net *net, Graph *graph)
{
    Classes *classes = NEW(Classes);
    *classes = (Classes){net,
                         graph,
                         .timed = net_is_timed(net),
                         .source = class_new(net),
                         .target = class_new(net),
                         .between = initial_marking(net)};
    graph->caveats = classes->timed ? CAVEAT_CLASSES : 0;
    Arena arena = {0};
    for (TransitionId id = 0; id < net->transitions.count; id++) {
        const char *label = transition_label(net, id, &arena);
        PUSH(classes->labels, labels_intern(graph->labels, label, strlen(label)));
    }
    arena_free(&arena);
    return classes;
}

void classes_free(Classes *classes)
{
    class_free(&classes->source);
    class_free(&classes->target);
    tuples_free(&classes->markings);
    tuples_free(&classes->domains);
    void *owned[] = {
        classes->labels.items, classes->between, classes->origins.items, classes->earliest.items, classes->bytes.items,
        classes->words.items,  classes};
    for (size_t k = 0; k < COUNT_OF(owned); k++)
        release(owned[k]);
}

NextState classes_language(Classes *classes)
{
    return (NextState){classes, initial, expand, NULL, NULL};
}
