#include "timed/power/extreme.h"

typedef struct {
    Sweep sweep; /* first, so that its functions find the rest */
    Directions slack;
    Aim aim;
    Extreme best;
    uint32_t node;
    mpq_ptr value;
} Climb;

static void arrive(Sweep *sweep, Arrival arrival)
{
    arrival.slack = ((Climb *)sweep)->slack;
    frontier_arrive(&sweep->frontier, arrival);
}

static Polyhedron *at_the_bound(const Sweep *sweep, uint32_t node)
{
    Polyhedron *states = polyhedron_copy(sweep->frontier.nodes.items[node].states);
    polyhedron_constrain(states, sweep->lateness, RELATION_EQUAL);
    return states;
}

static void consider(Climb *climb, uint32_t node)
{
    Polyhedron *states = at_the_bound(&climb->sweep, node);
    mpq_t value;
    mpq_init(value);
    Extreme extreme = polyhedron_extreme(states, climb->aim.weight, climb->aim.greatest, value);
    int gain = climb->aim.greatest ? mpq_cmp(value, climb->value) : mpq_cmp(climb->value, value);
    if (extreme != EXTREME_NONE && (climb->best == EXTREME_NONE || gain > 0 || (gain == 0 && extreme > climb->best))) {
        climb->best = extreme;
        climb->node = node;
        mpq_set(climb->value, value);
    }
    mpq_clear(value);
    polyhedron_free(states);
}

/* Whether some of its states can neither take a step nor wait until the bound. */
static bool may_end_early(const Sweep *sweep, uint32_t node)
{
    const Frontier *frontier = &sweep->frontier;
    SiteId id = compartment_of_node(frontier, node)->site;
    const Site *site = frontier->dynamics->sites.items[id];
    Region states = region_view(&frontier->nodes.items[node].states);
    Region stuck = region_difference(&states, able_to_step(frontier->dynamics, id));
    region_constrain(&stuck, sweep->lateness, RELATION_LESS);
    Region lasting = region_of(at_the_bound(sweep, node));
    Region waiting = region_glide_all(&lasting, site->flow, true, &site->room);
    bool early = !region_includes(&waiting, &stuck);
    region_free(&stuck);
    region_free(&lasting);
    region_free(&waiting);
    return early;
}

Evidence find_extreme(Horizon *horizon, Aim aim, mpq_t value, Arena *arena)
{
    Dynamics *dynamics = dynamics_new(horizon->model, &(Numbers){&aim.weight, 1, 1});
    Evidence evidence = {.dynamics = dynamics};
    Climb climb = {{horizon, .arrive = arrive}, .aim = aim, .value = value};
    Sweep *sweep = &climb.sweep;
    Linear more = linear_variable(&dynamics->arena, aim.weight);
    if (!is_read_by_model(dynamics->liveness, aim.weight))
        APPEND(&dynamics->arena, climb.slack, aim.greatest ? linear_negation(&dynamics->arena, more) : more);
    sweep_start(sweep, dynamics);
    for (uint32_t node; (node = sweep_next(sweep)) != NONE;) {
        consider(&climb, node);
        if (!evidence.aside && may_end_early(sweep, node))
            evidence.aside = " Some runs end earlier, as neither a step nor a delay is possible; they do not count.";
        sweep_expand(sweep, node);
    }
    if (sweep->gap.count > 0) {
        evidence.reason = arena_format(arena, "%s", text_string(&sweep->gap));
    } else if (climb.best == EXTREME_NONE) {
        evidence.reason = "no run lasts until the time bound, so there is no value";
    } else if (climb.best == EXTREME_REACHED) {
        Polyhedron *states = at_the_bound(sweep, climb.node);
        polyhedron_fix(states, aim.weight, value);
        evidence.run = run_to(&sweep->frontier, climb.node, states);
        polyhedron_free(states);
    }
    sweep_free(sweep);
    return evidence;
}
