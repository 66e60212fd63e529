#include "timed/refinement/rule.h"

#include "support/io/json.h"
#include "timed/refinement/choices.h"
#include "timed/refinement/simulation.h"

/* A premiss assumes as little as it can, as its cost grows with that. */
typedef enum { ASSUME_NOTHING, ASSUME_PARTNERS, ASSUME_NEIGHBOURS, ASSUME_ALL, ASSUMPTION_COUNT } Assumption;

typedef struct {
    const Operand *left, *right;
    const char *name;   /* of the right */
    Composition *alone; /* the right */
    bool stops_time, examined, proven;
    const char *flaw;    /* why the right cannot be assumed */
    const char *premiss; /* the last that was tried */
} Component;

typedef struct {
    Model *model;
    Effort *effort;
    Teller teller;
    Arena arena;
    VECTOR(Component) components;
    Tuples tried;
    json_t *premisses, *conditions;
    Component *current;
    const Operand *assuming;
    bool outcome;
} Proof;

static const char *name_of(Proof *proof, const Operand *operand)
{
    Text text = {0};
    print_operand(&text, proof->model, operand);
    return text_keep(&text, &proof->arena);
}

static void note(Proof *proof, json_t *list, bool holds, const char *statement)
{
    json_array_append_new(list, json_pack("{so sb}", "statement", json_text(statement), "holds", holds));
    tell(proof->teller, "%s %s: %s.", list == proof->premisses ? "premiss" : "side condition",
         holds ? "holds" : "fails", statement);
}

static bool limits_delays(const Composition *composition)
{
    FOR_EACH(const Seat, seat, composition->seats)
        FOR_EACH(const Location, location, seat->automaton->locations)
            if (location->invariant || location->delay_when || location->urgent)
                return true;
    return false;
}

/* Returns what keeps the rule from applying, or null. */
static const char *pair_components(Proof *proof, const Operand *left, const Operand *right)
{
    const Model *model = proof->model;
    if (left->parts.count != right->parts.count || left->parts.count == 0)
        return "the rule needs two or more components, and as many on the left as on the right";
    for (size_t k = 0; k < left->parts.count; k++) {
        Component component = {left->parts.items[k], right->parts.items[k],
                               .name = name_of(proof, right->parts.items[k])};
        component.alone = compose_operands(proof->model, proof->effort, THEORY_SIMULATION, component.right, NULL);
        component.stops_time = limits_delays(component.alone);
        APPEND(&proof->arena, proof->components, component);
        Composition *other = compose_operands(proof->model, proof->effort, THEORY_SIMULATION, component.left, NULL);
        EventId event = 0;
        while (event < model->events.count &&
               other->sides[0].events[event].use == component.alone->sides[0].events[event].use)
            event++;
        composition_free(other);
        if (event < model->events.count) {
            const char *pair = arena_format(&proof->arena, "%s and %s", name_of(proof, component.left), component.name);
            note(proof, proof->conditions, false,
                 arena_format(&proof->arena, "%s have the same inputs and outputs", pair));
            return arena_format(&proof->arena, "%s differ in their use of %s", pair, model->events.items[event].name);
        }
    }
    note(proof, proof->conditions, true, "each component has the same inputs and outputs on both sides");
    return NULL;
}

static void find_flaw(void *context)
{
    Proof *proof = context;
    Component *component = proof->current;
    const Event *events = proof->model->events.items;
    Walker walker = {0};
    const Move *pair[2];
    EventId event;
    if (tuples_count(&component->alone->initial) > 1)
        component->flaw = "it has several initial locations";
    else if (reaches_refusal(component->alone, &walker, &event))
        component->flaw =
            arena_format(&proof->arena, "it refuses %s in the state %s", events[event].name, walker_state(&walker));
    else if (reaches_choice(component->alone, BY_INPUT, &walker, pair))
        component->flaw = arena_format(&proof->arena, "it has two steps on %s in the state %s",
                                       events[pair[0]->event].name, walker_state(&walker));
    walker_free(&walker);
}

/* One that limits delays may rest only on such as are proven, so that they rest on each other in no circle. */
static bool may_assume(Proof *proof, const Component *component, Component *other)
{
    if (!other->examined) {
        other->examined = true;
        proof->current = other;
        if (attempt_quietly(find_flaw, proof) != STATUS_OK)
            other->flaw = "alone, it can come to an error";
        note(proof, proof->conditions, !other->flaw,
             arena_format(&proof->arena,
                          "%s has one initial location and always accepts its inputs, deterministically%s%s",
                          other->name, other->flaw ? "; but " : "", other->flaw ? other->flaw : ""));
    }
    return !other->flaw && (!other->stops_time || !component->stops_time || other->proven);
}

static bool feeds(const Proof *proof, const Component *from, const Component *to)
{
    for (EventId event = 0; event < proof->model->events.count; event++)
        if (from->alone->sides[0].events[event].use == USE_OUTPUT && to->alone->sides[0].events[event].use == USE_INPUT)
            return true;
    return false;
}

static void check_premiss(void *context)
{
    Proof *proof = context;
    Composition *pair = compose_simulation(proof->model, proof->effort, proof->assuming, proof->current->right);
    Walker walker = {0};
    proof->outcome = can_always_answer(pair, &walker);
    walker_free(&walker);
    composition_free(pair);
}

static void try_premiss(Proof *proof, Component *component, Assumption assumption)
{
    Operand left = {OPERAND_PARALLEL, .span = component->left->span};
    Numbers key = {0};
    APPEND(&proof->arena, key, (uint32_t)(component - proof->components.items));
    FOR_EACH(Component, other, proof->components) {
        bool wanted = assumption == ASSUME_ALL || (assumption != ASSUME_NOTHING && feeds(proof, other, component) &&
                                                   (assumption == ASSUME_NEIGHBOURS || feeds(proof, component, other)));
        if (other != component && !(wanted && may_assume(proof, component, other)))
            continue;
        APPEND(&proof->arena, left.parts, other == component ? other->left : other->right);
        APPEND(&proof->arena, key, (uint32_t)(other - proof->components.items));
    }
    uint32_t known = tuples_count(&proof->tried);
    if (tuples_intern(&proof->tried, key.items, key.count) < known)
        return;
    proof->current = component;
    proof->assuming = &left;
    component->proven = attempt_quietly(check_premiss, proof) == STATUS_OK && proof->outcome;
    proof->assuming = NULL;
    component->premiss = arena_format(&proof->arena, "%s <= %s", name_of(proof, &left), component->name);
}

static const char *prove_premisses(Proof *proof)
{
    for (Assumption most = 0; most < ASSUMPTION_COUNT;) {
        bool progress = false;
        FOR_EACH(Component, component, proof->components)
            for (Assumption assumption = 0; assumption <= most && !component->proven; assumption++) {
                try_premiss(proof, component, assumption);
                progress |= component->proven;
            }
        most += !progress;
    }
    size_t stoppers = 0;
    const char *obstacle = NULL;
    FOR_EACH(const Component, component, proof->components) {
        stoppers += component->stops_time;
        note(proof, proof->premisses, component->proven, component->premiss);
        if (!component->proven && !obstacle)
            obstacle =
                arena_format(&proof->arena, "the premiss %s fails, and no more may be assumed", component->premiss);
    }
    note(proof, proof->conditions, true,
         stoppers == 0 ? "no component on the right can stop time"
                       : "the components on the right that can stop time are assumed in no circle");
    return obstacle;
}

bool check_by_rule(Model *model, Effort *effort, const Operand *left, const Operand *right, Teller teller)
{
    composition_free(compose_simulation(model, effort, left, right));
    json_start();
    Proof proof = {model, effort, teller, .premisses = json_array(), .conditions = json_array()};
    bool stopped_early = effort->stopped_early;
    const char *obstacle = pair_components(&proof, left, right);
    obstacle = obstacle ? obstacle : prove_premisses(&proof);
    effort->stopped_early = stopped_early;

    Arena *arena = &teller.findings->arena;
    teller.result->answer =
        obstacle ? arena_format(arena, "The direct check gave the verdict: %s.", obstacle)
                 : arena_format(arena, "The rule gave the verdict, from %zu premisses.", proof.components.count);
    add_detail(arena, &teller.result->details, "method", obstacle ? "direct" : "rule", false);
    add_json_detail(arena, &teller.result->details, "premisses", proof.premisses);
    add_json_detail(arena, &teller.result->details, "side_conditions", proof.conditions);
    FOR_EACH(Component, component, proof.components)
        composition_free(component->alone);
    tuples_free(&proof.tried);
    arena_free(&proof.arena);
    return !obstacle || check_simulation(model, effort, left, right, teller);
}
