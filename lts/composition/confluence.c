#include "lts/composition/confluence.h"

#include "support/tables/bits.h"
#include "support/tables/map.h"

typedef struct {
    const Group *group;
    Digraph states_with; /* by port, counted from 0: the states that have an edge at it */
    Map offered_together;
    int64_t effort;
} Analysis;

/* The port's meeting, if it has just one; else NONE. */
static uint32_t only_meeting(const Group *group, LabelId port)
{
    Arcs meetings = meetings_at(group, port);
    return meetings.count == 1 ? meetings.items[0] : NONE;
}

static bool may_be_confluent(const Group *group, LabelId label)
{
    uint32_t meeting = label_is_port(label) ? only_meeting(group, label) : NONE;
    if (meeting == NONE)
        return false;
    Arcs labels = digraph_arcs(&group->labels, meeting);
    return labels.count == 1 && labels.items[0] == LABEL_INTERNAL;
}

static bool has_edge_with(const System *system, StateId state, LabelId label)
{
    return system_seek(system, state, label, 0) < system_seek(system, state, label + 1, 0);
}

/* Whether some state has both of these ports of one member. */
static bool are_offered_together(Analysis *analysis, LabelId a, LabelId b)
{
    uint32_t together = map_get(&analysis->offered_together, pair_key(a, b));
    if (together == NONE) {
        const System *system = member_system(analysis->group, place_of_port(analysis->group, a));
        Arcs states = digraph_arcs(&analysis->states_with, a - FIRST_PORT);
        together = false;
        for (size_t k = 0; k < states.count && !together; k++, analysis->effort--)
            together = has_edge_with(system, states.items[k], b);
        map_put(&analysis->offered_together, pair_key(a, b), together);
    }
    return together;
}

/* Whether no state of the product can take both labels. An input has an edge for each value, and its partner offers
   only one at a time. */
static bool exclude_each_other(Analysis *analysis, LabelId port, LabelId other)
{
    const Group *group = analysis->group;
    if (!label_is_port(other) || meetings_at(group, other).count > 1)
        return false;
    if (meetings_at(group, other).count == 0)
        return true;
    uint32_t first = only_meeting(group, port);
    uint32_t second = only_meeting(group, other);
    for (uint32_t j = 0; j < tuple_length(&group->meetings, first); j++)
        for (uint32_t k = 0; k < tuple_length(&group->meetings, second); k++, analysis->effort--) {
            LabelId a = tuple_items(&group->meetings, first)[j];
            LabelId b = tuple_items(&group->meetings, second)[k];
            if (place_of_port(group, a) == place_of_port(group, b) && !are_offered_together(analysis, a, b))
                return true;
        }
    return false;
}

/* The edge that closes the diamond of two edges from one state: like `edge`, but after `other`. Null if none does. */
static const Edge *closing_edge(const System *system, const Edge *edge, const Edge *other)
{
    FOR_EACH_STEP_WITH(closing, system, other->target, edge->label)
        if (system_seek(system, edge->target, other->label, closing->target) <
            system_seek(system, edge->target, other->label, closing->target + 1))
            return closing;
    return NULL;
}

/* Whether the edge commutes with all others. It is then confluent if the closing edges are: each gets an arc to it. */
static bool commutes(Analysis *analysis, const System *system, StateId state, const Edge *edge, ArcList *relied_on)
{
    FOR_EACH_STEP(other, system, state) {
        if (other == edge)
            continue;
        if (other->label == edge->label || --analysis->effort < 0)
            return false;
        if (exclude_each_other(analysis, edge->label, other->label))
            continue;
        const Edge *closing = closing_edge(system, edge, other);
        if (!closing)
            return false;
        PUSH(*relied_on, (Arc){(EdgeId)(closing - system->edges.items), (EdgeId)(edge - system->edges.items)});
    }
    return true;
}

/* The edges outside the greatest confluent set. */
static Bits *find_failures(Analysis *analysis, const System *system)
{
    Bits *failed = bits_new(system->edges.count);
    Numbers work = {0};
    ArcList relied_on = {0};
    for (StateId state = 0; state < system_states(system); state++)
        FOR_EACH_STEP(edge, system, state) {
            bool candidate = may_be_confluent(analysis->group, edge->label);
            if (candidate && commutes(analysis, system, state, edge, &relied_on))
                continue;
            bits_add(failed, (size_t)(edge - system->edges.items));
            if (candidate)
                PUSH(work, (EdgeId)(edge - system->edges.items));
        }
    Digraph dependants = digraph_of(&relied_on, (uint32_t)system->edges.count);
    while (work.count > 0) {
        Arcs edges = digraph_arcs(&dependants, POP(work));
        FOR_EACH(const EdgeId, edge, edges)
            if (!bits_has(failed, *edge)) {
                bits_add(failed, *edge);
                PUSH(work, *edge);
            }
    }
    digraph_free(&dependants);
    release(work.items);
    return failed;
}

static Digraph index_states(const Group *group)
{
    ArcList arcs = {0};
    for (uint32_t place = 0; place < group->members.count; place++)
        for (StateId state = 0; state < system_states(member_system(group, place)); state++)
            FOR_EACH_STEP(edge, member_system(group, place), state)
                if (label_is_port(edge->label))
                    PUSH(arcs, (Arc){edge->label - FIRST_PORT, state});
    return digraph_of(&arcs, (uint32_t)group->assembly->ports.count);
}

System *confluent_edges(const Group *group, uint64_t effort)
{
    Analysis analysis = {.group = group, .states_with = index_states(group)};
    System *confluent = NEW_ARRAY(System, group->members.count);
    for (uint32_t place = 0; place < group->members.count; place++) {
        const System *system = member_system(group, place);
        analysis.effort = (int64_t)effort;
        Bits *failed = find_failures(&analysis, system);
        confluent[place] = system_new();
        for (StateId state = 0; state < system_states(system); state++) {
            FOR_EACH_STEP(edge, system, state)
                if (!bits_has(failed, (size_t)(edge - system->edges.items)))
                    PUSH(confluent[place].edges, *edge);
            system_end_row(&confluent[place]);
        }
        release(failed);
    }
    digraph_free(&analysis.states_with);
    map_free(&analysis.offered_together);
    return confluent;
}
