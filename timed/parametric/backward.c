#include "timed/parametric/backward.h"

#include "support/tables/components.h"
#include "timed/parametric/tctl.h"

typedef struct {
    Dynamics *dynamics;
    const Region *universe;
    size_t sites;
    uint64_t budget;
    VECTOR(const Move *) moves;
    Digraph incoming; /* numbers of moves */
    Digraph order;    /* the sites of each strong component, the last components first */
} Solver;

static Truth truth_of(void *context, const Formula *formula);

static const Site *site_of(const Solver *solver, SiteId id)
{
    return solver->dynamics->sites.items[id];
}

/* The time variable measures the time since the operator began, so it is 0 where that is asked. */
static void start_the_clock(const Solver *solver, Region *region)
{
    FOR_EACH_PIECE(piece, *region)
    polyhedron_assign(*piece, solver->dynamics->time, linear_constant(whole_number(0)), true);
    region_tidy(region);
}

static void apply_bound(const Solver *solver, const Formula *formula, SiteId site, Region *region)
{
    if (!time_bound_of(formula) || region->count == 0)
        return;
    Region in_time = condition_region(solver->dynamics, site_of(solver, site), time_bound_of(formula), true);
    region_intersect(region, &in_time);
    region_free(&in_time);
}

static Region before_move(const Move *move, const Region *after, const Region *limit)
{
    Region before = step_backwards(move, after);
    region_intersect(&before, limit);
    return before;
}

static Truth some_step(Solver *solver, const Formula *formula)
{
    Truth body = truth_of(solver, operand(formula, 0));
    if (is_universal(formula))
        truth_negate(&body, solver->universe);
    Truth truth = truth_new(solver->sites, is_exact(&body));
    FOR_EACH(const Move *const, listed, solver->moves) {
        const Move *move = *listed;
        if (move->event != ((const Timing *)formula->detail)->event)
            continue;
        const Site *site = site_of(solver, move->source);
        for (Side side = 0; side < side_count(&truth); side++) {
            Region before = before_move(move, &body.sides[side][move->target], &solver->universe[move->source]);
            apply_bound(solver, formula, move->source, &before);
            Region earlier = region_glide_all(&before, site->flow, true, &site->room);
            start_the_clock(solver, &earlier);
            region_intersect(&earlier, &solver->universe[move->source]);
            region_absorb(&truth.sides[side][move->source], earlier);
            region_free(&before);
        }
    }
    truth_free(&body);
    return truth;
}

/* Of a fixed point, for one site. */
typedef struct {
    Region safe, within;
    Region found;
    Region fresh; /* found, and not yet followed back over the moves */
} Progress;

/* Takes over the states. */
static void add_found(const Site *site, Progress *progress, Region states)
{
    Region earlier = region_glide_all(&states, site->flow, true, &progress->within);
    FOR_EACH_PIECE(piece, earlier)
    if (!region_covers(&progress->found, *piece)) {
        region_add(&progress->found, polyhedron_copy(*piece));
        region_add(&progress->fresh, polyhedron_copy(*piece));
    }
    region_free(&earlier);
    region_free(&states);
}

static void iterate(const Solver *solver, Progress *progress)
{
    uint64_t start = polyhedra_work();
    for (bool busy = true; busy;) {
        busy = false;
        FOR_EACH(const uint32_t, site, solver->order.targets) {
            Region *fresh = &progress[*site].fresh;
            Arcs moves = digraph_arcs(&solver->incoming, *site);
            for (size_t left = fresh->count; left > 0 && fresh->count > 0; left--) {
                if (polyhedra_work() - start > solver->budget)
                    return;
                busy = true;
                Polyhedron *piece = region_take(fresh, 0);
                Region after = region_view(&piece);
                for (size_t k = 0; k < moves.count; k++) {
                    const Move *move = solver->moves.items[moves.items[k]];
                    Progress *source = &progress[move->source];
                    add_found(site_of(solver, move->source), source, before_move(move, &after, &source->safe));
                }
                polyhedron_free(piece);
            }
        }
    }
}

/* What is still to be found comes from what is fresh, and has its values of the parameters. */
static void add_unfinished(const Solver *solver, Progress *progress)
{
    Region *values = NEW_ARRAY(Region, solver->sites);
    for (size_t k = 0; k < solver->sites; k++)
        add_parameter_values(solver->dynamics, &values[k], &progress[k].fresh);
    for (uint32_t component = 0; component + 1 < solver->order.first.count; component++) {
        Arcs sites = digraph_arcs(&solver->order, component);
        Region all = {0};
        for (size_t k = 0; k < sites.count; k++) {
            region_absorb(&all, region_copy(&values[sites.items[k]]));
            region_trim(&all, MOST_INEXACT_PIECES, true);
        }
        for (size_t k = 0; all.count > 0 && k < sites.count; k++) {
            Progress *own = &progress[sites.items[k]];
            region_trim(&own->found, MOST_INEXACT_PIECES, true);
            region_absorb(&own->found, region_intersection(&own->safe, &all));
            Arcs moves = digraph_arcs(&solver->incoming, sites.items[k]);
            for (size_t m = 0; m < moves.count; m++)
                region_absorb(&values[solver->moves.items[moves.items[m]]->source], region_copy(&all));
        }
        region_free(&all);
    }
    for (size_t k = 0; k < solver->sites; k++)
        region_free(&values[k]);
    release(values);
}

static Progress *find_until(const Solver *solver, const Formula *formula, const Region *left, const Region *right)
{
    Dynamics *dynamics = solver->dynamics;
    Progress *progress = NEW_ARRAY(Progress, solver->sites);
    for (SiteId k = 0; k < solver->sites; k++) {
        Errand errand = errand_of(formula, &solver->universe[k], &left[k], &right[k]);
        apply_bound(solver, formula, k, &errand.goal);
        if (time_bound_of(formula)) {
            Linear time = linear_variable(&dynamics->arena, dynamics->time);
            region_constrain(&errand.safe, time, RELATION_AT_LEAST);
            region_constrain(&errand.goal, time, RELATION_AT_LEAST);
        }
        progress[k].safe = errand.safe;
        progress[k].within = region_intersection(&errand.safe, &site_of(solver, k)->room);
        add_found(site_of(solver, k), &progress[k], errand.goal);
    }
    iterate(solver, progress);
    return progress;
}

static void copy_found(const Solver *solver, const Progress *progress, Region *regions, bool trimmed)
{
    for (size_t k = 0; k < solver->sites; k++) {
        regions[k] = region_copy(&progress[k].found);
        if (trimmed)
            region_trim(&regions[k], MOST_INEXACT_PIECES, false);
        start_the_clock(solver, &regions[k]);
    }
}

static bool is_finished(const Solver *solver, const Progress *progress)
{
    for (size_t k = 0; k < solver->sites; k++)
        if (progress[k].fresh.count > 0)
            return false;
    return true;
}

static void progress_free(const Solver *solver, Progress *progress)
{
    for (size_t k = 0; k < solver->sites; k++) {
        region_free(&progress[k].safe);
        region_free(&progress[k].within);
        region_free(&progress[k].found);
        region_free(&progress[k].fresh);
    }
    release(progress);
}

static Truth some_until(Solver *solver, const Formula *formula)
{
    bool binary = formula->operands.count == 2;
    Truth left = truth_of(solver, operand(formula, 0));
    Truth right = binary ? truth_of(solver, operand(formula, 1)) : left;
    Side inner = is_universal(formula) ? OUTSIDE : INSIDE;
    Progress *progress = find_until(solver, formula, left.sides[inner], right.sides[inner]);
    bool finished = is_finished(solver, progress);
    bool exact_operands = is_exact(&left) && is_exact(&right);
    Truth truth = truth_new(solver->sites, exact_operands && finished);
    copy_found(solver, progress, truth.sides[INSIDE], !finished);
    if (!exact_operands) {
        progress_free(solver, progress);
        progress = find_until(solver, formula, left.sides[!inner], right.sides[!inner]);
    }
    if (!is_exact(&truth)) {
        add_unfinished(solver, progress);
        copy_found(solver, progress, truth.sides[OUTSIDE], false);
    }
    progress_free(solver, progress);
    truth_free(&left);
    if (binary)
        truth_free(&right);
    truth_settle(&truth, MOST_INEXACT_PIECES);
    return truth;
}

static Truth existential_form(Solver *solver, const Formula *formula)
{
    return is_step(formula) ? some_step(solver, formula) : some_until(solver, formula);
}

static Truth truth_of(void *context, const Formula *formula)
{
    Solver *solver = context;
    if (is_temporal(formula)) {
        Truth truth = existential_form(solver, formula);
        if (is_universal(formula))
            truth_negate(&truth, solver->universe);
        return truth;
    }
    if (formula->operands.count > 0)
        return truth_of_connective(formula, solver->universe, truth_of, solver);
    const Expression *condition = condition_of_formula(solver->dynamics->model, formula);
    Truth truth = truth_new(solver->sites, true);
    for (SiteId k = 0; k < solver->sites; k++) {
        truth.sides[INSIDE][k] = condition_region(solver->dynamics, site_of(solver, k), condition, true);
        region_intersect(&truth.sides[INSIDE][k], &solver->universe[k]);
    }
    return truth;
}

static void index_moves(Solver *solver)
{
    ArcList incoming = {0};
    ArcList onward = {0};
    for (SiteId k = 0; k < solver->sites; k++)
        FOR_EACH(const Move, move, site_of(solver, k)->moves)
            if (solver->universe[k].count > 0 && move->target < solver->sites) {
                PUSH(incoming, (Arc){move->target, (uint32_t)solver->moves.count});
                PUSH(onward, (Arc){k, move->target});
                PUSH(solver->moves, move);
            }
    solver->incoming = digraph_of(&incoming, (uint32_t)solver->sites);
    Digraph graph = digraph_of(&onward, (uint32_t)solver->sites);
    uint32_t count;
    uint32_t *components = strong_components(&graph, &count);
    ArcList members = {0};
    for (SiteId k = 0; k < solver->sites; k++)
        PUSH(members, (Arc){components[k], k});
    solver->order = digraph_of(&members, count);
    release(components);
    digraph_free(&graph);
}

Truth solve_backwards(Dynamics *dynamics, const Formula *formula, bool negated, const Region *universe, size_t sites,
                      uint64_t budget)
{
    Solver solver = {dynamics, universe, sites, .budget = budget};
    index_moves(&solver);
    bool temporal = is_temporal(formula);
    Truth truth = temporal ? existential_form(&solver, formula) : truth_of(&solver, formula);
    if (negated && !temporal)
        truth_negate(&truth, universe);
    Truth values = truth_new(1, is_exact(&truth));
    for (Side side = 0; side < side_count(&values); side++)
        FOR_EACH(const Start, start, dynamics->starts) {
            Region states = region_intersection(&start->states, &truth.sides[side][start->site]);
            add_parameter_values(dynamics, values.sides[side], &states);
            region_free(&states);
        }
    truth_free(&truth);
    release(solver.moves.items);
    digraph_free(&solver.incoming);
    digraph_free(&solver.order);
    return values;
}
