/* Transition systems that run side by side and take some steps together.

   A component's label is a *port* or is *free*. A free step happens alone. A step at a port happens only in a *joint*:
   some ports, each of another component, and the free label that their common step gets. Strong, branching and
   divergence-preserving branching bisimilarity are all congruences for this, so a component is always kept minimal. */
#ifndef LTS_ASSEMBLY_H
#define LTS_ASSEMBLY_H

#include "lts/reduction/reduce.h"
#include "support/tables/tuples.h"

/* A *mark* is a free label that says that the components are not known beyond here. If the whole never takes one, it
   is the same as if they were. */
#define FIRST_MARK 0x40000000U
#define FIRST_PORT 0x80000000U

typedef struct {
    System system; /* with sorted rows; zeroed once it is part of another component */
    StateId root;
} Component;

typedef struct {
    uint32_t owner; /* a component */
    uint32_t edges;
} Port;

/* With only its equivalence set, it is empty. */
typedef struct {
    Equivalence equivalence; /* strong, branching or divbranching */
    VECTOR(Component) components;
    VECTOR(Port) ports;
    Tuples joints; /* the free label, and then the ports in increasing order */
} Assembly;

static inline bool label_is_port(LabelId label)
{
    return label >= FIRST_PORT && label != LABEL_DIVERGENCE;
}

static inline bool label_is_mark(LabelId label)
{
    return label >= FIRST_MARK && label < FIRST_PORT;
}

static inline Port *port_at(const Assembly *assembly, LabelId port)
{
    return &assembly->ports.items[port - FIRST_PORT];
}

static inline bool component_is_live(const Component *component)
{
    return component->system.starts.count > 0;
}

/* It belongs to the first component that is added with an edge at it. */
LabelId assembly_new_port(Assembly *assembly);

/* Takes the component over, and minimises it. */
void assembly_add(Assembly *assembly, Component component);

void assembly_free(Assembly *assembly);

#endif
