#include "timed/zones/schedule.h"

#include "support/tables/components.h"
#include "timed/common/rational.h"

#include <inttypes.h>
#include <stdlib.h>

void schedule_bound(Schedule *schedule, uint32_t later, uint32_t earlier, Bound bound)
{
    if (bound != UNBOUNDED)
        PUSH(schedule->deadlines, (Deadline){later, earlier, bound});
}

/* A whole number, and so many times an infinitesimal. */
typedef struct {
    int64_t whole;
    uint32_t hairs;
    uint32_t steps; /* on the path that forces it; more than there are dates means a contradiction */
    bool queued;
} Date;

/* Bellman and Ford's algorithm, with a queue. A date that moves pushes those that it may not leave far behind. */
static bool find_earliest(const Schedule *schedule, Date *dates, uint32_t count)
{
    ArcList arcs = {0};
    for (uint32_t k = 0; k < schedule->deadlines.count; k++)
        PUSH(arcs, (Arc){schedule->deadlines.items[k].later, k});
    Digraph pushes = digraph_of(&arcs, count);
    uint32_t *queue = NEW_ARRAY(uint32_t, count);
    for (uint32_t k = 0; k < count; k++)
        dates[queue[k] = k].queued = true;
    bool possible = true;
    for (uint64_t head = 0, tail = count; possible && head < tail; head++) {
        Date *from = &dates[queue[head % count]];
        from->queued = false;
        Arcs out = digraph_arcs(&pushes, queue[head % count]);
        for (size_t k = 0; possible && k < out.count; k++) {
            Deadline deadline = schedule->deadlines.items[out.items[k]];
            Date *to = &dates[deadline.earlier];
            Date least = {from->whole - bound_constant(deadline.bound), from->hairs + bound_is_strict(deadline.bound),
                          from->steps + 1, true};
            if (least.whole < to->whole || (least.whole == to->whole && least.hairs <= to->hairs))
                continue;
            possible = deadline.earlier != 0 && least.steps <= count;
            if (!to->queued)
                queue[tail++ % count] = deadline.earlier;
            *to = least;
        }
    }
    release(queue);
    digraph_free(&pushes);
    return possible;
}

bool schedule_solve(Schedule *schedule, uint32_t count)
{
    for (uint32_t k = 1; k < count; k++)
        schedule_bound(schedule, k - 1, k, AT_MOST_ZERO);
    Date *dates = NEW_ARRAY(Date, count);
    bool possible = find_earliest(schedule, dates, count);
    int64_t denominator = 1;
    FOR_EACH(const Deadline, deadline, schedule->deadlines) {
        int64_t slack = bound_constant(deadline->bound) - dates[deadline->later].whole + dates[deadline->earlier].whole;
        int64_t hairs =
            (int64_t)dates[deadline->later].hairs - dates[deadline->earlier].hairs + bound_is_strict(deadline->bound);
        if (slack > 0 && hairs > 0 && (hairs + slack - 1) / slack > denominator)
            denominator = (hairs + slack - 1) / slack;
    }
    schedule->denominator = denominator;
    for (uint32_t k = 0; k < count; k++) {
        int64_t date;
        if (__builtin_mul_overflow(dates[k].whole, denominator, &date) || date > UNBOUNDED)
            fail(STATUS_UNKNOWN, "the times of the run do not fit in 61 bits");
        PUSH(schedule->dates, date + dates[k].hairs);
    }
    release(dates);
    return possible;
}

void schedule_free(Schedule *schedule)
{
    release(schedule->deadlines.items);
    release(schedule->dates.items);
}
