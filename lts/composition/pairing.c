/* The estimate takes every pair of states for reachable, as in Crouzen and Lang's smart reduction. */
#include "lts/composition/pairing.h"

typedef struct {
    uint32_t first, second;
    double transitions;
} Candidate;

typedef struct {
    const Assembly *assembly;
    uint32_t *joints_at; /* by port, counted from 0 */
    VECTOR(Candidate) candidates;
    Map candidate_of;
} Pairing;

static double states_of(const Assembly *assembly, uint32_t component)
{
    return system_states(&assembly->components.items[component].system);
}

static double edges_of(const Assembly *assembly, uint32_t component)
{
    return (double)assembly->components.items[component].system.edges.count;
}

/* Until joints are taken into account, the two only interleave. */
static Candidate *candidate_for(Pairing *pairing, uint32_t a, uint32_t b)
{
    const Assembly *assembly = pairing->assembly;
    Candidate fresh = {a < b ? a : b, a < b ? b : a,
                       edges_of(assembly, a) * states_of(assembly, b) + edges_of(assembly, b) * states_of(assembly, a)};
    uint64_t key = pair_key(fresh.first, fresh.second);
    if (map_get(&pairing->candidate_of, key) == NONE) {
        map_put(&pairing->candidate_of, key, (uint32_t)pairing->candidates.count);
        PUSH(pairing->candidates, fresh);
    }
    return &pairing->candidates.items[map_get(&pairing->candidate_of, key)];
}

static void weigh_ports(Pairing *pairing, LabelId first, LabelId second, bool hides)
{
    const Assembly *assembly = pairing->assembly;
    const Port *a = port_at(assembly, first);
    const Port *b = port_at(assembly, second);
    if (a->edges == 0 || b->edges == 0)
        return;
    Candidate *candidate = candidate_for(pairing, a->owner, b->owner);
    candidate->transitions -= a->edges * states_of(assembly, b->owner) / pairing->joints_at[first - FIRST_PORT];
    candidate->transitions -= b->edges * states_of(assembly, a->owner) / pairing->joints_at[second - FIRST_PORT];
    candidate->transitions += hides ? 0 : (double)a->edges * b->edges;
}

/* Of a joint of many, only neighbours count, which keeps this linear. */
static void weigh_joints(Pairing *pairing)
{
    const Tuples *joints = &pairing->assembly->joints;
    for (uint32_t joint = 0; joint < tuples_count(joints); joint++)
        for (uint32_t k = 1; k < tuple_length(joints, joint); k++)
            pairing->joints_at[tuple_items(joints, joint)[k] - FIRST_PORT]++;
    for (uint32_t joint = 0; joint < tuples_count(joints); joint++) {
        const uint32_t *items = tuple_items(joints, joint);
        bool hides = items[0] == LABEL_INTERNAL && tuple_length(joints, joint) == 3;
        for (uint32_t k = 2; k < tuple_length(joints, joint); k++)
            weigh_ports(pairing, items[k - 1], items[k], hides);
    }
}

static void pair_neighbours(Pairing *pairing)
{
    uint32_t previous = NONE;
    for (uint32_t component = 0; component < pairing->assembly->components.count; component++) {
        if (!component_is_live(&pairing->assembly->components.items[component]))
            continue;
        if (previous != NONE)
            candidate_for(pairing, previous, component);
        previous = component;
    }
}

bool choose_pair(const Assembly *assembly, const Map *refused, uint32_t pair[2])
{
    Pairing pairing = {.assembly = assembly, .joints_at = NEW_ARRAY(uint32_t, assembly->ports.count)};
    weigh_joints(&pairing);
    if (pairing.candidates.count == 0)
        pair_neighbours(&pairing);
    const Candidate *best = NULL;
    FOR_EACH(const Candidate, candidate, pairing.candidates)
        if (map_get(refused, pair_key(candidate->first, candidate->second)) == NONE &&
            (!best || candidate->transitions < best->transitions))
            best = candidate;
    if (best) {
        pair[0] = best->first;
        pair[1] = best->second;
    }
    release(pairing.joints_at);
    release(pairing.candidates.items);
    map_free(&pairing.candidate_of);
    return best != NULL;
}
