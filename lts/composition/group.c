#include "lts/composition/group.h"

/* What splitting the joints gives, by meeting: its free labels, and its *rests*, each a label with the ports outside.
 */
typedef struct {
    Tuples rests;
    ArcList free, outside;
} Split;

static bool can_happen(const Assembly *assembly, const uint32_t *ports, size_t count)
{
    for (size_t k = 0; k < count; k++)
        if (port_at(assembly, ports[k])->edges == 0)
            return false;
    return true;
}

static Split split_joints(Group *group)
{
    const Tuples *joints = &group->assembly->joints;
    Split split = {0};
    Numbers inside = {0};
    Numbers rest = {0};
    for (uint32_t joint = 0; joint < tuples_count(joints); joint++) {
        const uint32_t *items = tuple_items(joints, joint);
        if (!can_happen(group->assembly, items + 1, tuple_length(joints, joint) - 1))
            continue;
        inside.count = rest.count = 0;
        PUSH(rest, items[0]);
        for (uint32_t k = 1; k < tuple_length(joints, joint); k++) {
            Numbers *side = place_of_port(group, items[k]) != NONE ? &inside : &rest;
            PUSH(*side, items[k]);
        }
        if (inside.count == 0) {
            tuples_intern(&group->joints, rest.items, rest.count);
            continue;
        }
        uint32_t meeting = tuples_intern(&group->meetings, inside.items, inside.count);
        if (rest.count == 1)
            PUSH(split.free, (Arc){meeting, items[0]});
        else
            PUSH(split.outside, (Arc){meeting, tuples_intern(&split.rests, rest.items, rest.count)});
    }
    release(inside.items);
    release(rest.items);
    return split;
}

/* The port of the meetings that have just these rests. */
static LabelId port_for(Group *group, Tuples *known, const Tuples *rests, Numbers *own)
{
    numbers_make_set(own);
    uint32_t number = tuples_intern(known, own->items, own->count);
    LabelId port = FIRST_PORT + (LabelId)group->assembly->ports.count + number;
    if (number < group->new_ports)
        return port;
    group->new_ports++;
    Numbers joint = {0};
    FOR_EACH(const uint32_t, rest, *own) {
        joint.count = 0;
        numbers_append(&joint, tuple_items(rests, *rest), tuple_length(rests, *rest));
        PUSH(joint, port);
        tuples_intern(&group->joints, joint.items, joint.count);
    }
    release(joint.items);
    return port;
}

static void label_meetings(Group *group, Split *split)
{
    uint32_t count = tuples_count(&group->meetings);
    Digraph outside = digraph_of(&split->outside, count);
    Tuples known = {0};
    Numbers own = {0};
    for (uint32_t meeting = 0; meeting < count; meeting++) {
        Arcs rests = digraph_arcs(&outside, meeting);
        own.count = 0;
        numbers_append(&own, rests.items, rests.count);
        if (own.count > 0)
            PUSH(split->free, (Arc){meeting, port_for(group, &known, &split->rests, &own)});
    }
    group->labels = digraph_of(&split->free, count);
    release(own.items);
    tuples_free(&known);
    digraph_free(&outside);
}

Group group_make(const Assembly *assembly, const uint32_t *members, size_t count)
{
    Group group = {.assembly = assembly, .place_of = NEW_ARRAY(uint32_t, assembly->components.count)};
    numbers_append(&group.members, members, count);
    for (size_t component = 0; component < assembly->components.count; component++)
        group.place_of[component] = NONE;
    for (uint32_t place = 0; place < count; place++)
        group.place_of[members[place]] = place;
    Split split = split_joints(&group);
    label_meetings(&group, &split);
    tuples_free(&split.rests);
    ArcList uses = {0};
    for (uint32_t meeting = 0; meeting < tuples_count(&group.meetings); meeting++)
        for (uint32_t k = 0; k < tuple_length(&group.meetings, meeting); k++)
            PUSH(uses, (Arc){tuple_items(&group.meetings, meeting)[k] - FIRST_PORT, meeting});
    group.uses = digraph_of(&uses, (uint32_t)assembly->ports.count);
    return group;
}

void group_free(Group *group)
{
    release(group->members.items);
    release(group->place_of);
    tuples_free(&group->meetings);
    tuples_free(&group->joints);
    digraph_free(&group->labels);
    digraph_free(&group->uses);
}

void group_install(Group *group, Assembly *assembly, Component product)
{
    FOR_EACH(const uint32_t, member, group->members)
        system_free(&assembly->components.items[*member].system);
    for (uint32_t k = 0; k < group->new_ports; k++)
        assembly_new_port(assembly);
    tuples_free(&assembly->joints);
    assembly->joints = group->joints;
    group->joints = (Tuples){0};
    group_free(group);
    assembly_add(assembly, product);
}
