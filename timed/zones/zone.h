/* Zones, as difference bound matrices. Clock 0 is always zero, so a zone over n clocks has the dimension n + 1.
   The entry [i * dimension + j] bounds x_i - x_j. Every zone here is not empty, and has the tightest such bounds. */
#ifndef ZONES_ZONE_H
#define ZONES_ZONE_H

#include "timed/zones/bound.h"

#include <stddef.h>

typedef uint32_t ClockId;

/* x_left - x_right keeps the bound. */
typedef struct {
    ClockId left, right;
    Bound bound;
} Constraint;

static inline Constraint constraint_negate(Constraint constraint)
{
    return (Constraint){constraint.right, constraint.left, bound_negate(constraint.bound)};
}

typedef enum { INTO_PAST, INTO_FUTURE } Flow;

/* The greatest constants that a clock is compared with from below and from above, or NO_CEILING. */
typedef struct {
    int64_t lower, upper;
} Ceiling;

enum { NO_CEILING = -1 };

static inline size_t zone_size(size_t dimension)
{
    return dimension * dimension;
}

void zone_set_all(Bound *zone, size_t dimension);

/* These return false if nothing is left; the zone is then of no use. */
bool zone_constrain(Bound *zone, size_t dimension, Constraint constraint);
bool zone_intersect(Bound *zone, const Bound *other, size_t dimension);

/* Makes it the valuations from which every short enough delay leads into the zone. */
bool zone_lean(Bound *zone, size_t dimension);

bool zone_includes(const Bound *zone, const Bound *other, size_t dimension);

/* Widens it to the least zone that holds both. */
void zone_join(Bound *zone, const Bound *other, size_t dimension);

void zone_flow(Bound *zone, size_t dimension, Flow flow);
void zone_reset(Bound *zone, size_t dimension, ClockId clock, int64_t value);
void zone_forget(Bound *zone, size_t dimension, ClockId clock);

/* Extra+LU, of Behrmann, Bouyer, Larsen and Pelánek. With equal ceilings it stays within the zone's regions. */
void zone_extrapolate(Bound *zone, size_t dimension, const Ceiling *ceilings);

#endif
