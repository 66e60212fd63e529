#include "checker/evidence/witness.h"

#include "checker/report.h"
#include "lts/notes.h"
#include "support/tables/map.h"

#include <string.h>

/* That a claim is true of an edge. */
typedef struct {
    Claim claim;
    EdgeId edge;
} Duty;

typedef struct {
    Reasoner reasoner;
    const Graph *graph;
    const Circuit *circuit;
    EdgeSet edges;
    VECTOR(Duty) duties;   /* a stack */
    VECTOR(Bits *) spread; /* by claim: the states over whose edges it has been spread */
    Numbers showings;      /* the values that a quantifier's reason names */
    Numbers path;
} Proof;

static void owe(Proof *proof, Claim claim, EdgeId edge)
{
    bits_add(proof->edges, edge);
    if (claim_kind(proof->circuit, claim) > NODE_INTERNAL)
        PUSH(proof->duties, (Duty){claim, edge});
}

/* `each` is true of all edges that follow this one. */
static void owe_all_next(Proof *proof, Claim claim, Claim each, EdgeId edge)
{
    StateId state = edge_target(proof->graph, edge);
    Bits **spread = &proof->spread.items[claim];
    *spread = *spread ? *spread : bits_new(proof->graph->states);
    if (bits_has(*spread, state))
        return;
    bits_add(*spread, state);
    FOR_EACH_EDGE(next, proof->graph, state)
        owe(proof, each, next);
}

static void show_no_path(Proof *proof, Claim claim, EdgeId edge)
{
    NodeKind kind = claim_kind(proof->circuit, claim);
    Claim broken = negated(claim_operand(proof->circuit, claim, 0));
    if (kind == NODE_UNTIL)
        owe(proof, negated(claim_operand(proof->circuit, claim, 1)), edge);
    if (kind != NODE_NEXT && is_true_of(&proof->reasoner, broken, edge))
        owe(proof, broken, edge);
    else
        owe_all_next(proof, claim, kind == NODE_NEXT ? broken : claim, edge);
}

static void show_path(Proof *proof, Claim claim, EdgeId edge)
{
    NodeKind kind = claim_kind(proof->circuit, claim);
    Claim keep = claim_operand(proof->circuit, claim, 0);
    Claim goal = claim_operand(proof->circuit, claim, kind == NODE_UNTIL);
    proof->path.count = 0;
    if (kind != NODE_NEXT)
        PUSH(proof->path, edge);
    add_path_for(&proof->reasoner, claim, edge, &proof->path);
    FOR_EACH(const EdgeId, step, proof->path)
        owe(proof, is_true_of(&proof->reasoner, goal, *step) ? goal : keep, *step);
}

static void show_false_operand(Proof *proof, Claim claim, EdgeId edge)
{
    size_t index = false_operand(&proof->reasoner, claim, edge);
    const Formula *formula = claim_origin(proof->circuit, claim).formula;
    if (formula && formula->variable)
        PUSH(proof->showings, showing_of(proof->circuit->atoms, formula->variable, index));
    owe(proof, negated(claim_operand(proof->circuit, claim, index)), edge);
}

static void discharge(Proof *proof, Claim claim, EdgeId edge)
{
    NodeKind kind = claim_kind(proof->circuit, claim);
    if (kind >= NODE_NEXT) {
        (is_negated(claim) ? show_no_path : show_path)(proof, claim, edge);
    } else if (kind == NODE_AND && is_negated(claim)) {
        show_false_operand(proof, claim, edge);
    } else {
        for (size_t k = claim_arity(proof->circuit, claim); k-- > 0;)
            owe(proof,
                kind == NODE_XOR ? true_side(&proof->reasoner, claim, k, edge)
                                 : claim_operand(proof->circuit, claim, k),
                edge);
    }
}

static void discharge_all(Proof *proof)
{
    while (proof->duties.count > 0) {
        Duty duty = POP(proof->duties);
        discharge(proof, duty.claim, duty.edge);
    }
}

static void add_path_to(Proof *proof, const Bits *edges)
{
    proof->path.count = 0;
    add_path_from_root(&proof->reasoner, edges, &proof->path);
    FOR_EACH(const EdgeId, step, proof->path)
        bits_add(proof->edges, *step);
}

/* A variable ranges over the values that its model shows, so the witness must show each that the reason names. */
static void show_values(Proof *proof)
{
    const Graph *graph = proof->graph;
    numbers_make_set(&proof->showings);
    FOR_EACH(const uint32_t, showing, proof->showings) {
        Bits *labels = bits_new(graph->labels->all.count);
        FOR_EACH(const LabelId, label, proof->circuit->atoms->showings.items[*showing])
            bits_add(labels, *label);
        EdgeSet edges = edges_labelled(graph, labels);
        EdgeSet shown = edges_intersect(graph, edges_copy(graph, edges), proof->edges);
        if (edges_first(shown, 0, graph_edge_count(graph)) == NONE)
            add_path_to(proof, edges);
        release(shown);
        release(edges);
        release(labels);
    }
}

static void prove(Proof *proof, Question question, bool found)
{
    if (found) {
        add_path_to(proof, truth_of(&proof->reasoner, question.sought));
        owe(proof, question.sought, LAST(proof->path));
        discharge_all(proof);
    }
    EdgeId end = found ? 0 : question.at_root ? row_end(proof->graph, 0) : graph_edge_count(proof->graph);
    for (EdgeId edge = 0; edge < end; edge++) {
        owe(proof, negated(question.sought), edge);
        discharge_all(proof);
    }
    show_values(proof);
}

/* The edges as a graph of their own. `places` gets the new number of each of the model's edges that it has already. */
static Graph *cut_out(const Graph *model, const Bits *edges, Map *places)
{
    Graph *witness = graph_new();
    Notes *notes = notes_of(witness);
    Numbers origins = {0};
    StateId *number_after = NEW_ARRAY(StateId, model->states); /* the new number plus one */
    number_after[0] = 1;
    PUSH(origins, 0);
    while (!graph_is_complete(witness)) {
        StateId state = origins.items[witness->expanded];
        bool cut = state >= model->expanded;
        if (!cut)
            FOR_EACH_EDGE(edge, model, state) {
                StateId target = edge_target(model, edge);
                cut |= !bits_has(edges, edge);
                if (!bits_has(edges, edge))
                    continue;
                if (number_after[target] == 0) {
                    PUSH(origins, target);
                    number_after[target] = ++witness->states;
                }
                if (map_get(places, edge) != NONE)
                    map_put(places, edge, (EdgeId)witness->edges.count);
                PUSH(witness->edges, (Edge){labels_copy(witness->labels, model->labels, edge_label(model, edge)),
                                            number_after[target] - 1});
            }
        set_mark(notes, witness->expanded, cut ? MARK_CUT : MARK_NONE);
        PUSH(witness->names, state_name(model, state));
        graph_end_row(witness);
    }
    release(number_after);
    release(origins.items);
    mark_terminal_states(witness);
    return witness;
}

static void annotate(Notes *notes, const Result *result, const Numbers *story, const Map *places)
{
    Text caption = {0};
    print_verdict(&caption, result, false);
    notes->caption = text_keep(&caption, &notes->arena);
    notes->loop = result->loop;
    for (size_t k = 0; k < story->count; k++) {
        EdgeId edge = map_get(places, story->items[k]);
        APPEND(&notes->arena, notes->steps, (NotedStep){.edge = edge});
        add_role(notes, edge, k < result->loop ? ROLE_STEM : ROLE_LOOP);
        if (k == result->culprit)
            add_role(notes, edge, result->verdict == VERDICT_FAILS ? ROLE_OFFENDING : ROLE_GOAL);
    }
}

Graph *make_witness(Evaluator *evaluator, Question question, const Result *result, const Numbers *story)
{
    const Graph *model = evaluator->graph;
    Proof proof = {.graph = model, .circuit = &evaluator->circuit, .edges = edges_none(model)};
    /* A reasoner of its own makes the story's choices again, as it meets them in the same order. */
    reasoner_init(&proof.reasoner, evaluator);
    EXTEND(proof.spread, proof.reasoner.dossiers.count, 0);
    prove(&proof, question, result->verdict == question.if_found);
    Map places = {0};
    FOR_EACH(const EdgeId, edge, *story) {
        bits_add(proof.edges, *edge);
        map_add(&places, *edge);
    }
    Graph *witness = cut_out(model, proof.edges, &places);
    annotate(witness->notes, result, story, &places);
    map_free(&places);
    FOR_EACH(Bits *, states, proof.spread)
        release(*states);
    release(proof.spread.items);
    release(proof.duties.items);
    release(proof.showings.items);
    release(proof.path.items);
    release(proof.edges);
    reasoner_free(&proof.reasoner);
    return witness;
}
