#include "timed/parametric/synthesis.h"

#include "timed/parametric/backward.h"
#include "timed/parametric/tctl.h"

enum { FIRST_BUDGET = 20000, MOST_SHOWN_PIECES = 6 };

Synthesis synthesis_new(Model *model, const Formula *formula, uint64_t limit)
{
    Numbers observed = {0};
    add_formula_variables(&observed, formula);
    Synthesis synthesis = {.dynamics = dynamics_new(model, &observed), .limit = limit};
    release(observed.items);
    FOR_EACH(const Start, start, synthesis.dynamics->starts)
        add_parameter_values(synthesis.dynamics, &synthesis.domain, &start->states);
    if (is_loop_free(synthesis.dynamics))
        synthesis.limit = UINT64_MAX;
    return synthesis;
}

void synthesis_free(Synthesis *synthesis)
{
    region_free(&synthesis->domain);
    dynamics_free(synthesis->dynamics);
}

/* Takes over what was learnt. */
static void learn(Truth *known, Truth learnt)
{
    if (is_exact(&learnt)) {
        truth_free(known);
        *known = learnt;
        return;
    }
    region_absorb(known->sides[INSIDE], region_copy(learnt.sides[INSIDE]));
    region_intersect(known->sides[OUTSIDE], learnt.sides[OUTSIDE]);
    truth_free(&learnt);
    truth_settle(known, MOST_INEXACT_PIECES);
}

/* Every state that the invariants allow; or null if there are too many sites. */
static Region *conceivable_states(Dynamics *dynamics, uint64_t budget)
{
    uint64_t start = polyhedra_work();
    for (SiteId k = 0; k < dynamics->sites.count; k++) {
        if (polyhedra_work() - start > budget)
            return NULL;
        dynamics_site(dynamics, k);
    }
    Region *states = NEW_ARRAY(Region, dynamics->sites.count);
    for (SiteId k = 0; k < dynamics->sites.count; k++)
        states[k] = region_intersection(&dynamics->sites.items[k]->invariant, &dynamics->possible);
    return states;
}

/* Takes over the universe, which may be null. */
static void learn_backwards(Synthesis *synthesis, Truth *known, const Formula *formula, bool negated, Region *universe,
                            uint64_t budget)
{
    if (!universe)
        return;
    size_t sites = synthesis->dynamics->sites.count;
    learn(known, solve_backwards(synthesis->dynamics, formula, negated, universe, sites, budget));
    for (size_t k = 0; k < sites; k++) {
        synthesis->toil.polyhedra += universe[k].count;
        synthesis->toil.steps += synthesis->dynamics->sites.items[k]->moves.count;
        region_free(&universe[k]);
    }
    release(universe);
}

/* Whether it reads the state only within temporal operators. */
static bool is_about_runs(const Model *model, const Formula *formula)
{
    bool about = true;
    if (formula->kind == FORMULA_ATOM) {
        Numbers variables = {0};
        add_formula_variables(&variables, formula);
        about = is_comparison(formula->detail);
        FOR_EACH(const uint32_t, real, variables)
            about &= model->reals.items[*real].kind == REAL_PARAMETER;
        release(variables.items);
    }
    for (size_t k = 0; about && is_connective(formula->kind) && k < formula->operands.count; k++)
        about = is_about_runs(model, operand(formula, k));
    return about;
}

/* Of several initial states, an existential operator asks for one, and anything else for all. */
static Truth values_of(void *context, const Formula *formula)
{
    Synthesis *synthesis = context;
    Dynamics *dynamics = synthesis->dynamics;
    bool temporal = is_temporal(formula);
    if (is_connective(formula->kind) && is_about_runs(dynamics->model, formula))
        return truth_of_connective(formula, &synthesis->domain, values_of, synthesis);
    bool negated = !temporal || is_universal(formula);
    bool forwards = suits_forward_search(dynamics->model, formula);
    Truth known = truth_new(1, false);
    *known.sides[OUTSIDE] = region_copy(&synthesis->domain);
    uint64_t limit = synthesis->limit;
    for (uint64_t budget = 0, next = FIRST_BUDGET; !is_exact(&known) && budget < limit; next *= 4) {
        budget = next > limit / 2 || limit == UINT64_MAX ? limit : next;
        if (forwards)
            learn(&known, solve_forwards(dynamics, formula, budget, &synthesis->toil));
        if (!is_exact(&known))
            learn_backwards(synthesis, &known, formula, negated, conceivable_states(dynamics, budget), budget);
        if (!is_exact(&known) && !forwards)
            learn_backwards(synthesis, &known, formula, negated, reachable_states(dynamics, budget, &synthesis->toil),
                            budget);
    }
    truth_settle(&known, MOST_SHOWN_PIECES);
    if (negated)
        truth_negate(&known, &synthesis->domain);
    return known;
}

Truth synthesise(Synthesis *synthesis, const Formula *formula)
{
    Truth truth = values_of(synthesis, formula);
    truth_settle(&truth, 2 * (size_t)MOST_SHOWN_PIECES);
    return truth;
}
