#include "timed/polyhedra/region.h"

#include <string.h>

Region region_of(Polyhedron *polyhedron)
{
    Region region = {0};
    region_add(&region, polyhedron);
    return region;
}

Region region_copy(const Region *region)
{
    Region copy = {0};
    FOR_EACH_PIECE(piece, *region)
    PUSH(copy, polyhedron_copy(*piece));
    return copy;
}

void region_free(Region *region)
{
    FOR_EACH_PIECE(piece, *region)
    polyhedron_free(*piece);
    release(region->items);
    *region = (Region){0};
}

static void replace(Region *region, Region other)
{
    region_free(region);
    *region = other;
}

Polyhedron *region_take(Region *region, size_t index)
{
    Polyhedron *piece = region->items[index];
    memmove(region->items + index, region->items + index + 1, (--region->count - index) * sizeof(Polyhedron *));
    return piece;
}

static bool has_within_a_piece(const Region *region, const Polyhedron *polyhedron)
{
    for (size_t k = region->count; k-- > 0;)
        if (polyhedron_contains(region->items[k], polyhedron))
            return true;
    return false;
}

void region_add(Region *region, Polyhedron *polyhedron)
{
    if (polyhedron_is_empty(polyhedron) || has_within_a_piece(region, polyhedron)) {
        polyhedron_free(polyhedron);
        return;
    }
    for (bool grown = true; grown;) {
        grown = false;
        for (size_t k = region->count; k-- > 0;) {
            bool within = polyhedron_contains(polyhedron, region->items[k]);
            if (within || polyhedron_unite(polyhedron, region->items[k])) {
                polyhedron_free(region_take(region, k));
                grown |= !within;
            }
        }
    }
    PUSH(*region, polyhedron);
}

void region_absorb(Region *region, Region other)
{
    if (region->count == 0) {
        replace(region, other);
        return;
    }
    FOR_EACH_PIECE(piece, other)
    region_add(region, *piece);
    release(other.items);
}

void region_tidy(Region *region)
{
    Region before = *region;
    *region = (Region){0};
    FOR_EACH_PIECE(piece, before)
    region_add(region, *piece);
    release(before.items);
}

Region region_intersection(const Region *one, const Region *other)
{
    Region both = {0};
    FOR_EACH_PIECE(piece, *one)
    FOR_EACH_PIECE(limit, *other)
    {
        Polyhedron *common = polyhedron_copy(*piece);
        polyhedron_intersect(common, *limit);
        region_add(&both, common);
    }
    return both;
}

static void add_difference(Region *result, const Polyhedron *polyhedron, const Region *other)
{
    Region rest = {0};
    PUSH(rest, polyhedron_copy(polyhedron));
    FOR_EACH_PIECE(taken, *other)
    {
        Region left = {0};
        bool cut = false;
        FOR_EACH_PIECE(piece, rest)
        {
            if (!polyhedron_meets(*piece, *taken)) {
                PUSH(left, *piece);
                continue;
            }
            polyhedron_subtract(*piece, *taken, &left);
            polyhedron_free(*piece);
            cut = true;
        }
        if (cut && rest.count > 1)
            region_tidy(&left);
        release(rest.items);
        rest = left;
    }
    region_absorb(result, rest);
}

Region region_difference(const Region *one, const Region *other)
{
    Region result = {0};
    FOR_EACH_PIECE(piece, *one)
    add_difference(&result, *piece, other);
    return result;
}

void region_intersect(Region *region, const Region *other)
{
    replace(region, region_intersection(region, other));
}

void region_subtract(Region *region, const Region *other)
{
    if (other->count > 0)
        replace(region, region_difference(region, other));
}

void region_restrict(Region *region, const Polyhedron *polyhedron)
{
    FOR_EACH_PIECE(piece, *region)
    polyhedron_intersect(*piece, polyhedron);
    region_tidy(region);
}

void region_constrain(Region *region, Linear linear, Relation relation)
{
    if (relation == RELATION_UNEQUAL) {
        Region above = region_copy(region);
        region_constrain(&above, linear, RELATION_GREATER);
        region_constrain(region, linear, RELATION_LESS);
        region_absorb(region, above);
        return;
    }
    FOR_EACH_PIECE(piece, *region)
    polyhedron_constrain(*piece, linear, relation);
    region_tidy(region);
}

bool region_meets(const Region *region, const Polyhedron *polyhedron)
{
    FOR_EACH_PIECE(piece, *region)
    if (polyhedron_meets(polyhedron, *piece))
        return true;
    return false;
}

/* Depth first, so that it ends at the first part that is left over. */
static bool first_pieces_cover(const Region *region, size_t count, const Polyhedron *polyhedron)
{
    while (count > 0 && !polyhedron_meets(polyhedron, region->items[count - 1]))
        count--;
    if (count == 0)
        return false;
    Region rest = {0};
    polyhedron_subtract(polyhedron, region->items[count - 1], &rest);
    bool covered = true;
    FOR_EACH_PIECE(piece, rest)
    covered = covered && first_pieces_cover(region, count - 1, *piece);
    region_free(&rest);
    return covered;
}

bool region_covers(const Region *region, const Polyhedron *polyhedron)
{
    return has_within_a_piece(region, polyhedron) ||
           (region->count > 1 && first_pieces_cover(region, region->count, polyhedron));
}

bool region_includes(const Region *outer, const Region *inner)
{
    FOR_EACH_PIECE(piece, *inner)
    if (!region_covers(outer, *piece))
        return false;
    return true;
}

void region_extend(Region *region, Linear direction, bool backwards)
{
    FOR_EACH_PIECE(piece, *region)
    polyhedron_extend(*piece, direction, backwards);
    region_tidy(region);
}

/* A line meets a convex set in one stretch. So whatever lies ahead of the start, and outside `within`, blocks all that
   lies ahead of itself, and nothing else is blocked. */
static Region glide_inside(const Polyhedron *start, Linear direction, bool backwards, const Region *within)
{
    Polyhedron *ahead = polyhedron_copy(start);
    polyhedron_extend(ahead, direction, backwards);
    if (within->count == 1) {
        polyhedron_intersect(ahead, within->items[0]);
        return region_of(ahead);
    }
    Region reached = region_of(ahead);
    Region blocked = region_difference(&reached, within);
    region_extend(&blocked, direction, backwards);
    region_subtract(&reached, &blocked);
    region_free(&blocked);
    return reached;
}

Region region_glide(const Polyhedron *from, Linear direction, bool backwards, const Region *within)
{
    Polyhedron *copy = polyhedron_copy(from);
    Region view = region_view(&copy);
    Region starts = region_intersection(&view, within);
    Region reached = {0};
    FOR_EACH_PIECE(start, starts)
    region_absorb(&reached, glide_inside(*start, direction, backwards, within));
    region_free(&starts);
    region_add(&reached, copy);
    return reached;
}

Region region_glide_all(const Region *from, Linear direction, bool backwards, const Region *within)
{
    Region reached = {0};
    FOR_EACH_PIECE(piece, *from)
    region_absorb(&reached, region_glide(*piece, direction, backwards, within));
    return reached;
}

void region_trim(Region *region, size_t most, bool outwards)
{
    while (region->count > most) {
        Polyhedron *last = POP(*region);
        if (outwards)
            polyhedron_hull(region->items[most - 1], last);
        polyhedron_free(last);
    }
}
