#include "timed/parametric/forward.h"

#include "timed/parametric/tctl.h"

typedef struct {
    Errand errand;
    Region within;
} Plan;

typedef struct {
    Frontier frontier;
    const Formula *until; /* null if there is no goal */
    const Expression *left, *right;
    Region in_time;       /* by the bound */
    Region not_late;      /* before or in it */
    VECTOR(Plan *) plans; /* by site */
    Directions slack;
    uint64_t start, budget;
} Search;

bool suits_forward_search(Model *model, const Formula *formula)
{
    return is_until(formula) && condition_of_formula(model, operand(formula, 0)) &&
           condition_of_formula(model, LAST(formula->operands));
}

static Region extended(const Region *region, Linear direction, bool backwards)
{
    Region longer = region_copy(region);
    region_extend(&longer, direction, backwards);
    return longer;
}

/* Under an upper bound a later arrival can do no more than an earlier one, and under a lower bound the reverse. */
static void add_slack(Search *search)
{
    Dynamics *dynamics = search->frontier.dynamics;
    Linear later = linear_variable(&dynamics->arena, dynamics->time);
    Region not_early = extended(&search->in_time, later, false);
    if (region_includes(&search->in_time, &search->not_late))
        PUSH(search->slack, later);
    if (region_includes(&search->in_time, &not_early))
        PUSH(search->slack, linear_negation(&dynamics->arena, later));
    region_free(&not_early);
}

static Search search_new(Dynamics *dynamics, const Formula *until, uint64_t budget)
{
    Search search = {{.dynamics = dynamics}, until, .start = polyhedra_work(), .budget = budget};
    if (until) {
        search.left = condition_of_formula(dynamics->model, operand(until, 0));
        search.right = condition_of_formula(dynamics->model, LAST(until->operands));
    }
    search.in_time = condition_region(dynamics, dynamics->sites.items[0], until ? time_bound_of(until) : NULL, true);
    search.not_late = extended(&search.in_time, linear_variable(&dynamics->arena, dynamics->time), true);
    return search;
}

static void search_free(Search *search, Toil *toil)
{
    add_toil(toil, &search->frontier);
    FOR_EACH(Plan *, plan, search->plans)
        if (*plan) {
            errand_free(&(*plan)->errand);
            region_free(&(*plan)->within);
            release(*plan);
        }
    release(search->plans.items);
    release(search->slack.items);
    region_free(&search->in_time);
    region_free(&search->not_late);
    frontier_free(&search->frontier);
}

static const Plan *plan_of(Search *search, SiteId id)
{
    EXTEND(search->plans, (size_t)id + 1, 0);
    if (search->plans.items[id])
        return search->plans.items[id];
    Dynamics *dynamics = search->frontier.dynamics;
    const Site *site = dynamics->sites.items[id];
    Plan *plan = search->plans.items[id] = NEW(Plan);
    if (search->until) {
        Region left = condition_region(dynamics, site, search->left, true);
        Region right = condition_region(dynamics, site, search->right, true);
        plan->errand = errand_of(search->until, &search->not_late, &left, &right);
        region_intersect(&plan->errand.goal, &search->in_time);
        region_free(&left);
        region_free(&right);
    } else {
        plan->errand.safe = region_copy(&search->not_late);
    }
    plan->within = region_intersection(&plan->errand.safe, &site->room);
    return plan;
}

/* Takes over the states. */
static void arrive(Search *search, uint32_t parent, const Move *move, SiteId site, Region states)
{
    if (states.count > 0) {
        const Plan *plan = plan_of(search, site);
        region_intersect(&states, &plan->errand.safe);
        FOR_EACH_PIECE(piece, states)
        frontier_arrive(&search->frontier, (Arrival){parent, move, site, .entry = *piece, .slack = search->slack,
                                                     .within = &plan->within});
    }
    release(states.items);
}

static void start(Search *search, const Polyhedron *values)
{
    FOR_EACH(const Start, first, search->frontier.dynamics->starts) {
        Region states = region_copy(&first->states);
        if (values)
            region_restrict(&states, values);
        arrive(search, NONE, NULL, first->site, states);
    }
}

static void expand(Search *search, uint32_t number)
{
    Frontier *frontier = &search->frontier;
    const Polyhedron *states = frontier->nodes.items[number].states;
    FOR_EACH(const Move, move, dynamics_site(frontier->dynamics, compartment_of_node(frontier, number)->site)->moves)
        arrive(search, number, move, move->target, step_forwards(frontier->dynamics, move, states));
}

static uint32_t next_node(Search *search)
{
    return polyhedra_work() - search->start > search->budget ? NONE : frontier_next(&search->frontier);
}

static Region goal_in(Search *search, uint32_t number)
{
    Region goal = region_copy(&plan_of(search, compartment_of_node(&search->frontier, number)->site)->errand.goal);
    region_restrict(&goal, search->frontier.nodes.items[number].states);
    return goal;
}

static Region values_in(const Search *search, uint32_t number)
{
    Region states = region_view(&search->frontier.nodes.items[number].states);
    Region values = {0};
    add_parameter_values(search->frontier.dynamics, &values, &states);
    return values;
}

Truth solve_forwards(Dynamics *dynamics, const Formula *until, uint64_t budget, Toil *toil)
{
    Search search = search_new(dynamics, until, budget);
    add_slack(&search);
    start(&search, NULL);
    Region found = {0};
    for (uint32_t number; (number = next_node(&search)) != NONE;) {
        Region goal = goal_in(&search, number);
        add_parameter_values(dynamics, &found, &goal);
        Region values = found.count > 0 ? values_in(&search, number) : (Region){0};
        if (found.count == 0 || !region_includes(&found, &values))
            expand(&search, number);
        region_free(&goal);
        region_free(&values);
    }
    Region open = {0};
    for (uint32_t number; (number = frontier_next(&search.frontier)) != NONE;) {
        region_absorb(&open, values_in(&search, number));
        region_trim(&open, MOST_INEXACT_PIECES, true);
    }
    Truth truth = truth_new(1, region_includes(&found, &open));
    if (!is_exact(&truth)) {
        *truth.sides[OUTSIDE] = region_copy(&found);
        region_trim(truth.sides[OUTSIDE], MOST_INEXACT_PIECES, true);
        region_absorb(truth.sides[OUTSIDE], region_copy(&open));
        region_trim(&found, MOST_INEXACT_PIECES, false);
    }
    *truth.sides[INSIDE] = found;
    region_free(&open);
    search_free(&search, toil);
    return truth;
}

Run find_run(Dynamics *dynamics, const Formula *until, const Polyhedron *values, uint64_t budget)
{
    Search search = search_new(dynamics, until, budget);
    start(&search, values);
    Run run = {0};
    for (uint32_t number; run.points.count == 0 && (number = next_node(&search)) != NONE;) {
        Region goal = goal_in(&search, number);
        if (goal.count > 0)
            run = run_to(&search.frontier, number, goal.items[0]);
        else
            expand(&search, number);
        region_free(&goal);
    }
    search_free(&search, &(Toil){0});
    return run;
}

Region *reachable_states(Dynamics *dynamics, uint64_t budget, Toil *toil)
{
    Search search = search_new(dynamics, NULL, budget);
    add_slack(&search);
    start(&search, NULL);
    for (uint32_t number; (number = next_node(&search)) != NONE;)
        expand(&search, number);
    Region *states = frontier_next(&search.frontier) == NONE ? NEW_ARRAY(Region, dynamics->sites.count) : NULL;
    FOR_EACH(const Compartment, compartment, search.frontier.compartments)
        if (states)
            states[compartment->site] = region_copy(&compartment->seen);
    search_free(&search, toil);
    return states;
}
