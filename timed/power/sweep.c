#include "timed/power/sweep.h"

#include <inttypes.h>

/* A node that has stalled for so many steps waits for all others, lest a cycle that takes no time starve them. */
enum { PATIENCE = 16 };

/* An operation counts twice as much for each frozen value beyond these, as its vertices may double. */
enum { CHEAP_FROZEN = 3 };

static void rank(const Frontier *frontier, const Node *node, int64_t *ranks)
{
    const Sweep *sweep = frontier->context;
    bool urgent = sweep->is_urgent && sweep->is_urgent(sweep, frontier->compartments.items[node->compartment].tag);
    ranks[0] = node->stall >= PATIENCE ? (int64_t)node->stall : -(int64_t)urgent;
    ranks[1] = urgent ? -node->earliest : node->earliest;
}

/* Takes over the states. */
static void arrive_in_time(Sweep *sweep, uint32_t parent, const Move *move, SiteId site, Region states)
{
    region_constrain(&states, sweep->lateness, RELATION_AT_MOST);
    FOR_EACH_PIECE(piece, states)
    sweep->arrive(sweep, (Arrival){parent, move, site, .entry = *piece});
    release(states.items);
}

void sweep_start(Sweep *sweep, Dynamics *dynamics)
{
    Fraction bound = sweep->horizon->bound;
    sweep->frontier = (Frontier){dynamics, rank, .context = sweep};
    sweep->lateness = linear_variable(&dynamics->arena, dynamics->time);
    sweep->lateness.constant = (Fraction){-bound.numerator, bound.denominator};
    sweep->counted_until = polyhedra_work();
    FOR_EACH(const Start, start, dynamics->starts)
        arrive_in_time(sweep, NONE, NULL, start->site, region_copy(&start->states));
}

void sweep_free(Sweep *sweep)
{
    add_toil(&sweep->horizon->toil, &sweep->frontier);
    frontier_free(&sweep->frontier);
    release(sweep->gap.items);
}

/* The last cycle on the way to a node, if there is one. */
static void name_cycle(Sweep *sweep, uint32_t number)
{
    const Frontier *frontier = &sweep->frontier;
    Moves backwards = {0};
    Moves cycle = {0};
    while (cycle.count == 0 && number != NONE) {
        const Node *node = &frontier->nodes.items[number];
        number = node->arrival ? node->arrival->parent : node->parts[1];
        if (!node->arrival || !node->arrival->move)
            continue;
        PUSH(backwards, node->arrival->move);
        for (size_t end = backwards.count; end-- > 0 && cycle.count == 0;)
            for (size_t k = backwards.count; backwards.items[end]->target == LAST(backwards)->source && k-- > end;)
                PUSH(cycle, backwards.items[k]);
    }
    text_add(&sweep->gap, cycle.count > 0 ? ", on the cycle" : "");
    print_cycle(&sweep->gap, frontier->dynamics, &cycle);
    release(backwards.items);
    release(cycle.items);
}

uint32_t sweep_next(Sweep *sweep)
{
    const Horizon *horizon = sweep->horizon;
    for (uint32_t number; (number = frontier_next(&sweep->frontier)) != NONE;) {
        bool stalled = sweep->frontier.nodes.items[number].stall > horizon->most_steps;
        bool tired = sweep->work > horizon->most_work;
        if (!stalled && !tired)
            return number;
        if (sweep->gap.count == 0) {
            text_format(&sweep->gap,
                        stalled ? "the limit of %" PRIu64 " steps in no time, which --max-steps sets, is reached"
                                : "the limit of %" PRIu64 " operations, which --max-work sets, is reached",
                        stalled ? horizon->most_steps : horizon->most_work);
            if (stalled || sweep->frontier.nodes.items[number].stall > 1)
                name_cycle(sweep, number);
        }
        if (tired)
            break;
    }
    return NONE;
}

void sweep_expand(Sweep *sweep, uint32_t node)
{
    Dynamics *dynamics = sweep->frontier.dynamics;
    const Polyhedron *states = sweep->frontier.nodes.items[node].states;
    FOR_EACH(const Move, move, dynamics_site(dynamics, compartment_of_node(&sweep->frontier, node)->site)->moves)
        arrive_in_time(sweep, node, move, move->target, step_forwards(dynamics, move, states));
    size_t frozen = polyhedron_dimensions(states) - dynamics->dimensions;
    sweep->work += (polyhedra_work() - sweep->counted_until) << (frozen > CHEAP_FROZEN ? frozen - CHEAP_FROZEN : 0);
    sweep->counted_until = polyhedra_work();
}

void evidence_free(Evidence *evidence)
{
    run_free(&evidence->run);
    if (evidence->dynamics)
        dynamics_free(evidence->dynamics);
    *evidence = (Evidence){0};
}
