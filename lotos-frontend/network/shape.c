#include "lotos-frontend/network/shape.h"

/* A party, with the name that its gate has at the node being compiled. */
typedef struct {
    Gate gate;
    Party party;
} Port;

typedef struct {
    const Terms *terms;
    const Program *program;
    Arena *arena;
    Shape shape;
    VECTOR(Port) ports; /* a stack: those of a subtree lie together */
    VECTOR(Port) partners;
} Flattener;

static void describe(const Terms *terms, TermId id, Rank asked, Numbers *key, Numbers *leaves)
{
    if (!term_is_open(terms, id, asked)) {
        PUSH(*key, NONE);
        PUSH(*leaves, id);
        return;
    }
    Term term = term_at(terms, id);
    PUSH(*key, term.kind << 2 | term.lasting);
    PUSH(*key, term.code);
    describe(terms, term.left, term.kind == TERM_RENAMED ? asked : rank_asked(terms, term, false), key, leaves);
    if (term.kind == TERM_OPERATOR)
        describe(terms, term.right, rank_asked(terms, term, true), key, leaves);
}

void shape_describe(const Terms *terms, TermId term, Numbers *key, Numbers *leaves)
{
    describe(terms, term, RANK_NARROW, key, leaves);
}

static void add_rule(Flattener *flattener, Port port, uint32_t ends)
{
    Shape *shape = &flattener->shape;
    map_put(&shape->rule_of, pair_key(port.party.leaf, port.party.gate), (uint32_t)shape->rules.count);
    APPEND(flattener->arena, shape->rules, (Rule){port.gate, port.party.needs, ends});
}

static void add_leaf(Flattener *flattener, uint32_t node, Leaf leaf, CodeId code)
{
    Shape *shape = &flattener->shape;
    uint32_t number = (uint32_t)shape->leaves.count;
    shape->nodes.items[node].leaf = number;
    APPEND(flattener->arena, shape->leaves, leaf);
    const Tuples *sets = &flattener->program->gates.sets;
    GateSet alphabet = code_at(flattener->program, code)->alphabet;
    for (uint32_t k = 0; leaf.role != LEAF_WAITING && k < tuple_length(sets, alphabet); k++) {
        Gate gate = tuple_items(sets, alphabet)[k];
        PUSH(flattener->ports, (Port){gate, {number, gate, NULL}});
    }
}

/* A gate that has become internal can meet nothing further up, so its rule is complete. */
static void rename_ports(Flattener *flattener, size_t first, Renaming renaming)
{
    size_t kept = first;
    for (size_t k = first; k < flattener->ports.count; k++) {
        Port port = flattener->ports.items[k];
        port.gate = gates_rename(&flattener->program->gates, renaming, port.gate);
        if (gate_is_visible(port.gate))
            flattener->ports.items[kept++] = port;
        else if (port.gate != GATE_BLOCKED)
            add_rule(flattener, port, NONE);
    }
    flattener->ports.count = kept;
}

static void end_exits(Flattener *flattener, size_t first, Gate gate, uint32_t node)
{
    size_t kept = first;
    for (size_t k = first; k < flattener->ports.count; k++) {
        Port port = flattener->ports.items[k];
        if (port.gate == GATE_EXIT)
            add_rule(flattener, (Port){gate, port.party}, node);
        else
            flattener->ports.items[kept++] = port;
    }
    flattener->ports.count = kept;
}

static int compare_ports(const void *first, const void *second)
{
    const Port *a = first;
    const Port *b = second;
    return a->gate != b->gate
               ? order_of(a->gate, b->gate)
               : order_of(pair_key(a->party.leaf, a->party.gate), pair_key(b->party.leaf, b->party.gate));
}

/* The partners at one gate, which are sorted, as a need that comes before `next`. Null if there are none. */
static const Need *need_at(Flattener *flattener, const Party *parties, Gate gate, const Need *next)
{
    const Port *partners = flattener->partners.items;
    size_t first = 0;
    for (size_t high = flattener->partners.count; first < high;) {
        size_t middle = (first + high) / 2;
        if (partners[middle].gate < gate)
            first = middle + 1;
        else
            high = middle;
    }
    size_t end = first;
    while (end < flattener->partners.count && partners[end].gate == gate)
        end++;
    return end > first ? arena_copy(flattener->arena, &(Need){parties + first, end - first, next}, sizeof(Need)) : NULL;
}

/* The right operand's ports at shared gates become partners of the left one's. */
static void join_ports(Flattener *flattener, size_t first, size_t first_right, GateSet together)
{
    const Gates *gates = &flattener->program->gates;
    Port *ports = flattener->ports.items;
    flattener->partners.count = 0;
    for (size_t k = first_right; k < flattener->ports.count; k++)
        if (gates_synchronise(gates, together, ports[k].gate))
            PUSH(flattener->partners, ports[k]);
    SORT(flattener->partners, compare_ports);
    Party *parties = ARENA_ARRAY(flattener->arena, Party, flattener->partners.count);
    for (size_t k = 0; k < flattener->partners.count; k++)
        parties[k] = flattener->partners.items[k].party;
    size_t kept = first;
    for (size_t k = first; k < flattener->ports.count; k++) {
        Port port = ports[k];
        if (!gates_synchronise(gates, together, port.gate) ||
            (k < first_right && (port.party.needs = need_at(flattener, parties, port.gate, port.party.needs))))
            ports[kept++] = port;
    }
    flattener->ports.count = kept;
}

/* `code` is what runs in this place; its alphabet covers every term that can ever stand here. */
static uint32_t flatten(Flattener *flattener, TermId id, Leaf place, CodeId code)
{
    const Terms *terms = flattener->terms;
    uint32_t node = (uint32_t)flattener->shape.nodes.count;
    APPEND(flattener->arena, flattener->shape.nodes, (Node){{.kind = TERM_CLOSURE}, NONE});
    if (!term_is_open(terms, id, place.asked)) {
        add_leaf(flattener, node, place, code);
        return node;
    }
    Term term = term_at(terms, id);
    size_t first = flattener->ports.count;
    if (term.kind == TERM_RENAMED) {
        term.left = flatten(flattener, term.left, place, NONE);
        rename_ports(flattener, first, term.renaming);
    } else {
        const Code *operation = code_at(flattener->program, term.code);
        LeafRole role = operation->kind == CODE_ENABLE    ? LEAF_WAITING
                        : operation->kind == CODE_DISABLE ? LEAF_DISABLING
                                                          : LEAF_RUNNING;
        term.left = flatten(flattener, term.left,
                            (Leaf){LEAF_RUNNING, rank_asked(terms, term, false), operation->spawns}, operation->left);
        size_t first_right = flattener->ports.count;
        term.right = flatten(flattener, term.right, (Leaf){role, rank_asked(terms, term, true), operation->spawns},
                             operation->body);
        if (operation->kind == CODE_PARALLEL)
            join_ports(flattener, first, first_right, operation->together);
        else if (operation->kind == CODE_ENABLE)
            end_exits(flattener, first, flattener->program->enabling, node);
    }
    flattener->shape.nodes.items[node].term = term;
    return node;
}

Shape shape_compile(const Terms *terms, TermId term, Arena *arena)
{
    Flattener flattener = {.terms = terms, .program = terms->program, .arena = arena};
    flatten(&flattener, term, (Leaf){LEAF_RUNNING, RANK_NARROW, false}, terms->program->root->body->code);
    FOR_EACH(const Port, port, flattener.ports)
        add_rule(&flattener, *port, port->gate == GATE_EXIT ? 0 : NONE);
    release(flattener.ports.items);
    release(flattener.partners.items);
    return flattener.shape;
}

const Rule *shape_rule(const Shape *shape, uint32_t leaf, Gate gate)
{
    uint32_t rule = map_get(&shape->rule_of, pair_key(leaf, gate));
    return rule == NONE ? NULL : &shape->rules.items[rule];
}
