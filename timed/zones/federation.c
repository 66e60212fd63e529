#include "timed/zones/federation.h"

#include <string.h>

static size_t zone_bytes(const Federation *federation)
{
    return zone_size(federation->dimension) * sizeof(Bound);
}

static Bound *zone_at(const Federation *federation, size_t index)
{
    return federation->items + index * zone_size(federation->dimension);
}

static Bound *new_zone(Federation *federation)
{
    if (federation->count == federation->capacity) {
        size_t capacity = federation->capacity ? federation->capacity * 2 : 1;
        federation->items = reallocate(federation->items, capacity, zone_bytes(federation));
        federation->capacity = capacity;
    }
    return zone_at(federation, federation->count++);
}

static void drop_zone(Federation *federation, size_t index)
{
    if (index != --federation->count)
        memcpy(zone_at(federation, index), zone_at(federation, federation->count), zone_bytes(federation));
}

Federation federation_all(size_t dimension)
{
    Federation all = federation_none(dimension);
    zone_set_all(new_zone(&all), dimension);
    return all;
}

Federation federation_origin(size_t dimension)
{
    Federation origin = federation_none(dimension);
    Bound *zone = new_zone(&origin);
    for (size_t k = 0; k < zone_size(dimension); k++)
        zone[k] = AT_MOST_ZERO;
    return origin;
}

Federation federation_of(const Bound *zone, size_t dimension)
{
    Federation federation = federation_none(dimension);
    federation_append(&federation, zone);
    return federation;
}

Federation federation_copy(const Federation *federation)
{
    Federation copy = federation_none(federation->dimension);
    FOR_EACH_ZONE(zone, federation)
        federation_append(&copy, zone);
    return copy;
}

void federation_free(Federation *federation)
{
    release(federation->items);
    *federation = federation_none(federation->dimension);
}

static void replace(Federation *federation, Federation other)
{
    release(federation->items);
    *federation = other;
}

void federation_append(Federation *federation, const Bound *zone)
{
    memcpy(new_zone(federation), zone, zone_bytes(federation));
}

void federation_add(Federation *federation, const Bound *zone)
{
    for (size_t k = federation->count; k-- > 0;) {
        if (zone_includes(zone_at(federation, k), zone, federation->dimension))
            return;
        if (zone_includes(zone, zone_at(federation, k), federation->dimension))
            drop_zone(federation, k);
    }
    federation_append(federation, zone);
}

void federation_unite(Federation *federation, Federation other)
{
    FOR_EACH_ZONE(zone, &other)
        federation_add(federation, zone);
    federation_free(&other);
}

void federation_constrain(Federation *federation, Constraint constraint)
{
    for (size_t k = federation->count; k-- > 0;)
        if (!zone_constrain(zone_at(federation, k), federation->dimension, constraint))
            drop_zone(federation, k);
}

static void intersect_zone(Federation *federation, const Bound *zone)
{
    for (size_t k = federation->count; k-- > 0;)
        if (!zone_intersect(zone_at(federation, k), zone, federation->dimension))
            drop_zone(federation, k);
}

void federation_intersect(Federation *federation, const Federation *other)
{
    Federation common = federation_none(federation->dimension);
    FOR_EACH_ZONE(zone, other) {
        Federation part = federation_copy(federation);
        intersect_zone(&part, zone);
        federation_unite(&common, part);
    }
    replace(federation, common);
}

/* Adds what of `zone` is outside `hole`, in disjoint pieces. Bounds on single clocks come first, as they often imply
   the others. `room` holds two zones. */
static void add_difference(Federation *pieces, const Bound *zone, const Bound *hole, Bound *room)
{
    size_t dimension = pieces->dimension;
    Bound *rest = room;
    Bound *piece = room + zone_size(dimension);
    if (zone_includes(hole, zone, dimension))
        return;
    if (!zone_intersect(memcpy(rest, zone, zone_bytes(pieces)), hole, dimension)) {
        federation_add(pieces, zone);
        return;
    }
    memcpy(rest, zone, zone_bytes(pieces));
    for (ClockId i = 0; i < dimension; i++)
        for (ClockId k = 2 * i + 2; k < 2 * dimension; k++) {
            Constraint side = k % 2 ? (Constraint){i, k / 2, 0} : (Constraint){k / 2, i, 0};
            side.bound = hole[side.left * dimension + side.right];
            if (side.bound >= rest[side.left * dimension + side.right])
                continue;
            if (zone_constrain(memcpy(piece, rest, zone_bytes(pieces)), dimension, constraint_negate(side)))
                federation_add(pieces, piece);
            zone_constrain(rest, dimension, side);
        }
}

static void subtract_zone(Federation *federation, const Bound *hole)
{
    if (federation->count == 0)
        return;
    Federation pieces = federation_none(federation->dimension);
    Bound *room = reallocate(NULL, 2, zone_bytes(federation));
    FOR_EACH_ZONE(zone, federation)
        add_difference(&pieces, zone, hole, room);
    release(room);
    replace(federation, pieces);
}

static bool has_cover(const Federation *federation, const Bound *covered)
{
    FOR_EACH_ZONE(zone, federation)
        if (zone_includes(zone, covered, federation->dimension))
            return true;
    return false;
}

void federation_subtract(Federation *federation, const Federation *other)
{
    for (size_t k = federation->count; k-- > 0;)
        if (has_cover(other, zone_at(federation, k)))
            drop_zone(federation, k);
    FOR_EACH_ZONE(hole, other)
        subtract_zone(federation, hole);
}

static bool is_left_empty(const Federation *federation, void (*operation)(Federation *, const Federation *),
                          const Federation *other)
{
    Federation copy = federation_copy(federation);
    operation(&copy, other);
    bool empty = copy.count == 0;
    federation_free(&copy);
    return empty;
}

bool federation_includes(const Federation *federation, const Federation *other)
{
    return is_left_empty(other, federation_subtract, federation);
}

bool federation_meets(const Federation *federation, const Federation *other)
{
    return !is_left_empty(federation, federation_intersect, other);
}

void federation_flow(Federation *federation, Flow flow)
{
    FOR_EACH_ZONE(zone, federation)
        zone_flow(zone, federation->dimension, flow);
}

/* A line of delay meets a zone in one interval. So the flow from `source` either never meets the obstacle, or starts in
   its shadow, which is the part of the obstacle's flow that is not the obstacle. */
static Federation flow_around(const Bound *source, const Bound *obstacle, size_t dimension, Flow flow)
{
    Federation shadow = federation_of(obstacle, dimension);
    federation_flow(&shadow, flow);
    Federation clear = federation_of(source, dimension);
    federation_flow(&clear, flow);
    federation_subtract(&clear, &shadow);
    intersect_zone(&shadow, source);
    subtract_zone(&shadow, obstacle);
    federation_flow(&shadow, flow);
    federation_unite(&clear, shadow);
    return clear;
}

void federation_flow_around(Federation *federation, const Federation *avoided, Flow flow)
{
    size_t dimension = federation->dimension;
    Federation all = federation_none(dimension);
    FOR_EACH_ZONE(source, federation) {
        Federation reached = federation_of(source, dimension);
        federation_flow(&reached, flow);
        FOR_EACH_ZONE(obstacle, avoided) {
            Federation around = flow_around(source, obstacle, dimension, flow);
            federation_intersect(&reached, &around);
            federation_free(&around);
        }
        federation_unite(&all, reached);
    }
    replace(federation, all);
}

void federation_lean(Federation *federation)
{
    for (size_t k = federation->count; k-- > 0;)
        if (!zone_lean(zone_at(federation, k), federation->dimension))
            drop_zone(federation, k);
}

void federation_reset(Federation *federation, ClockId clock, int64_t value)
{
    FOR_EACH_ZONE(zone, federation)
        zone_reset(zone, federation->dimension, clock, value);
}

void federation_undo_reset(Federation *federation, ClockId clock, int64_t value)
{
    federation_constrain(federation, (Constraint){clock, 0, bound_of(value, false)});
    federation_constrain(federation, (Constraint){0, clock, bound_of(-value, false)});
    FOR_EACH_ZONE(zone, federation)
        zone_forget(zone, federation->dimension, clock);
}

static bool lie_apart(const Bound *a, const Bound *b, size_t dimension)
{
    for (size_t i = 0; i < dimension; i++)
        for (size_t j = 0; j < dimension; j++)
            if (bound_add(a[i * dimension + j], b[j * dimension + i]) < bound_of(0, true))
                return true;
    return false;
}

static bool union_is_convex(const Bound *a, const Bound *b, size_t dimension)
{
    if (lie_apart(a, b, dimension))
        return false;
    Federation gap = federation_of(a, dimension);
    zone_join(gap.items, b, dimension);
    subtract_zone(&gap, a);
    bool convex = true;
    FOR_EACH_ZONE(piece, &gap)
        convex = convex && zone_includes(b, piece, dimension);
    federation_free(&gap);
    return convex;
}

void federation_merge(Federation *federation)
{
    for (size_t k = 0; k < federation->count; k++)
        for (size_t other = k + 1; other < federation->count; other++)
            if (union_is_convex(zone_at(federation, k), zone_at(federation, other), federation->dimension)) {
                zone_join(zone_at(federation, k), zone_at(federation, other), federation->dimension);
                drop_zone(federation, other);
                other = k;
            }
}
