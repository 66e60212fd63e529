#include "timed/zones/zone.h"

void zone_set_all(Bound *zone, size_t dimension)
{
    for (size_t i = 0; i < dimension; i++)
        for (size_t j = 0; j < dimension; j++)
            zone[i * dimension + j] = i == 0 || i == j ? AT_MOST_ZERO : UNBOUNDED;
}

/* Tightens a row by the way that reaches the other row's clock with `first`. */
static inline void relax(Bound *row, Bound first, const Bound *onward, size_t dimension)
{
    for (size_t j = 0; j < dimension; j++)
        row[j] = bound_min(row[j], bound_add(first, onward[j]));
}

static bool tighten(Bound *zone, size_t dimension)
{
    for (size_t k = 0; k < dimension; k++)
        for (size_t i = 0; i < dimension; i++) {
            Bound *row = zone + i * dimension;
            if (i != k && row[k] != UNBOUNDED)
                relax(row, row[k], zone + k * dimension, dimension);
            if (row[i] < AT_MOST_ZERO)
                return false;
        }
    return true;
}

bool zone_constrain(Bound *zone, size_t dimension, Constraint constraint)
{
    if (zone[constraint.left * dimension + constraint.right] <= constraint.bound)
        return true;
    if (bound_add(zone[constraint.right * dimension + constraint.left], constraint.bound) < AT_MOST_ZERO)
        return false;
    for (Bound *row = zone; row < zone + zone_size(dimension); row += dimension) {
        Bound first = bound_add(row[constraint.left], constraint.bound);
        if (first < row[constraint.right])
            relax(row, first, zone + constraint.right * dimension, dimension);
    }
    return true;
}

bool zone_intersect(Bound *zone, const Bound *other, size_t dimension)
{
    for (ClockId i = 0; i < dimension; i++)
        for (ClockId j = 0; j < dimension; j++)
            if (other[i * dimension + j] < zone[i * dimension + j] &&
                !zone_constrain(zone, dimension, (Constraint){i, j, other[i * dimension + j]}))
                return false;
    return true;
}

bool zone_lean(Bound *zone, size_t dimension)
{
    for (size_t i = 1; i < dimension; i++) {
        zone[i] |= 1;
        if (zone[i * dimension] != UNBOUNDED)
            zone[i * dimension] &= ~(Bound)1;
    }
    return tighten(zone, dimension);
}

bool zone_includes(const Bound *zone, const Bound *other, size_t dimension)
{
    for (size_t k = 0; k < zone_size(dimension); k++)
        if (zone[k] < other[k])
            return false;
    return true;
}

void zone_join(Bound *zone, const Bound *other, size_t dimension)
{
    for (size_t k = 0; k < zone_size(dimension); k++)
        zone[k] = zone[k] < other[k] ? other[k] : zone[k];
}

void zone_flow(Bound *zone, size_t dimension, Flow flow)
{
    for (size_t j = 1; j < dimension; j++) {
        if (flow == INTO_FUTURE) {
            zone[j * dimension] = UNBOUNDED;
            continue;
        }
        zone[j] = AT_MOST_ZERO;
        for (size_t i = 1; i < dimension; i++)
            zone[j] = bound_min(zone[j], zone[i * dimension + j]);
    }
}

void zone_reset(Bound *zone, size_t dimension, ClockId clock, int64_t value)
{
    for (size_t k = 0; k < dimension; k++)
        if (k != clock) {
            zone[clock * dimension + k] = bound_add(bound_of(value, false), zone[k]);
            zone[k * dimension + clock] = bound_add(zone[k * dimension], bound_of(-value, false));
        }
}

void zone_forget(Bound *zone, size_t dimension, ClockId clock)
{
    for (size_t k = 0; k < dimension; k++)
        if (k != clock) {
            zone[clock * dimension + k] = UNBOUNDED;
            zone[k * dimension + clock] = zone[k * dimension];
        }
}

static bool is_above(const Bound *zone, size_t clock, int64_t ceiling)
{
    return zone[clock] < bound_of(-ceiling, false);
}

void zone_extrapolate(Bound *zone, size_t dimension, const Ceiling *ceilings)
{
    for (size_t i = 1; i < dimension; i++) {
        Bound most = is_above(zone, i, ceilings[i].lower) ? -UNBOUNDED : bound_of(ceilings[i].lower, false);
        Bound *row = zone + i * dimension;
        for (size_t j = 0; j < dimension; j++)
            if (j != i && (row[j] > most || (j > 0 && is_above(zone, j, ceilings[j].upper))))
                row[j] = UNBOUNDED;
    }
    for (size_t j = 1; j < dimension; j++)
        if (is_above(zone, j, ceilings[j].upper))
            zone[j] = bound_min(bound_of(-ceilings[j].upper, true), AT_MOST_ZERO);
    tighten(zone, dimension);
}
