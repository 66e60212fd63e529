/* Unions of zones. Each operation changes its first argument. */
#ifndef ZONES_FEDERATION_H
#define ZONES_FEDERATION_H

#include "support/tables/vector.h"
#include "timed/zones/zone.h"

typedef struct {
    Bound *items; /* the zones, one after another */
    size_t count, capacity;
    size_t dimension;
} Federation;

#define FOR_EACH_ZONE(zone, federation) \
    for (Bound *zone = (federation)->items; \
         zone && zone < (federation)->items + (federation)->count * zone_size((federation)->dimension); \
         zone += zone_size((federation)->dimension))

static inline Federation federation_none(size_t dimension)
{
    return (Federation){.dimension = dimension};
}

Federation federation_all(size_t dimension);

/* The one valuation in which all clocks are zero. */
Federation federation_origin(size_t dimension);
Federation federation_of(const Bound *zone, size_t dimension);
Federation federation_copy(const Federation *federation);

/* Leaves it empty, and fit for use. */
void federation_free(Federation *federation);

/* The first adds the zone as it is. The second drops whichever of two zones lies in the other. */
void federation_append(Federation *federation, const Bound *zone);
void federation_add(Federation *federation, const Bound *zone);

/* The second argument is freed. */
void federation_unite(Federation *federation, Federation other);

void federation_constrain(Federation *federation, Constraint constraint);
void federation_intersect(Federation *federation, const Federation *other);
void federation_subtract(Federation *federation, const Federation *other);

bool federation_includes(const Federation *federation, const Federation *other);
bool federation_meets(const Federation *federation, const Federation *other);

void federation_flow(Federation *federation, Flow flow);

/* The same, but only along delays that touch nothing of `avoided`, not even at their ends. */
void federation_flow_around(Federation *federation, const Federation *avoided, Flow flow);

/* As zone_lean. */
void federation_lean(Federation *federation);

void federation_reset(Federation *federation, ClockId clock, int64_t value);

/* Makes it the valuations that this reset takes into it. */
void federation_undo_reset(Federation *federation, ClockId clock, int64_t value);

/* The same set in fewer zones: two whose union is a zone become one. */
void federation_merge(Federation *federation);

#endif
