#include "checker/evaluation/circuit.h"

enum { MAX_NODES = 20000000 };

/* The node whose kind and operands are on the stack from `first` on, which are popped. */
static Claim pop_node(Circuit *circuit, size_t first)
{
    const uint32_t *items = circuit->stack.items + first;
    size_t length = circuit->stack.count - first;
    uint32_t node = tuples_intern(&circuit->nodes, items, length);
    if (node == circuit->users.count) {
        PUSH(circuit->users, 0);
        PUSH(circuit->origins, (Origin){0});
        /* Exclusive or asks for both bounds of its operands. */
        for (size_t k = 1; items[0] != NODE_ATOM && k < length; k++)
            circuit->users.items[items[k] / 2] += items[0] == NODE_XOR ? 2 : 1;
    }
    circuit->stack.count = first;
    return node * 2;
}

static Claim node(Circuit *circuit, NodeKind kind, uint32_t first, uint32_t second)
{
    size_t start = circuit->stack.count;
    PUSH(circuit->stack, kind);
    if (first != NONE)
        PUSH(circuit->stack, first);
    if (second != NONE)
        PUSH(circuit->stack, second);
    return pop_node(circuit, start);
}

void circuit_init(Circuit *circuit, Atoms *atoms, bool complete)
{
    *circuit = (Circuit){.atoms = atoms, .complete = complete};
    EXTEND(circuit->values, atoms->domains.count, 0xFF);
    node(circuit, NODE_TRUE, NONE, NONE);
}

void circuit_free(Circuit *circuit)
{
    tuples_free(&circuit->nodes);
    release(circuit->users.items);
    release(circuit->origins.items);
    release(circuit->premisses.items);
    release(circuit->values.items);
    release(circuit->stack.items);
}

static Claim both(Circuit *circuit, Claim a, Claim b)
{
    return node(circuit, NODE_AND, a, b);
}

static Claim either(Circuit *circuit, Claim a, Claim b)
{
    return negated(both(circuit, negated(a), negated(b)));
}

static Claim next(Circuit *circuit, Claim claim)
{
    return node(circuit, NODE_NEXT, claim, NONE);
}

static Claim always(Circuit *circuit, Claim claim)
{
    return node(circuit, NODE_ALWAYS, claim, NONE);
}

static Claim until(Circuit *circuit, Claim keep, Claim goal)
{
    return node(circuit, NODE_UNTIL, keep, goal);
}

/* `or` and `exists` are `and` and `forall` with everything negated. */
static Claim add_junction(Circuit *circuit, const Formula *formula)
{
    Claim flip = formula->kind == FORMULA_OR || formula->kind == FORMULA_EXISTS;
    const Variable *variable = formula->variable;
    const Numbers *domain = variable ? &circuit->atoms->domains.items[variable->index] : NULL;
    size_t first = circuit->stack.count;
    PUSH(circuit->stack, NODE_AND);
    for (size_t k = 0; k < (domain ? domain->count : formula->operands.count); k++) {
        if (domain)
            circuit->values.items[variable->index] = domain->items[k];
        Claim part = circuit_add(circuit, operand(formula, domain ? 0 : k));
        PUSH(circuit->stack, part ^ flip);
    }
    if (variable)
        circuit->values.items[variable->index] = NONE;
    if (variable && !circuit->complete) {
        Claim unseen = node(circuit, NODE_UNKNOWN, NONE, NONE);
        PUSH(circuit->stack, unseen);
    }
    return pop_node(circuit, first) ^ flip;
}

static Claim add_unary(Circuit *circuit, FormulaKind kind, Claim f)
{
    switch (kind) {
    case FORMULA_AG:
        return negated(until(circuit, CLAIM_TRUE, negated(f)));
    case FORMULA_EG:
        return always(circuit, f);
    case FORMULA_AF:
        return negated(always(circuit, negated(f)));
    case FORMULA_EF:
        return until(circuit, CLAIM_TRUE, f);
    case FORMULA_AX:
        return negated(next(circuit, negated(f)));
    case FORMULA_EX_WEAK:
        return either(circuit, next(circuit, f), negated(next(circuit, CLAIM_TRUE)));
    case FORMULA_AX_STRONG:
        return both(circuit, negated(next(circuit, negated(f))), next(circuit, CLAIM_TRUE));
    case FORMULA_EX:
        return next(circuit, f);
    default:
        return negated(f);
    }
}

static Claim add_binary(Circuit *circuit, const Formula *formula, Claim f, Claim g)
{
    switch (formula->kind) {
    case FORMULA_AU: {
        Claim gap = until(circuit, negated(g), both(circuit, negated(f), negated(g)));
        return negated(either(circuit, gap, always(circuit, negated(g))));
    }
    case FORMULA_EU:
        return until(circuit, f, g);
    case FORMULA_XOR:
        return node(circuit, NODE_XOR, f, g);
    case FORMULA_IFF:
        return negated(node(circuit, NODE_XOR, f, g));
    default:
        PUSH(circuit->premisses, (Premiss){formula, f});
        return either(circuit, negated(f), g);
    }
}

static Claim add_formula(Circuit *circuit, const Formula *formula)
{
    if (circuit->users.count > MAX_NODES)
        fail_at(formula->span, STATUS_UNKNOWN,
                "with a copy for each value of its variables, the formula has more than the limit of %d parts",
                MAX_NODES);
    switch (formula->kind) {
    case FORMULA_TRUE:
        return CLAIM_TRUE;
    case FORMULA_FALSE:
        return CLAIM_FALSE;
    case FORMULA_EVENT:
        return node(circuit, NODE_ATOM, atom_of(circuit->atoms, formula->pattern, circuit->values.items), NONE);
    case FORMULA_DIVERGES:
        return node(circuit, NODE_FOREVER, node(circuit, NODE_INTERNAL, NONE, NONE), NONE);
    case FORMULA_AND:
    case FORMULA_OR:
    case FORMULA_FORALL:
    case FORMULA_EXISTS:
        return add_junction(circuit, formula);
    default:
        break;
    }
    Claim first = circuit_add(circuit, operand(formula, 0));
    if (formula->operands.count == 1)
        return add_unary(circuit, formula->kind, first);
    return add_binary(circuit, formula, first, circuit_add(circuit, operand(formula, 1)));
}

Claim circuit_add(Circuit *circuit, const Formula *formula)
{
    Claim claim = add_formula(circuit, formula);
    Origin *origin = &circuit->origins.items[claim / 2];
    if (!origin->formula)
        *origin = (Origin){formula, claim};
    return claim;
}
