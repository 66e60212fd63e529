/* Such a run has a tail that is as brief as one likes. So the states from which steps can go on for ever within one
   brief moment are a greatest fixed point, and a cycle that takes time drops out of it after a lap or two. */
#include "timed/power/endless.h"

#include "support/tables/components.h"

enum { MOMENT_LOG = 40, LAPS = 8 };

typedef struct {
    Sweep *sweep;
    const Passages *passages;
    Digraph leaving; /* the numbers of the passages that lie on cycles */
    Region *alive;   /* by compartment */
} Trap;

static Digraph cyclic_passages(const Passages *passages, uint32_t compartments)
{
    ArcList arcs = {0};
    FOR_EACH(const Passage, passage, *passages)
        PUSH(arcs, (Arc){passage->source, passage->target});
    Digraph graph = digraph_of(&arcs, compartments);
    uint32_t count;
    uint32_t *components = strong_components(&graph, &count);
    for (uint32_t k = 0; k < passages->count; k++)
        if (components[passages->items[k].source] == components[passages->items[k].target])
            PUSH(arcs, (Arc){passages->items[k].source, k});
    release(components);
    digraph_free(&graph);
    return digraph_of(&arcs, compartments);
}

/* The time variable now measures the moment. */
static Region within_a_moment(Sweep *sweep, const Compartment *compartment)
{
    Dynamics *dynamics = sweep->frontier.dynamics;
    Linear time = linear_variable(&dynamics->arena, dynamics->time);
    Linear excess = {time.terms, {-1, (int64_t)1 << MOMENT_LOG}};
    Region states = region_copy(&compartment->seen);
    FOR_EACH_PIECE(piece, states)
    {
        polyhedron_constrain(*piece, sweep->lateness, RELATION_AT_MOST);
        polyhedron_resize(*piece, dynamics->dimensions);
        for (uint32_t k = 0; k < dynamics->dimensions; k++)
            if (k == dynamics->time || !is_read_by_model(dynamics->liveness, k))
                polyhedron_forget(*piece, k);
        polyhedron_constrain(*piece, time, RELATION_AT_LEAST);
        polyhedron_constrain(*piece, excess, RELATION_AT_MOST);
    }
    region_tidy(&states);
    return states;
}

/* The living states from which the passage leads to living states. */
static Region going_on_by(const Trap *trap, const Passage *passage)
{
    Region earlier = leading_to(trap->sweep->frontier.dynamics, passage->move, &trap->alive[passage->target]);
    region_intersect(&earlier, &trap->alive[passage->source]);
    return earlier;
}

/* Gives whether it has changed. `onward` becomes a passage that is still of use. */
static bool shrink(Trap *trap, uint32_t compartment, uint32_t *onward)
{
    Region *alive = &trap->alive[compartment];
    Arcs leaving = digraph_arcs(&trap->leaving, compartment);
    Region left = {0};
    for (size_t k = leaving.count; alive->count > 0 && k-- > 0;) {
        Region own = going_on_by(trap, &trap->passages->items[leaving.items[k]]);
        *onward = own.count > 0 ? leaving.items[k] : *onward;
        region_absorb(&left, own);
    }
    bool changed = !region_includes(&left, alive);
    region_free(alive);
    *alive = left;
    return changed;
}

static Moves follow(const Passages *passages, const uint32_t *onward, uint32_t from, uint32_t compartments)
{
    for (uint32_t k = 0; k < compartments; k++)
        from = passages->items[onward[from]].target;
    Moves cycle = {0};
    uint32_t at = from;
    do {
        PUSH(cycle, passages->items[onward[at]].move);
        at = passages->items[onward[at]].target;
    } while (at != from);
    return cycle;
}

Moves find_endless_cycle(Sweep *sweep, const Passages *passages)
{
    uint32_t count = (uint32_t)sweep->frontier.compartments.count;
    Trap trap = {sweep, passages, cyclic_passages(passages, count), NEW_ARRAY(Region, count)};
    uint32_t *onward = NEW_ARRAY(uint32_t, count);
    size_t rounds = LAPS;
    for (uint32_t k = 0; k < count; k++)
        if (digraph_arcs(&trap.leaving, k).count > 0) {
            trap.alive[k] = within_a_moment(sweep, &sweep->frontier.compartments.items[k]);
            onward[k] = digraph_arcs(&trap.leaving, k).items[0];
            rounds += 2;
        }
    for (bool changed = true; changed && rounds-- > 0;) {
        changed = false;
        for (uint32_t k = count; k-- > 0;)
            changed |= shrink(&trap, k, &onward[k]);
    }
    Moves cycle = {0};
    for (uint32_t k = 0; k < count; k++) {
        if (cycle.count == 0 && trap.alive[k].count > 0)
            cycle = follow(passages, onward, k, count);
        region_free(&trap.alive[k]);
    }
    release(onward);
    release(trap.alive);
    digraph_free(&trap.leaving);
    return cycle;
}
