#include "timed/power/hunt.h"

#include "timed/power/debts.h"
#include "timed/power/endless.h"

typedef struct {
    Sweep sweep; /* first, so that its functions find the rest */
    Ledger ledger;
    const Expression *invariant; /* if the formula is G of a condition */
    Passages recurring;
    Tuples known_passages;
} Hunt;

static const Debt *debt_at(const Hunt *hunt, uint32_t compartment)
{
    return &hunt->ledger.debts.items[hunt->sweep.frontier.compartments.items[compartment].tag];
}

static void add_arrival(void *context, Arrival arrival)
{
    Hunt *hunt = context;
    Frontier *frontier = &hunt->sweep.frontier;
    uint32_t target = frontier_arrive(frontier, arrival);
    if (!arrival.move)
        return;
    uint32_t source = frontier->nodes.items[arrival.parent].compartment;
    uint32_t move = (uint32_t)(arrival.move - frontier->dynamics->sites.items[arrival.move->source]->moves.items);
    if (debt_at(hunt, source)->may_recur && debt_at(hunt, target)->may_recur &&
        TUPLE(&hunt->known_passages, source, move, target) == hunt->recurring.count)
        PUSH(hunt->recurring, (Passage){source, target, arrival.move});
}

static void arrive(Sweep *sweep, Arrival arrival)
{
    uint32_t owed = arrival.parent == NONE ? NONE : compartment_of_node(&sweep->frontier, arrival.parent)->tag;
    ledger_advance(&((Hunt *)sweep)->ledger, owed, arrival, add_arrival, sweep);
}

/* The formula is broken already, and the run only has to be completed. */
static bool owes_nothing(const Sweep *sweep, uint32_t tag)
{
    return ((const Hunt *)sweep)->ledger.debts.items[tag].is_empty;
}

/* The states at which a run is complete: past the time bound, or else with no step left. */
static Region endings(Hunt *hunt, uint32_t node)
{
    const Frontier *frontier = &hunt->sweep.frontier;
    Region states = region_view(&frontier->nodes.items[node].states);
    Region late = region_copy(&states);
    region_constrain(&late, hunt->sweep.lateness, RELATION_GREATER);
    if (late.count > 0)
        return late;
    region_free(&late);
    return region_difference(&states, able_to_step(frontier->dynamics, compartment_of_node(frontier, node)->site));
}

/* The points of a run may all satisfy a condition that the delays between them break. */
static bool breaks_within_a_delay(Hunt *hunt, uint32_t node)
{
    Frontier *frontier = &hunt->sweep.frontier;
    const Site *site = frontier->dynamics->sites.items[compartment_of_node(frontier, node)->site];
    Region broken = condition_region(frontier->dynamics, site, hunt->invariant, false);
    region_constrain(&broken, hunt->sweep.lateness, RELATION_AT_MOST);
    bool breaks = region_meets(&broken, frontier->nodes.items[node].states);
    region_free(&broken);
    return breaks;
}

static const char *reason_for_doubt(Hunt *hunt, Arena *arena)
{
    Sweep *sweep = &hunt->sweep;
    if (sweep->gap.count > 0)
        return arena_format(arena, "%s", text_string(&sweep->gap));
    if (hunt->ledger.gap)
        return arena_format(arena, "%s", hunt->ledger.gap);
    Moves cycle = find_endless_cycle(sweep, &hunt->recurring);
    if (cycle.count == 0)
        return NULL;
    Text text = {0};
    text_add(&text, "a run may take steps without end, and never reach the time bound, on the cycle");
    print_cycle(&text, sweep->frontier.dynamics, &cycle);
    release(cycle.items);
    return text_keep(&text, arena);
}

Evidence hunt(Horizon *horizon, const Formula *formula, Arena *arena)
{
    Demands demands = demands_to_break(horizon->model, formula);
    Evidence evidence = {.dynamics = dynamics_new(horizon->model, &demands.observed)};
    Hunt hunt = {.sweep = {horizon, .arrive = arrive, .is_urgent = owes_nothing},
                 .ledger = {&demands, evidence.dynamics, .most_work = horizon->most_work}};
    Sweep *sweep = &hunt.sweep;
    if (formula->kind == FORMULA_ALWAYS)
        hunt.invariant = condition_of_formula(horizon->model, operand(formula, 0));
    sweep_start(sweep, evidence.dynamics);
    for (uint32_t node; evidence.run.points.count == 0 && (node = sweep_next(sweep)) != NONE;) {
        if (hunt.invariant && !evidence.aside && breaks_within_a_delay(&hunt, node))
            evidence.aside =
                "this becomes false during a delay, but a formula is read only at the start and just after "
                "steps; --max bounds a weight at the end";
        bool may_end = debt_at(&hunt, sweep->frontier.nodes.items[node].compartment)->may_end;
        Region ends = may_end ? endings(&hunt, node) : (Region){0};
        if (ends.count > 0) {
            evidence.run = run_to(&sweep->frontier, node, ends.items[0]);
            run_cut_at(&evidence.run, evidence.dynamics, horizon->bound);
        } else {
            sweep_expand(sweep, node);
        }
        region_free(&ends);
    }
    if (evidence.run.points.count == 0)
        evidence.reason = reason_for_doubt(&hunt, arena);
    release(hunt.recurring.items);
    tuples_free(&hunt.known_passages);
    sweep_free(sweep);
    ledger_free(&hunt.ledger);
    demands_free(&demands);
    return evidence;
}
