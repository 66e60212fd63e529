#include "timed/zones/point.h"

void point_init(Point *point, size_t dimension)
{
    point->dimension = dimension;
    point->clocks = NEW_ARRAY(mpq_t, dimension);
    for (size_t k = 0; k < dimension; k++)
        mpq_init(point->clocks[k]);
    mpq_init(point->now);
}

void point_copy(Point *copy, const Point *point)
{
    point_init(copy, point->dimension);
    for (size_t k = 0; k < point->dimension; k++)
        mpq_set(copy->clocks[k], point->clocks[k]);
    mpq_set(copy->now, point->now);
}

void point_free(Point *point)
{
    for (size_t k = 0; k < point->dimension; k++)
        mpq_clear(point->clocks[k]);
    release(point->clocks);
    mpq_clear(point->now);
}

/* The delays after which a point is in a zone. */
typedef struct {
    mpq_t first, last;
    bool after_first, before_last, ends;
} Window;

/* How far x_i - x_j is below its bound. */
static void get_slack(mpq_t slack, const Point *point, Constraint constraint)
{
    mpq_set_si(slack, bound_constant(constraint.bound), 1);
    mpq_sub(slack, slack, point->clocks[constraint.left]);
    mpq_add(slack, slack, point->clocks[constraint.right]);
}

static bool narrow(Window *window, const Point *point, Constraint constraint, mpq_t slack)
{
    get_slack(slack, point, constraint);
    bool strict = bound_is_strict(constraint.bound);
    if (constraint.left == 0) {
        mpq_neg(slack, slack);
        if (mpq_cmp(slack, window->first) >= !strict) {
            mpq_set(window->first, slack);
            window->after_first = strict;
        }
    } else if (constraint.right == 0) {
        if (!window->ends || mpq_cmp(window->last, slack) >= !strict) {
            mpq_set(window->last, slack);
            window->before_last = strict;
        }
        window->ends = true;
    } else {
        return mpq_sgn(slack) >= strict;
    }
    return !window->ends || mpq_cmp(window->last, window->first) >= (window->after_first || window->before_last);
}

static bool find_window(Window *window, const Point *point, const Bound *zone)
{
    mpq_t slack;
    mpq_init(slack);
    mpq_set_ui(window->first, 0, 1);
    window->after_first = window->ends = false;
    bool open = true;
    for (ClockId i = 0; i < point->dimension; i++)
        for (ClockId j = 0; j < point->dimension && open; j++)
            if (i != j && zone[i * point->dimension + j] != UNBOUNDED)
                open = narrow(window, point, (Constraint){i, j, zone[i * point->dimension + j]}, slack);
    mpq_clear(slack);
    return open;
}

/* The caller clears the window's numbers. */
static bool find_first_window(Window *best, const Point *point, const Federation *federation)
{
    Window window;
    mpq_inits(best->first, best->last, window.first, window.last, NULL);
    bool found = false;
    FOR_EACH_ZONE(zone, federation)
        if (find_window(&window, point, zone) && (!found || mpq_cmp(best->first, window.first) >= window.after_first))
            found = find_window(best, point, zone);
    mpq_clears(window.first, window.last, NULL);
    return found;
}

bool point_is_in(const Point *point, const Federation *federation)
{
    Window window;
    bool inside = find_first_window(&window, point, federation) && mpq_sgn(window.first) == 0 && !window.after_first;
    mpq_clears(window.first, window.last, NULL);
    return inside;
}

bool point_wait(Point *point, const Federation *federation)
{
    Window window;
    bool found = find_first_window(&window, point, federation);
    if (found && window.after_first) {
        mpq_add(window.first, window.first, point->now);
        mpq_add(window.last, window.last, point->now);
        simplest_between(window.first, window.first, window.ends ? window.last : NULL);
        mpq_sub(window.first, window.first, point->now);
    }
    for (size_t k = 0; found && k < point->dimension; k++) {
        mpq_ptr number = k == 0 ? point->now : point->clocks[k];
        mpq_add(number, number, window.first);
    }
    mpq_clears(window.first, window.last, NULL);
    return found;
}

void point_reset(Point *point, ClockId clock, int64_t value)
{
    mpq_set_si(point->clocks[clock], value, 1);
}

static bool is_within(const Point *point, ClockId clock, const int64_t *largest)
{
    return clock == 0 || mpq_cmp_si(point->clocks[clock], largest[clock], 1) <= 0;
}

Federation point_region(const Point *point, const int64_t *largest)
{
    Federation region = federation_all(point->dimension);
    mpq_t difference;
    mpq_init(difference);
    for (ClockId i = 0; i < point->dimension; i++) {
        if (!is_within(point, i, largest))
            federation_constrain(&region, (Constraint){0, i, bound_of(-largest[i], true)});
        for (ClockId j = 0; j < point->dimension; j++) {
            if (i == j || !is_within(point, i, largest) || !is_within(point, j, largest))
                continue;
            mpq_sub(difference, point->clocks[i], point->clocks[j]);
            bool strict = mpz_cmp_ui(mpq_denref(difference), 1) != 0;
            mpz_cdiv_q(mpq_numref(difference), mpq_numref(difference), mpq_denref(difference));
            federation_constrain(&region, (Constraint){i, j, bound_of(mpz_get_si(mpq_numref(difference)), strict)});
        }
    }
    mpq_clear(difference);
    return region;
}
