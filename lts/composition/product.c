#include "lts/composition/product.h"

#include "lts/composition/confluence.h"
#include "lts/explorer/layout.h"
#include "lts/explorer/state_set.h"

#include <string.h>

enum {
    BATCH_SUCCESSORS = 1024,
    LONGEST_SLIDE = 4096,
    /* Looking at this many components costs as much as storing a transition. */
    MEMBERS_PER_WORK = 16,
    CONFLUENCE_EFFORT = 4,
};

typedef struct {
    const Group *group;
    ProductLimits limits;
    Layout layout;
    size_t bytes;      /* of a state */
    System *confluent; /* by member; null if there is no such edge */
    StateSet visited;
    Successors batch;
    Word *state, *landmark;
    Product product;
} Builder;

static StateId local_in(const Builder *builder, uint32_t place, const Word *state)
{
    return field_get(&builder->layout.fields.items[place], state);
}

/* Undoes itself when repeated. */
static void move_local(const Builder *builder, uint32_t place, Word *state, StateId from, StateId to)
{
    field_flip(&builder->layout.fields.items[place], state, from ^ to);
}

/* A member has at most one confluent edge at a port. Null if it has none. */
static const Edge *confluent_edge(const Builder *builder, LabelId port, const Word *state)
{
    uint32_t place = place_of_port(builder->group, port);
    FOR_EACH_STEP_WITH(edge, &builder->confluent[place], local_in(builder, place, state), port)
        return edge;
    return NULL;
}

static bool take_if_confluent(const Builder *builder, LabelId port, Word *state)
{
    const Group *group = builder->group;
    uint32_t meeting = meetings_at(group, port).items[0];
    const LabelId *ports = tuple_items(&group->meetings, meeting);
    uint32_t count = tuple_length(&group->meetings, meeting);
    if (ports[0] != port)
        return false;
    for (uint32_t k = 1; k < count; k++)
        if (!confluent_edge(builder, ports[k], state))
            return false;
    for (uint32_t k = 0; k < count; k++) {
        uint32_t place = place_of_port(group, ports[k]);
        move_local(builder, place, state, local_in(builder, place, state),
                   confluent_edge(builder, ports[k], state)->target);
    }
    return true;
}

static bool take_confluent_step(const Builder *builder, Word *state)
{
    for (uint32_t place = 0; place < builder->group->members.count; place++)
        FOR_EACH_STEP(edge, &builder->confluent[place], local_in(builder, place, state))
            if (take_if_confluent(builder, edge->label, state))
                return true;
    return false;
}

/* Follows confluent steps to their end, or round their cycle (Brent's method). To stop anywhere is right, because a
   state that is kept gets all of its edges; so a cycle also stays a cycle. */
static void slide(Builder *builder, Word *state)
{
    for (uint32_t steps = 0; builder->confluent && steps < LONGEST_SLIDE; steps++) {
        if ((steps & (steps - 1)) == 0)
            memcpy(builder->landmark, state, builder->bytes);
        builder->product.work += builder->group->members.count / MEMBERS_PER_WORK + (steps > 0);
        if (!take_confluent_step(builder, state) || memcmp(builder->landmark, state, builder->bytes) == 0)
            return;
    }
}

static void add_successor(Builder *builder, LabelId label)
{
    if (builder->limits.stops_at_mark && label_is_mark(label) && builder->product.end == PRODUCT_BUILT) {
        builder->product.end = PRODUCT_MARKED;
        builder->product.mark = label;
    }
    Word *successor = successors_add(&builder->batch, label == LABEL_DIVERGENCE ? LABEL_INTERNAL : label);
    memcpy(successor, builder->state, builder->bytes);
    slide(builder, successor);
    builder->product.work++;
}

/* The meeting's ports before `index` have moved already. */
static void meet(Builder *builder, uint32_t meeting, uint32_t index)
{
    const Group *group = builder->group;
    if (index == tuple_length(&group->meetings, meeting)) {
        Arcs labels = digraph_arcs(&group->labels, meeting);
        FOR_EACH(const LabelId, label, labels)
            add_successor(builder, *label);
        return;
    }
    LabelId port = tuple_items(&group->meetings, meeting)[index];
    uint32_t place = place_of_port(group, port);
    StateId local = local_in(builder, place, builder->state);
    FOR_EACH_STEP_WITH(edge, member_system(group, place), local, port) {
        if (builder->product.work > builder->limits.work)
            return;
        move_local(builder, place, builder->state, local, edge->target);
        meet(builder, meeting, index + 1);
        move_local(builder, place, builder->state, local, edge->target);
    }
}

static void lead_with(Builder *builder, LabelId label)
{
    const Group *group = builder->group;
    if (!label_is_port(label)) {
        add_successor(builder, label);
        return;
    }
    Arcs meetings = meetings_at(group, label);
    FOR_EACH(const uint32_t, meeting, meetings)
        if (tuple_items(&group->meetings, *meeting)[0] == label)
            meet(builder, *meeting, 1);
}

static void expand(Builder *builder, StateId source)
{
    size_t looks = builder->group->members.count;
    memcpy(builder->state, state_set_get(&builder->visited, source), builder->bytes);
    for (uint32_t place = 0; place < builder->group->members.count; place++) {
        StateId local = local_in(builder, place, builder->state);
        FOR_EACH_STEP(edge, member_system(builder->group, place), local) {
            move_local(builder, place, builder->state, local, edge->target);
            lead_with(builder, edge->label);
            move_local(builder, place, builder->state, local, edge->target);
            looks++;
        }
    }
    builder->product.work += looks / MEMBERS_PER_WORK;
}

static void add_rows(Builder *builder, Numbers *row_ends, Numbers *targets)
{
    System *system = &builder->product.component.system;
    builder->batch.count = row_ends->count = 0;
    for (StateId source = system_states(system);
         source < builder->visited.count && builder->batch.count < BATCH_SUCCESSORS; source++) {
        expand(builder, source);
        PUSH(*row_ends, (uint32_t)builder->batch.count);
    }
    RESERVE(*targets, builder->batch.count);
    state_set_add_all(&builder->visited, &builder->batch, targets->items);
    size_t next = 0;
    FOR_EACH(const uint32_t, end, *row_ends) {
        for (; next < *end; next++)
            PUSH(system->edges, (Edge){builder->batch.labels[next], targets->items[next]});
        system_end_row(system);
    }
}

static void search(Builder *builder)
{
    Product *product = &builder->product;
    Numbers row_ends = {0};
    Numbers targets = {0};
    RESERVE(targets, BATCH_SUCCESSORS);
    add_successor(builder, LABEL_INTERNAL);
    state_set_add_all(&builder->visited, &builder->batch, &product->component.root);
    while (product->end == PRODUCT_BUILT && system_states(&product->component.system) < builder->visited.count) {
        add_rows(builder, &row_ends, &targets);
        if (product->end != PRODUCT_BUILT)
            break;
        if (builder->visited.count > builder->limits.states)
            product->end = PRODUCT_TOO_MANY_STATES;
        else if (product->work > builder->limits.work)
            product->end = PRODUCT_TOO_MUCH_WORK;
    }
    release(row_ends.items);
    release(targets.items);
}

static void forget_confluence(Builder *builder)
{
    for (size_t place = 0; builder->confluent && place < builder->group->members.count; place++)
        system_free(&builder->confluent[place]);
    release(builder->confluent);
    builder->confluent = NULL;
}

static void find_confluence(Builder *builder)
{
    builder->confluent = confluent_edges(builder->group, builder->limits.work * CONFLUENCE_EFFORT);
    for (size_t place = 0; place < builder->group->members.count; place++)
        if (builder->confluent[place].edges.count > 0)
            return;
    forget_confluence(builder);
}

Product build_product(const Group *group, ProductLimits limits)
{
    Builder builder = {.group = group, .limits = limits, .product.component.system = system_new()};
    for (uint32_t place = 0; place < group->members.count; place++)
        layout_add_field(&builder.layout, system_states(member_system(group, place)) - 1);
    builder.batch.width = layout_width(&builder.layout);
    builder.bytes = builder.batch.width * sizeof(Word);
    builder.state = NEW_ARRAY(Word, builder.batch.width);
    builder.landmark = NEW_ARRAY(Word, builder.batch.width);
    for (uint32_t place = 0; place < group->members.count; place++)
        move_local(&builder, place, builder.state, 0,
                   group->assembly->components.items[group->members.items[place]].root);
    if (group->assembly->equivalence != EQUIVALENCE_STRONG)
        find_confluence(&builder);
    search(&builder);
    forget_confluence(&builder);
    if (builder.product.end != PRODUCT_BUILT)
        system_free(&builder.product.component.system);
    state_set_free(&builder.visited);
    successors_free(&builder.batch);
    release(builder.layout.fields.items);
    release(builder.state);
    release(builder.landmark);
    return builder.product;
}
