/* Some components of an assembly, seen as one: what its joints mean within them, and what is left of them outside. */
#ifndef LTS_GROUP_H
#define LTS_GROUP_H

#include "lts/composition/assembly.h"
#include "support/tables/components.h"

/* A *meeting* is the part of some joints that lies within the group. Meetings that the rest of the assembly cannot
   tell apart share one new port, which is what lets alike components collapse. */
typedef struct {
    const Assembly *assembly;
    Numbers members;
    uint32_t *place_of; /* by component: its index among the members, or NONE */
    Tuples meetings;    /* of ports */
    Digraph labels;     /* by meeting: the labels of its steps */
    Digraph uses;       /* by port, counted from 0: the meetings that have it */
    uint32_t new_ports; /* they follow the assembly's */
    Tuples joints;      /* of the assembly, once the group is one component */
} Group;

Group group_make(const Assembly *assembly, const uint32_t *members, size_t count);
void group_free(Group *group);

/* Replaces the members by their product, and frees the group. */
void group_install(Group *group, Assembly *assembly, Component product);

static inline const System *member_system(const Group *group, uint32_t place)
{
    return &group->assembly->components.items[group->members.items[place]].system;
}

static inline uint32_t place_of_port(const Group *group, LabelId port)
{
    return group->place_of[port_at(group->assembly, port)->owner];
}

static inline Arcs meetings_at(const Group *group, LabelId port)
{
    return digraph_arcs(&group->uses, port - FIRST_PORT);
}

#endif
