#include "timed/nets/symbolic/order.h"

#include <string.h>

enum { FORCE_ROUNDS = 200, MOST_STEPS = 50000000, MOST_STARTS = 24 };

typedef struct {
    const Digraph *groups;
    Digraph memberships; /* by item: its groups */
    uint32_t items, group_count;
} Problem;

static uint64_t total_span(const Problem *problem, const uint32_t *order)
{
    uint32_t *position = NEW_ARRAY(uint32_t, problem->items);
    for (uint32_t k = 0; k < problem->items; k++)
        position[order[k]] = k;
    uint64_t total = 0;
    for (uint32_t group = 0; group < problem->group_count; group++) {
        Arcs members = digraph_arcs(problem->groups, group);
        uint32_t low = NONE;
        uint32_t high = 0;
        for (size_t k = 0; k < members.count; k++) {
            low = position[members.items[k]] < low ? position[members.items[k]] : low;
            high = position[members.items[k]] > high ? position[members.items[k]] : high;
        }
        total += members.count ? high - low : 0;
    }
    release(position);
    return total;
}

static void keep_if_better(const Problem *problem, uint32_t *best, uint64_t *best_span, const uint32_t *order)
{
    uint64_t span = total_span(problem, order);
    if (span < *best_span)
        memcpy(best, order, problem->items * sizeof *best);
    *best_span = span < *best_span ? span : *best_span;
}

typedef struct {
    double place;
    uint32_t item;
} Pull;

static int compare_pulls(const void *first, const void *second)
{
    const Pull *a = first;
    const Pull *b = second;
    return a->place != b->place ? (a->place > b->place) - (a->place < b->place) : order_of(a->item, b->item);
}

static double mean_of(Arcs indices, const double *values, double otherwise)
{
    double sum = 0;
    for (size_t k = 0; k < indices.count; k++)
        sum += values[indices.items[k]];
    return indices.count ? sum / (double)indices.count : otherwise;
}

/* FORCE, of Aloul, Markov and Sakallah: each item moves to the mean of its groups' centres. */
static void apply_force(const Problem *problem, uint32_t *best)
{
    uint64_t best_span = total_span(problem, best);
    uint32_t *order = memcpy(NEW_ARRAY(uint32_t, problem->items), best, problem->items * sizeof *best);
    double *position = NEW_ARRAY(double, problem->items);
    double *centre = NEW_ARRAY(double, problem->group_count);
    Pull *pulls = NEW_ARRAY(Pull, problem->items);
    for (size_t round = 0; round < FORCE_ROUNDS && round * problem->groups->targets.count < MOST_STEPS; round++) {
        for (uint32_t k = 0; k < problem->items; k++)
            position[order[k]] = k;
        for (uint32_t group = 0; group < problem->group_count; group++)
            centre[group] = mean_of(digraph_arcs(problem->groups, group), position, 0);
        for (uint32_t item = 0; item < problem->items; item++)
            pulls[item] = (Pull){mean_of(digraph_arcs(&problem->memberships, item), centre, position[item]), item};
        sort_items(pulls, problem->items, sizeof *pulls, compare_pulls);
        for (uint32_t k = 0; k < problem->items; k++)
            order[k] = pulls[k].item;
        keep_if_better(problem, best, &best_span, order);
    }
    release(order);
    release(position);
    release(centre);
    release(pulls);
}

typedef struct {
    uint32_t *missing; /* by group: how many members are yet to be placed */
    double *urge;      /* by item; below zero once it is placed */
} Growth;

static double urge_of(size_t size, size_t missing)
{
    return missing == 0 || missing == size ? 0 : (double)(size - missing) / (double)(size * missing);
}

static void place_item(const Problem *problem, Growth *growth, uint32_t item)
{
    growth->urge[item] = -1;
    Arcs groups = digraph_arcs(&problem->memberships, item);
    for (size_t k = 0; k < groups.count; k++) {
        Arcs members = digraph_arcs(problem->groups, groups.items[k]);
        uint32_t missing = growth->missing[groups.items[k]]--;
        double rise = urge_of(members.count, missing - 1) - urge_of(members.count, missing);
        for (size_t m = 0; m < members.count; m++)
            if (growth->urge[members.items[m]] >= 0)
                growth->urge[members.items[m]] +=
                    rise / (double)digraph_arcs(&problem->memberships, members.items[m]).count;
    }
}

/* After Noack: next comes the item whose groups are on average nearest to being whole. */
static void grow_from(const Problem *problem, uint32_t start, uint32_t *order)
{
    Growth growth = {NEW_ARRAY(uint32_t, problem->group_count), NEW_ARRAY(double, problem->items)};
    for (uint32_t group = 0; group < problem->group_count; group++)
        growth.missing[group] = (uint32_t)digraph_arcs(problem->groups, group).count;
    for (uint32_t k = 0, next = start; k < problem->items; k++) {
        place_item(problem, &growth, order[k] = next);
        for (uint32_t item = 0; item < problem->items; item++)
            next = growth.urge[item] > growth.urge[next] ? item : next;
    }
    release(growth.missing);
    release(growth.urge);
}

static void grow_best(const Problem *problem, uint32_t *best)
{
    uint64_t best_span = UINT64_MAX;
    uint32_t *order = NEW_ARRAY(uint32_t, problem->items);
    uint64_t starts = MOST_STEPS / ((uint64_t)problem->items * problem->items + 1) + 1;
    starts = starts < MOST_STARTS ? starts : MOST_STARTS;
    for (uint64_t k = 0; k < starts; k++) {
        grow_from(problem, (uint32_t)(k * problem->items / starts), order);
        keep_if_better(problem, best, &best_span, order);
    }
    release(order);
}

uint32_t *order_items(const Digraph *groups, uint32_t items, unsigned variant)
{
    Problem problem = {groups, .items = items,
                       .group_count = groups->first.count ? (uint32_t)groups->first.count - 1 : 0};
    ArcList arcs = {0};
    for (uint32_t group = 0; group < problem.group_count; group++)
        for (size_t k = 0; k < digraph_arcs(groups, group).count; k++)
            PUSH(arcs, (Arc){digraph_arcs(groups, group).items[k], group});
    problem.memberships = digraph_of(&arcs, items);
    uint32_t *order = NEW_ARRAY(uint32_t, items);
    for (uint32_t k = 0; k < items; k++)
        order[k] = k;
    if (variant == ORDER_GROWN || variant == ORDER_GROWN_AND_FORCED)
        grow_best(&problem, order);
    if (variant == ORDER_FORCED || variant == ORDER_GROWN_AND_FORCED)
        apply_force(&problem, order);
    digraph_free(&problem.memberships);
    return order;
}
