#include "checker/evidence/reasons.h"

/* A path is easier to read than all paths. */
enum { WEIGHT_OF_STEP = 1, WEIGHT_OF_PATH = 4, WEIGHT_OF_ALL = 8, MOST_WEIGHT = 1 << 20 };

void reasoner_init(Reasoner *reasoner, Evaluator *evaluator)
{
    *reasoner = (Reasoner){.evaluator = evaluator, .graph = evaluator->graph, .circuit = &evaluator->circuit};
    router_init(&reasoner->router, evaluator->graph);
    EXTEND(reasoner->dossiers, 2 * evaluator->circuit.users.count, 0);
}

void reasoner_free(Reasoner *reasoner)
{
    FOR_EACH(Dossier, dossier, reasoner->dossiers) {
        release(dossier->truth);
        release(dossier->inside);
        release(dossier->known);
    }
    release(reasoner->dossiers.items);
    router_free(&reasoner->router);
}

const Bits *truth_of(Reasoner *reasoner, Claim claim)
{
    Dossier *dossier = &reasoner->dossiers.items[claim];
    if (!dossier->truth)
        dossier->truth = edges_where(reasoner->evaluator, claim, SURELY);
    return dossier->truth;
}

static uint32_t compute_weight(Reasoner *reasoner, Claim claim)
{
    const Circuit *circuit = reasoner->circuit;
    NodeKind kind = claim_kind(circuit, claim);
    if (kind <= NODE_INTERNAL)
        return 0;
    uint32_t weight = kind < NODE_NEXT ? 0 : kind == NODE_NEXT ? WEIGHT_OF_STEP : WEIGHT_OF_PATH;
    weight *= is_negated(claim) ? WEIGHT_OF_ALL : 1;
    for (size_t k = 0; k < claim_arity(circuit, claim) && weight < MOST_WEIGHT; k++)
        weight += weight_of(reasoner, claim_operand(circuit, claim, k) ^ is_negated(claim));
    return weight < MOST_WEIGHT ? weight : MOST_WEIGHT;
}

uint32_t weight_of(Reasoner *reasoner, Claim claim)
{
    Dossier *dossier = &reasoner->dossiers.items[claim];
    if (dossier->weight == 0)
        dossier->weight = compute_weight(reasoner, claim) + 1;
    return dossier->weight - 1;
}

size_t false_operand(Reasoner *reasoner, Claim claim, EdgeId edge)
{
    size_t best = 0;
    uint32_t least = NONE;
    for (size_t k = 0; k < claim_arity(reasoner->circuit, claim); k++) {
        Claim denial = negated(claim_operand(reasoner->circuit, claim, k));
        if (weight_of(reasoner, denial) < least && is_true_of(reasoner, denial, edge)) {
            least = weight_of(reasoner, denial);
            best = k;
        }
    }
    return best;
}

Claim true_side(Reasoner *reasoner, Claim claim, size_t index, EdgeId edge)
{
    Claim side = claim_operand(reasoner->circuit, claim, index);
    return is_true_of(reasoner, side, edge) ? side : negated(side);
}

typedef struct {
    const Graph *graph;
    const Bits *keep, *goal, *known;
} Until;

static bool ends_until(const void *context, EdgeId edge)
{
    const Until *until = context;
    return bits_has(until->goal, edge) ||
           (bits_has(until->keep, edge) && bits_has(until->known, edge_target(until->graph, edge)));
}

uint32_t add_path_for(Reasoner *reasoner, Claim claim, EdgeId edge, Numbers *path)
{
    const Graph *graph = reasoner->graph;
    Dossier *dossier = &reasoner->dossiers.items[claim];
    NodeKind kind = claim_kind(reasoner->circuit, claim);
    Claim last = claim_operand(reasoner->circuit, claim, kind == NODE_UNTIL);
    StateId from = edge_target(graph, edge);
    if (!dossier->known)
        dossier->known = bits_new(graph->states);
    if (bits_has(dossier->known, from) || (kind == NODE_UNTIL && is_true_of(reasoner, last, edge)))
        return NONE;
    size_t first = path->count;
    uint32_t loop = NONE;
    if (kind == NODE_NEXT) {
        PUSH(*path, edges_first_from(graph, truth_of(reasoner, last), from));
    } else if (kind == NODE_UNTIL) {
        Until until = {graph, truth_of(reasoner, claim_operand(reasoner->circuit, claim, 0)), truth_of(reasoner, last),
                       dossier->known};
        find_route(&reasoner->router, from, (Route){until.keep, ends_until, &until, 0}, path);
    } else {
        const Fairness *fairness = reasoner->evaluator->fairness;
        if (!dossier->inside)
            dossier->inside = fair_core_edges(graph, truth_of(reasoner, claim), fairness);
        loop = find_lasso(&reasoner->router, from,
                          &(Lasso){truth_of(reasoner, claim), dossier->inside, fairness, dossier->known}, path);
    }
    bits_add(dossier->known, from);
    for (size_t k = first; k + 1 < path->count; k++)
        bits_add(dossier->known, edge_target(graph, path->items[k]));
    return loop;
}

bool add_path_from_root(Reasoner *reasoner, const Bits *edges, Numbers *path)
{
    return find_route(&reasoner->router, 0, (Route){NULL, is_member, edges, 0}, path);
}
