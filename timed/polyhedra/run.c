#include "timed/polyhedra/run.h"

static _Noreturn void fail_to_retrace(void)
{
    fail(STATUS_ERROR, "internal error: a state of the search has no run");
}

/* Takes over the region. */
static Valuation pick_from(const Dynamics *dynamics, Region region)
{
    if (region.count == 0)
        fail_to_retrace();
    Valuation point = polyhedron_pick(region.items[0], dynamics->time, false);
    region_free(&region);
    return point;
}

/* What `polyhedron_select` would map into the polyhedron, which is taken over. */
static Polyhedron *unselect(Polyhedron *selected, uint32_t kept, const Arrival *arrival)
{
    size_t before = polyhedron_dimensions(arrival->entry);
    size_t after = polyhedron_dimensions(selected);
    polyhedron_resize(selected, after + before - kept);
    for (uint32_t k = 0; k < arrival->sources.count; k++) {
        uint32_t source = arrival->sources.items[k];
        Term terms[] = {{kept + k, whole_number(1)},
                        {source < kept ? source : (uint32_t)after + source - kept, whole_number(-1)}};
        polyhedron_constrain(selected, (Linear){{terms, 2, 2}, whole_number(0)}, RELATION_EQUAL);
    }
    Numbers originals = {0};
    for (size_t k = kept; k < before; k++)
        PUSH(originals, (uint32_t)(after + k - kept));
    polyhedron_select(selected, kept, &originals);
    release(originals.items);
    return selected;
}

/* A state of the entry that leads to this one. */
static Valuation entered_at(const Dynamics *dynamics, const Arrival *arrival, const Polyhedron *state)
{
    const Site *site = dynamics->sites.items[arrival->site];
    Region earlier = region_glide(state, site->flow, true, arrival->within);
    FOR_EACH(Polyhedron *, piece, earlier) {
        FOR_EACH(const Linear, direction, arrival->slack)
            polyhedron_extend(*piece, *direction, true);
        FOR_EACH(const uint32_t, dead, site->dead)
            polyhedron_forget(*piece, *dead);
        *piece = unselect(*piece, dynamics->dimensions, arrival);
        polyhedron_intersect(*piece, arrival->entry);
    }
    region_tidy(&earlier);
    return pick_from(dynamics, earlier);
}

/* Goes from the last point to the first. Of each point, only the time is final, and of the first, all. */
static void retrace(const Frontier *frontier, uint32_t number, Valuation last, Run *run)
{
    const Dynamics *dynamics = frontier->dynamics;
    Polyhedron *state = polyhedron_of_point(last);
    while (number != NONE) {
        const Node *node = &frontier->nodes.items[number];
        const Arrival *arrival = node->arrival;
        if (!arrival) {
            number = node->parts[!polyhedron_contains(frontier->nodes.items[node->parts[0]].states, state)];
            continue;
        }
        PUSH(run->points, (RunPoint){arrival->move, arrival->site, entered_at(dynamics, arrival, state)});
        number = arrival->parent;
        if (number == NONE)
            break;
        polyhedron_free(state);
        state = polyhedron_of_point(LAST(run->points).values);
        Region after = region_view(&state);
        Region before = step_backwards(arrival->move, &after);
        Region parent = region_view(&frontier->nodes.items[number].states);
        region_intersect(&before, &parent);
        Valuation point = pick_from(dynamics, before);
        polyhedron_free(state);
        state = polyhedron_of_point(point);
        valuation_free(point);
    }
    polyhedron_free(state);
}

/* The values at a point, after a delay until `time`. */
static Valuation delayed(const Dynamics *dynamics, const RunPoint *point, const mpq_t time)
{
    Valuation values = valuation_copy((Valuation){point->values.items, dynamics->dimensions});
    mpq_t delay;
    mpq_t growth;
    mpq_inits(delay, growth, NULL);
    mpq_sub(delay, time, values.items[dynamics->time]);
    FOR_EACH(const Term, rate, dynamics->sites.items[point->site]->flow.terms) {
        fraction_to_rational(growth, rate->factor);
        mpq_mul(growth, growth, delay);
        mpq_add(values.items[rate->real], values.items[rate->real], growth);
    }
    mpq_clears(delay, growth, NULL);
    return values;
}

/* A run is replayed with the model's own conditions, so that none is told that is not one. */
static void insist_on(const Region *region, Valuation values)
{
    Polyhedron *state = polyhedron_of_point(values);
    if (!region_meets(region, state))
        fail_to_retrace();
    polyhedron_free(state);
}

Run run_to(const Frontier *frontier, uint32_t node, const Polyhedron *states)
{
    const Dynamics *dynamics = frontier->dynamics;
    Valuation last = polyhedron_pick(states, dynamics->time, false);
    Run backwards = {0};
    retrace(frontier, node, last, &backwards);
    Run run = {0};
    while (backwards.points.count > 0) {
        RunPoint point = POP(backwards.points);
        Valuation values =
            delayed(dynamics, point.move ? &LAST(run.points) : &point, point.values.items[dynamics->time]);
        if (point.move) {
            insist_on(&point.move->guard, values);
            FOR_EACH(const Assignment, assignment, point.move->assignments)
                linear_value(values.items[assignment->real], assignment->value, values);
        }
        insist_on(&dynamics->sites.items[point.site]->invariant, values);
        valuation_free(point.values);
        PUSH(run.points, (RunPoint){point.move, point.site, values});
    }
    if (run.points.count == 0)
        fail_to_retrace();
    run.end = delayed(dynamics, &LAST(run.points), last.items[dynamics->time]);
    valuation_free(last);
    run_free(&backwards);
    return run;
}

void run_cut_at(Run *run, const Dynamics *dynamics, Fraction time)
{
    mpq_t limit;
    mpq_init(limit);
    fraction_to_rational(limit, time);
    if (mpq_cmp(run->end.items[dynamics->time], limit) > 0) {
        valuation_free(run->end);
        run->end = delayed(dynamics, &LAST(run->points), limit);
    }
    mpq_clear(limit);
}

void run_free(Run *run)
{
    FOR_EACH(RunPoint, point, run->points)
        valuation_free(point->values);
    release(run->points.items);
    valuation_free(run->end);
    *run = (Run){0};
}
