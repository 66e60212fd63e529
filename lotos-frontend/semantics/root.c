#include "lotos-frontend/semantics/root.h"

#include "support/tables/map.h"

Process *default_root(Process *top, const Source *source)
{
    if (top->body)
        return top;
    FOR_EACH(Process *, process, top->locals)
        if ((*process)->name.span.source == source)
            return *process;
    return top->locals.count ? top->locals.items[0] : NULL;
}

/* Breadth-first. Sets the instance's process, and returns the definition that holds it; or the top, if there is none.
 */
static Process *find_owner(Process *top, Behaviour *instance)
{
    Processes owners = {0};
    Process *owner = NULL;
    PUSH(owners, top);
    for (size_t next = 0; !owner && next < owners.count; next++) {
        Process *candidate = owners.items[next];
        FOR_EACH(Process *, local, candidate->locals) {
            PUSH(owners, *local);
            if (!owner && (*local)->name.id == instance->name.id) {
                instance->process = *local;
                owner = candidate;
            }
        }
    }
    release(owners.items);
    if (!owner && top->body && top->name.id == instance->name.id)
        instance->process = top;
    return owner ? owner : top;
}

Process *root_calling(Process *top, Behaviour *instance, Arena *arena)
{
    Process *root = ARENA_NEW(arena, Process);
    root->name = instance->name;
    root->body = instance;
    find_owner(top, instance)->caller = root;
    if (instance->process && instance->gates.count == 0)
        FOR_EACH(const GateName, gate, instance->process->gates)
            APPEND(arena, instance->gates, *gate);
    Map seen = {0};
    FOR_EACH(const GateName, gate, instance->gates)
        if (map_add(&seen, gate->name.id))
            APPEND(arena, root->gates, *gate);
    map_free(&seen);
    return root;
}

void check_root(const Process *root, const Source *source, Diagnostics *diagnostics)
{
    if (!root)
        diagnose_error(diagnostics, (Span){source, 0, 0}, "there is no specification and no process here");
    else if (root->parameters.count > 0)
        diagnose_error(
            diagnostics, root->name.span,
            "%.*s has value parameters, so it cannot be the root as it is; give them with --process='%.*s (VALUES)'",
            SPAN_ARGUMENTS(root->name.span), SPAN_ARGUMENTS(root->name.span));
}
