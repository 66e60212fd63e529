#include "lts/composition/assembly.h"

LabelId assembly_new_port(Assembly *assembly)
{
    PUSH(assembly->ports, (Port){NONE, 0});
    return FIRST_PORT + (LabelId)assembly->ports.count - 1;
}

void assembly_add(Assembly *assembly, Component component)
{
    merge_bisimilar(&component.system, assembly->equivalence, &component.root, 1);
    FOR_EACH(const Edge, edge, component.system.edges) {
        if (!label_is_port(edge->label))
            continue;
        port_at(assembly, edge->label)->owner = (uint32_t)assembly->components.count;
        port_at(assembly, edge->label)->edges++;
    }
    PUSH(assembly->components, component);
}

void assembly_free(Assembly *assembly)
{
    FOR_EACH(Component, component, assembly->components)
        system_free(&component->system);
    release(assembly->components.items);
    release(assembly->ports.items);
    tuples_free(&assembly->joints);
    *assembly = (Assembly){.equivalence = assembly->equivalence};
}
