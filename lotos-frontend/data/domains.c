#include "lotos-frontend/data/domains.h"

#include "support/base/speculation.h"
#include "support/cli/options.h"
#include "support/tables/map.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum {
    DEFAULT_LARGEST_NATURAL = 255,
    MAX_VALUES = 1 << 24,
    MAX_SORT_DEPTH = 2000,
    /* A recursive sort may be finite through the equations of its constructors; it is given up beyond these. */
    MAX_CLOSURE_VALUES = 1 << 12,
    MAX_CLOSURE_WORK = 1 << 25,
};

typedef struct {
    bool has_range;
    Number low, high;
    enum { SORT_UNLISTED, SORT_BEING_LISTED, SORT_LISTED } progress;
    Numbers values;
} SortDomain;

struct Domains {
    Machine machine;
    const Algebra *algebra;
    SortDomain *sorts;
    Arena arena;
    Map warned;
    size_t depth;
};

Domains *domains_new(Rewriter *rewriter)
{
    Domains *domains = NEW(Domains);
    domains->machine.rewriter = rewriter;
    domains->algebra = rewriter->values.algebra;
    domains->sorts = ARENA_ARRAY(&domains->arena, SortDomain, domains->algebra->sorts.count);
    return domains;
}

void domains_free(Domains *domains)
{
    arena_free(&domains->arena);
    map_free(&domains->warned);
    machine_free(&domains->machine);
    release(domains);
}

void domains_reset(Domains *domains)
{
    domains->depth = 0;
    for (SortId id = 0; id < domains->algebra->sorts.count; id++)
        if (domains->sorts[id].progress == SORT_BEING_LISTED) {
            domains->sorts[id].progress = SORT_UNLISTED;
            domains->sorts[id].values.count = 0;
        }
}

/* Returns the end of the number, or null if there is none. */
static const char *scan_bound(const char *text, Number *bound)
{
    bool negative = *text == '-';
    char *end;
    errno = 0;
    *bound = strtoull(text + negative, &end, 10);
    *bound = negative ? -*bound : *bound;
    return is_digit(text[negative]) && errno == 0 ? end : NULL;
}

void domains_set_range(Domains *domains, const char *text)
{
    SortDomain range = {.has_range = true};
    size_t length = strcspn(text, "=");
    const char *at = text[length] ? scan_bound(text + length + 1, &range.low) : NULL;
    at = at && strncmp(at, "..", 2) == 0 ? scan_bound(at + 2, &range.high) : NULL;
    if (!at || *at || range.low > range.high)
        usage_error("--range takes a sort with its lowest and highest value, as in Nat=0..3, not '%s'", text);
    bool found = false;
    for (SortId id = 0; id < domains->algebra->sorts.count; id++) {
        const Sort *sort = sort_at(domains->algebra, id);
        if (!sort->traits.builtin || sort->name.span.length != length ||
            strncasecmp(span_text(sort->name.span), text, length) != 0)
            continue;
        if (sort->traits.builtin == BUILTIN_NATURAL && range.low < 0)
            usage_error("--range=%s: a natural cannot be negative", text);
        domains->sorts[id] = range;
        found = true;
    }
    if (!found)
        usage_error("--range=%s: the specification has no sort %.*s of the library's naturals or integers", text,
                    (int)length, text);
}

static _Noreturn void refuse_size(const Sort *sort, Span asker)
{
    fail_at(asker, STATUS_UNKNOWN,
            "this needs more than the limit of %d values of sort %.*s; give it a tighter guard or --range", MAX_VALUES,
            SPAN_ARGUMENTS(sort->name.span));
}

static _Noreturn void refuse_infinite(const Sort *sort, Span asker)
{
    if (sort->traits.builtin)
        fail_at(asker, STATUS_ERROR,
                "nothing gives this a value, and sort %.*s is infinite; bound it on both sides by a guard, or give "
                "--range=%.*s=LOW..HIGH",
                SPAN_ARGUMENTS(sort->name.span), SPAN_ARGUMENTS(sort->name.span));
    fail_at(asker, STATUS_ERROR,
            "nothing gives this a value, and sort %.*s is infinite; let a partner offer the values that it can have",
            SPAN_ARGUMENTS(sort->name.span));
}

/* Limits on both sides make it exact, whatever the range. */
static Domain domain_of_numbers(Domains *domains, SortId id, Limits limits, Span asker)
{
    const Sort *sort = sort_at(domains->algebra, id);
    SortDomain range = domains->sorts[id];
    bool natural = sort->traits.builtin == BUILTIN_NATURAL;
    Number least = natural ? 0 : -(Number)UINT64_MAX - 1;
    bool bounded = limits.low > limits.high || (limits.high <= UINT64_MAX && (natural || limits.low >= least));
    if (bounded) {
        range.low = least;
        range.high = UINT64_MAX;
    } else if (!range.has_range) {
        if (!natural)
            refuse_infinite(sort, asker);
        range.high = DEFAULT_LARGEST_NATURAL;
        if (map_add(&domains->warned, (uintptr_t)span_text(asker)))
            message_at(asker, SEVERITY_WARNING,
                       "nothing gives this a value or bounds it, so %.*s is cut to 0..%d here; choose the values with "
                       "--range=%.*s=LOW..HIGH",
                       SPAN_ARGUMENTS(sort->name.span), DEFAULT_LARGEST_NATURAL, SPAN_ARGUMENTS(sort->name.span));
    }
    Number low = limits.low > range.low ? limits.low : range.low;
    Number high = limits.high < range.high ? limits.high : range.high;
    if (high - low >= MAX_VALUES)
        refuse_size(sort, asker);
    return (Domain){.sort = id, .first = low, .count = high < low ? 0 : (size_t)(high - low + 1)};
}

typedef struct {
    SortId sort;
    Span asker;
    Map seen;
    bool recursive;
    size_t work;
} Listing;

static void add_value(Domains *domains, Listing *listing, Value value)
{
    Numbers *values = &domains->sorts[listing->sort].values;
    if (map_add(&listing->seen, value))
        APPEND(&domains->arena, *values, value);
    listing->work++;
    if (listing->recursive && (values->count > MAX_CLOSURE_VALUES || listing->work > MAX_CLOSURE_WORK))
        refuse_infinite(sort_at(domains->algebra, listing->sort), listing->asker);
    if (listing->work > MAX_VALUES && !listing->recursive)
        refuse_size(sort_at(domains->algebra, listing->sort), listing->asker);
}

/* Applies the constructor to every combination of arguments, with the sort's own values as they are so far. */
static void apply_to_all(Domains *domains, Listing *listing, OperationId id)
{
    const Operation *operation = operation_at(domains->algebra, id);
    uint32_t arity = operation_arity(domains->algebra, id);
    Arena arena = {0};
    Domain *ranges = ARENA_ARRAY(&arena, Domain, arity);
    size_t *indices = ARENA_ARRAY(&arena, size_t, arity);
    Value *arguments = ARENA_ARRAY(&arena, Value, arity);
    bool more = true;
    for (uint32_t k = 0; k < arity; k++) {
        SortId sort = profile_sort(domains->algebra, operation->arguments, k);
        const Numbers *own = &domains->sorts[sort].values;
        ranges[k] = sort == listing->sort ? (Domain){.sort = sort, .count = own->count, .values = own->items}
                                          : domain_of(domains, sort, NO_LIMITS, listing->asker);
        more &= ranges[k].count > 0;
    }
    while (more) {
        for (uint32_t k = 0; k < arity; k++)
            arguments[k] = domain_value(domains, &ranges[k], indices[k]);
        add_value(domains, listing, machine_construct(&domains->machine, id, arguments, listing->asker));
        more = false;
        for (uint32_t k = arity; !more && k-- > 0;) {
            more = ++indices[k] < ranges[k].count;
            indices[k] = more ? indices[k] : 0;
        }
    }
    arena_free(&arena);
}

static void list_values(Domains *domains, SortId id, Span asker)
{
    stop_speculating();
    const Sort *sort = sort_at(domains->algebra, id);
    SortDomain *domain = &domains->sorts[id];
    if (domain->progress == SORT_BEING_LISTED || ++domains->depth > MAX_SORT_DEPTH)
        refuse_infinite(sort, asker);
    if (sort->constructors.count == 0)
        fail_at(asker, STATUS_ERROR, "nothing gives this a value, and sort %.*s has no constructors to make one",
                SPAN_ARGUMENTS(sort->name.span));
    domain->progress = SORT_BEING_LISTED;
    Listing listing = {.sort = id, .asker = asker};
    FOR_EACH(const OperationId, constructor, sort->constructors) {
        const Operation *operation = operation_at(domains->algebra, *constructor);
        for (uint32_t k = 0; k < profile_length(domains->algebra, operation->arguments); k++)
            listing.recursive |= profile_sort(domains->algebra, operation->arguments, k) == id;
    }
    bool all_free = true;
    FOR_EACH(const OperationId, constructor, sort->constructors)
        all_free &= is_free_constructor(operation_at(domains->algebra, *constructor));
    if (listing.recursive && all_free)
        refuse_infinite(sort, asker);
    size_t known;
    do {
        known = domain->values.count;
        FOR_EACH(const OperationId, constructor, sort->constructors)
            apply_to_all(domains, &listing, *constructor);
    } while (listing.recursive && domain->values.count > known);
    map_free(&listing.seen);
    domain->progress = SORT_LISTED;
    domains->depth--;
}

Domain domain_of(Domains *domains, SortId sort, Limits limits, Span asker)
{
    if (sort_at(domains->algebra, sort)->traits.builtin)
        return domain_of_numbers(domains, sort, limits, asker);
    if (limits.low > limits.high)
        return (Domain){.sort = sort};
    if (limits.only != NONE)
        return (Domain){.sort = sort, .first = limits.only, .count = 1};
    if (domains->sorts[sort].progress != SORT_LISTED)
        list_values(domains, sort, asker);
    return (Domain){
        .sort = sort, .count = domains->sorts[sort].values.count, .values = domains->sorts[sort].values.items};
}

Value domain_value(Domains *domains, const Domain *domain, size_t index)
{
    if (domain->values)
        return domain->values[index];
    if (!sort_at(domains->algebra, domain->sort)->traits.builtin)
        return (Value)domain->first;
    return value_of_number(&domains->machine.rewriter->values, domain->sort, domain->first + (Number)index);
}
