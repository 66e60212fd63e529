/* Why one run breaks a formula. The formula is evaluated on the run by its definition, which checks the search too. */
#ifndef POWER_BLAME_H
#define POWER_BLAME_H

#include "timed/polyhedra/run.h"

typedef struct {
    Span variable;
    RealId source;
    size_t point;
} Freezing;

typedef struct {
    VECTOR(Freezing) freezings; /* on the way to the culprit, in order */
    size_t first, last;         /* points; the last is one too many if it is the run's end */
    const char *sentence;       /* about the last */
} Blame;

Blame blame_of(Arena *arena, const Dynamics *dynamics, const Run *run, const Formula *formula);

/* At a point, or at the end. */
static inline Valuation values_at(const Run *run, size_t point)
{
    return point < run->points.count ? run->points.items[point].values : run->end;
}

/* Of the time, a clock or a weight. */
void print_source(Text *text, const Model *model, RealId source);

#endif
