/* Finite unions of polyhedra. A zeroed region is empty. No piece is empty, and the region owns them all. */
#ifndef POLYHEDRA_REGION_H
#define POLYHEDRA_REGION_H

#include "timed/polyhedra/polyhedron.h"

typedef Polyhedra Region;

#define FOR_EACH_PIECE(piece, region) FOR_EACH(Polyhedron *const, piece, region)

/* Takes over the polyhedron, which may be empty. */
Region region_of(Polyhedron *polyhedron);
Region region_copy(const Region *region);
void region_free(Region *region);

/* A region that only looks at the polyhedron, and is not to be changed. */
static inline Region region_view(Polyhedron *const *polyhedron)
{
    return (Region){(Polyhedron **)polyhedron, 1, 1};
}

/* These take over what is added. Pieces whose union is convex become one. */
void region_add(Region *region, Polyhedron *polyhedron);
void region_absorb(Region *region, Region other);

/* Takes a piece out, and keeps the order of the others: the oldest are usually the simplest. */
Polyhedron *region_take(Region *region, size_t index);

/* After its pieces were changed in place. */
void region_tidy(Region *region);

Region region_intersection(const Region *one, const Region *other);
Region region_difference(const Region *one, const Region *other);

/* The same, in place. */
void region_intersect(Region *region, const Region *other);
void region_subtract(Region *region, const Region *other);

void region_restrict(Region *region, const Polyhedron *polyhedron);

/* By `linear relation 0`. */
void region_constrain(Region *region, Linear linear, Relation relation);

bool region_meets(const Region *region, const Polyhedron *polyhedron);

/* Of equal dimensions. */
bool region_covers(const Region *region, const Polyhedron *polyhedron);
bool region_includes(const Region *outer, const Region *inner);

/* `from`, and all that a straight move from it reaches without leaving `within`. */
Region region_glide(const Polyhedron *from, Linear direction, bool backwards, const Region *within);

Region region_glide_all(const Region *from, Linear direction, bool backwards, const Region *within);

/* As polyhedron_extend. */
void region_extend(Region *region, Linear direction, bool backwards);

/* To at most so many pieces: a subset, or with `outwards` a superset. */
void region_trim(Region *region, size_t most, bool outwards);

#endif
