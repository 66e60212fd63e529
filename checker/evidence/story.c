#include "checker/evidence/story.h"

#include "checker/report.h"
#include "ebbttl/print.h"
#include "support/tables/map.h"

#include <string.h>

enum { LABELS_LISTED = 6, PHRASE_BYTES = 200 };

typedef struct {
    Reasoner *reasoner;
    const Graph *graph;
    const Circuit *circuit;
    Result *result;
    Arena *arena;
    Numbers *path;
    const char **values; /* by variable index */
    Text text;           /* the remark at hand */
    size_t culprit;      /* the last step that a path led to */
    bool branched;       /* the path is just one of several reasons */
    bool travelled;      /* some path is part of the reason */
} Story;

static void say(Story *story, const char *words)
{
    text_add(&story->text, words);
}

static void end_remark(Story *story, size_t before)
{
    APPEND(story->arena, story->result->remarks, (Remark){before, text_keep(&story->text, story->arena)});
}

static void say_formula(Story *story, const Formula *formula)
{
    size_t end = story->text.count + PHRASE_BYTES;
    formula_print(&story->text, formula, story->values);
    text_shorten(&story->text, end);
}

/* "f is true", or "g is false". A claim that no formula stands for is a pair of them, or is about `i`. */
static void say_claim(Story *story, Claim claim)
{
    Origin origin = claim_origin(story->circuit, claim);
    if (origin.formula) {
        say_formula(story, origin.formula);
        say(story, origin.claim == claim ? " is true" : " is false");
    } else if (claim_kind(story->circuit, claim) == NODE_AND) {
        for (size_t k = 0; k < claim_arity(story->circuit, claim); k++) {
            say(story, k == 0 ? "" : is_negated(claim) ? " or " : " and ");
            say_claim(story, claim_operand(story->circuit, claim, k) ^ is_negated(claim));
        }
    } else {
        say(story, is_negated(claim) ? "the step is visible" : "the step is internal");
    }
}

/* The same, of every step of a path. */
static void say_lasting(Story *story, Claim claim)
{
    Origin origin = claim_origin(story->circuit, claim);
    if (claim_kind(story->circuit, claim) == NODE_INTERNAL) {
        say(story, "nothing visible happens");
    } else if (origin.formula && origin.claim != claim && weight_of(story->reasoner, claim) == 0) {
        say_formula(story, origin.formula);
        say(story, " never comes");
    } else {
        say_claim(story, claim);
        say(story, " at every step");
    }
}

/* The distinct labels of the edges from some states. */
static void say_labels(Story *story, const StateId *states, size_t count)
{
    const Graph *graph = story->graph;
    Map seen = {0};
    for (size_t k = 0; k < count && seen.count <= LABELS_LISTED; k++)
        FOR_EACH_EDGE(edge, graph, states[k]) {
            LabelId action = label_action(graph->labels, edge_label(graph, edge));
            if (seen.count <= LABELS_LISTED && map_add(&seen, action))
                text_format(&story->text, "%s%.80s", seen.count > 1 ? ", " : "",
                            seen.count > LABELS_LISTED ? "..." : label_text(graph->labels, action));
        }
    map_free(&seen);
}

static bool never_ends(const void *context, EdgeId edge)
{
    (void)context;
    (void)edge;
    return false;
}

static void say_future(Story *story, StateId from)
{
    Router *router = &story->reasoner->router;
    find_route(router, from, (Route){.ends = never_ends}, story->path);
    text_format(&story->text, " In the %zu state%s that remain%s, all that can happen is: ", router->queue.count,
                plural(router->queue.count), router->queue.count == 1 ? "s" : "");
    say_labels(story, router->queue.items, router->queue.count);
    say(story, ".");
}

/* A claim about all next steps, or all paths, ends the story. */
static void conclude_universal(Story *story, Claim claim)
{
    const Circuit *circuit = story->circuit;
    NodeKind kind = claim_kind(circuit, claim);
    Claim first = claim_operand(circuit, claim, 0);
    StateId state = edge_target(story->graph, LAST(*story->path));
    if (state_is_terminal(story->graph, state)) {
        say(story, ending_of(story->graph->labels, edge_label(story->graph, LAST(*story->path))));
    } else if (kind == NODE_NEXT) {
        say(story, "At every next step, ");
        say_claim(story, negated(first));
        say(story, ". The next steps are: ");
        say_labels(story, &state, 1);
        say(story, ".");
    } else if (kind == NODE_UNTIL) {
        say(story, "On every path from here, ");
        say_lasting(story, negated(claim_operand(circuit, claim, 1)));
        if (first != CLAIM_TRUE) {
            say(story, ", up to the first step at which ");
            say_claim(story, negated(first));
        }
        say(story, ".");
        if (first == CLAIM_TRUE)
            say_future(story, state);
    } else {
        say(story, is_restricting(story->reasoner->evaluator->fairness) ? "Every fair path from here "
                                                                        : "Every path from here ");
        say(story, kind == NODE_FOREVER ? "ends, or has a visible step" : "has a step at which ");
        if (kind != NODE_FOREVER)
            say_claim(story, negated(first));
        say(story, ".");
    }
    end_remark(story, story->path->count);
}

/* Starts the loop as early as it can, which may be at the edge from which the path was asked. */
static uint32_t roll_back(Numbers *path, uint32_t loop, size_t first)
{
    for (; loop >= first && path->items[loop - 1] == LAST(*path); loop--)
        path->count--;
    return loop;
}

/* Names the first step that the loop could take, and whose event it never does. */
static void mention_neglect(Story *story, uint32_t loop)
{
    const Graph *graph = story->graph;
    Map taken = {0};
    for (size_t k = loop; k < story->path->count; k++)
        map_add(&taken, edge_label(graph, story->path->items[k]));
    for (size_t k = loop; k < story->path->count && story->text.count == 0; k++)
        FOR_EACH_EDGE(edge, graph, edge_target(graph, story->path->items[k]))
            if (story->text.count == 0 && map_get(&taken, edge_label(graph, edge)) == NONE) {
                say(story, "In each round, ");
                print_label(&story->text, graph->labels, edge_label(graph, edge));
                text_shorten(&story->text, PHRASE_BYTES);
                text_format(&story->text, " is on offer after step %zu, but is not taken.", k + 1);
            }
    map_free(&taken);
    if (story->text.count > 0)
        end_remark(story, story->path->count);
}

static void tell_always(Story *story, Claim claim)
{
    Numbers *path = story->path;
    Claim keep = claim_operand(story->circuit, claim, 0);
    size_t first = path->count;
    uint32_t loop = add_path_for(story->reasoner, claim, LAST(*path), path);
    story->result->loop = loop = loop == NONE ? NONE : roll_back(path, loop, first);
    if (first < (loop == NONE ? path->count : loop)) {
        say(story, loop == NONE ? "From here the run can go to its end, and " : "On the way to a loop, ");
        say_lasting(story, keep);
        say(story, ":");
        end_remark(story, first);
    }
    if (loop == NONE) {
        say(story, ending_of(story->graph->labels, edge_label(story->graph, LAST(*path))));
        end_remark(story, path->count);
        return;
    }
    say(story, loop < first ? "That step is on a loop that can repeat for ever, on which "
                            : "Then this loop can repeat for ever, and on it ");
    say_lasting(story, keep);
    say(story, loop < first && path->count == first ? "." : ":");
    end_remark(story, loop < first ? first : loop);
    if (story->result->verdict == VERDICT_FAILS)
        mention_neglect(story, loop);
}

/* EX or EU. Returns the claim that is true at its end. */
static Claim tell_path(Story *story, Claim claim)
{
    bool next = claim_kind(story->circuit, claim) == NODE_NEXT;
    Claim keep = claim_operand(story->circuit, claim, 0);
    Claim goal = claim_operand(story->circuit, claim, !next);
    size_t first = story->path->count;
    add_path_for(story->reasoner, claim, LAST(*story->path), story->path);
    if (story->path->count == first)
        return goal;
    say(story, next ? "At this next step, " : "From here, the shortest way to a step at which ");
    say_claim(story, goal);
    if (!next && keep != CLAIM_TRUE && story->path->count > first + 1) {
        say(story, "; before it, ");
        say_lasting(story, keep);
    }
    say(story, ":");
    end_remark(story, first);
    story->culprit = story->path->count - 1;
    return goal;
}

static const char *value_at(const Story *story, const Variable *variable, size_t index)
{
    const Atoms *atoms = story->circuit->atoms;
    return atoms->value_texts.items[atoms->domains.items[variable->index].items[index]];
}

/* Returns the instance's claim, which is true. */
static Claim tell_instance(Story *story, Claim claim, const Variable *variable, size_t index)
{
    const char *value = value_at(story, variable, index);
    story->values[variable->index] = arena_string(story->arena, value, strlen(value));
    if (is_negated(claim))
        APPEND(story->arena, story->result->values, (ChosenValue){variable->name, story->values[variable->index]});
    Claim instance = claim_operand(story->circuit, claim, index) ^ is_negated(claim);
    text_format(&story->text, "For %.*s = %s, ", SPAN_ARGUMENTS(variable->name), value);
    say_claim(story, instance);
    say(story, ".");
    end_remark(story, story->path->count);
    return instance;
}

/* A `forall` that is true, or an `exists` that is false. The first value stands for all. */
static Claim tell_every_instance(Story *story, Claim claim, const Variable *variable)
{
    size_t count = claim_arity(story->circuit, claim);
    text_format(&story->text, count ? "That is so for each value of %.*s: " : "The model shows no value for %.*s",
                SPAN_ARGUMENTS(variable->name));
    for (size_t k = 0; k < count && k <= LABELS_LISTED; k++)
        text_format(&story->text, "%s%.80s", k ? ", " : "", k < LABELS_LISTED ? value_at(story, variable, k) : "...");
    say(story, count > 1 ? ". The first follows; --witness has them all." : ".");
    end_remark(story, story->path->count);
    story->branched |= count > 1;
    return count ? tell_instance(story, claim, variable, 0) : NONE;
}

/* All of several claims are true. Returns the first that needs more than a label, or NONE. */
static Claim tell_all(Story *story, Claim claim)
{
    const Circuit *circuit = story->circuit;
    Origin origin = claim_origin(circuit, claim);
    bool silent = !origin.formula || origin.formula->macro == MACRO_DEADLOCK ||
                  origin.formula->kind == FORMULA_AX_STRONG || origin.formula->kind == FORMULA_EX_WEAK ||
                  origin.formula->kind == FORMULA_AU;
    if (origin.formula && origin.formula->variable)
        return tell_every_instance(story, claim, origin.formula->variable);
    Claim deep = NONE;
    size_t count = 0;
    size_t arity = claim_arity(circuit, claim);
    for (size_t k = 0; k < arity; k++) {
        Claim part = claim_kind(circuit, claim) == NODE_XOR ? true_side(story->reasoner, claim, k, LAST(*story->path))
                                                            : claim_operand(circuit, claim, k);
        if (weight_of(story->reasoner, part) > 0 && count++ == 0)
            deep = part;
        if (!silent && arity <= LABELS_LISTED) {
            say(story, k == 0 ? "There, " : k + 1 < arity ? ", " : ", and ");
            say_claim(story, part);
        }
    }
    if (count > 0 && story->text.count > 0) {
        say(story, count > 1 ? ". The first reason follows; --witness has them all." : ".");
        end_remark(story, story->path->count);
    }
    story->text.count = 0;
    story->branched |= count > 1;
    return deep;
}

/* The claim is true of the path's last edge. Returns what remains to be told, or NONE. */
static Claim tell(Story *story, Claim claim)
{
    const Circuit *circuit = story->circuit;
    NodeKind kind = claim_kind(circuit, claim);
    if (kind <= NODE_INTERNAL)
        return NONE;
    if (kind == NODE_AND && is_negated(claim)) {
        size_t index = false_operand(story->reasoner, claim, LAST(*story->path));
        const Formula *formula = claim_origin(circuit, claim).formula;
        return formula && formula->variable ? tell_instance(story, claim, formula->variable, index)
                                            : negated(claim_operand(circuit, claim, index));
    }
    if (kind == NODE_AND || kind == NODE_XOR)
        return tell_all(story, claim);
    Claim broken = negated(claim_operand(circuit, claim, 0));
    if (is_negated(claim) && kind != NODE_NEXT && is_true_of(story->reasoner, broken, LAST(*story->path))) {
        say(story, "Every path starts with that step, and there ");
        say_claim(story, broken);
        if (kind == NODE_UNTIL) {
            say(story, ", and ");
            say_claim(story, negated(claim_operand(circuit, claim, 1)));
        }
        say(story, ".");
        end_remark(story, story->path->count);
        return broken;
    }
    if (is_negated(claim)) {
        conclude_universal(story, claim);
        return NONE;
    }
    if (kind == NODE_NEXT && claim_operand(circuit, claim, 0) == CLAIM_TRUE) {
        say(story, "The run does not end there.");
        end_remark(story, story->path->count);
        return NONE;
    }
    story->travelled = true;
    if (kind == NODE_NEXT || kind == NODE_UNTIL)
        return tell_path(story, claim);
    tell_always(story, claim);
    return NONE;
}

static void write_trace(const Story *story)
{
    Result *result = story->result;
    FOR_EACH(const EdgeId, edge, *story->path)
        APPEND(story->arena, result->trace,
               (TraceStep){edge_source(story->graph, *edge), edge_label(story->graph, *edge),
                           edge_target(story->graph, *edge)});
    result->culprit = story->culprit;
}

void tell_story(Reasoner *reasoner, Question question, Result *result, Arena *arena, Numbers *edges)
{
    const Graph *graph = reasoner->graph;
    Story story = {reasoner,
                   graph,
                   reasoner->circuit,
                   result,
                   arena,
                   edges,
                   .values = ARENA_ARRAY(arena, const char *, reasoner->circuit->values.count)};
    bool found = result->verdict == question.if_found;
    Claim claim = found ? question.sought : negated(question.sought);
    /* What is true of every first step is one path's story if there is just one; for a failure, one is an example. */
    story.branched = !found && row_end(graph, 0) > 1;
    if (!found && (!question.at_root || (story.branched && result->verdict == VERDICT_HOLDS)))
        return;
    add_path_from_root(reasoner, truth_of(reasoner, claim), edges);
    say(&story, !question.at_root ? "The shortest path to a step at which "
                : found           ? "A first step at which "
                : story.branched  ? "At every first step, "
                                  : "At the only first step, ");
    say_claim(&story, claim);
    say(&story, story.branched ? ". One of them:" : ":");
    end_remark(&story, 0);
    story.culprit = edges->count - 1;
    while (claim != NONE)
        claim = tell(&story, claim);
    if (found || result->verdict == VERDICT_FAILS ||
        (!story.branched && (story.travelled || result->values.count > 0))) {
        write_trace(&story);
    } else {
        result->remarks.count = result->values.count = edges->count = 0;
        result->loop = NONE;
    }
    release(story.text.items);
}
