#include "timed/refinement/ecdar.h"

#include "timed/refinement/choices.h"
#include "timed/refinement/simulation.h"

static void tell_of(Teller teller, const Model *model, const Operand *operand, const char *predicate)
{
    Text name = {0};
    print_operand(&name, model, operand);
    tell(teller, "%s %s.", text_string(&name), predicate);
    release(name.items);
}

static bool is_deterministic(Model *model, Effort *effort, const Operand *operand, Teller teller)
{
    if (operand->kind != OPERAND_AUTOMATON) {
        FOR_EACH(const Operand *const, part, operand->parts)
            if (!is_deterministic(model, effort, *part, teller))
                return false;
        return true;
    }
    Composition *composition = compose_operands(model, effort, THEORY_ECDAR, operand, NULL);
    Walker walker = {0};
    const Move *pair[2];
    bool chooses = reaches_choice(composition, BY_ANY, &walker, pair);
    if (chooses) {
        tell_of(teller, model, operand, "is not deterministic");
        walker_tell_all(&walker, teller);
        tell(teller, "At time %s, in the state %s, it has two steps on %s: on lines %zu and %zu.", walker_time(&walker),
             walker_state(&walker), pair[0]->event == NONE ? "no event" : model->events.items[pair[0]->event].name,
             span_line(pair[0]->parts.items[0].edge->span), span_line(pair[1]->parts.items[0].edge->span));
    }
    walker_free(&walker);
    composition_free(composition);
    return !chooses;
}

/* Composing it refuses outputs that clash. */
bool check_determinism(Model *model, Effort *effort, const Operand *operand, Teller teller)
{
    composition_free(compose_operands(model, effort, THEORY_ECDAR, operand, NULL));
    return is_deterministic(model, effort, operand, teller);
}

/* Where it can neither wait for ever nor get to a good step of its own, before an input can do harm. */
static Federation stuck_rule(const void *context, const Solution *stuck, FieldId id)
{
    (void)context;
    const Field *field = &stuck->board->fields.items[id];
    Federation harmed = entering(stuck, id, BY_INPUT);
    Federation unharmed = outside_of(field, &harmed);
    Federation good = endless_part(&unharmed, &field->situation);
    federation_unite(&good, escaping(stuck, id, BY_INTERNAL | BY_OUTPUT));
    good = approach(field, good, &harmed);
    Federation lost = outside_of(field, &good);
    federation_free(&good);
    federation_free(&unharmed);
    federation_free(&harmed);
    return lost;
}

static bool step_soon(const Solution *stuck, FieldId id, unsigned uses, Walker *walker)
{
    Federation zones = entering(stuck, id, uses);
    Federation near = approach(&stuck->board->fields.items[id], federation_copy(&zones), NULL);
    bool possible = point_is_in(&walker->point, &near);
    if (possible)
        walker_wait(walker, &zones);
    federation_free(&near);
    federation_free(&zones);
    return possible && step_into(stuck, walker, uses);
}

static bool can_go_on(Model *model, Effort *effort, const Operand *operand, Teller teller)
{
    Composition *composition = compose_operands(model, effort, THEORY_ECDAR, operand, NULL);
    if (tuples_count(&composition->initial) == 0) {
        tell_of(teller, model, operand, "is not consistent: its invariant is false at the start");
        composition_free(composition);
        return false;
    }
    Board board = survey_board(composition, NULL, NULL);
    Solution stuck = solve(&board, LEAST_WITH_HISTORY, stuck_rule, NULL);
    uint32_t start = find_initial(&stuck, true);
    if (start != NONE) {
        Walker walker = {0};
        walker_start(&walker, composition, start);
        for (bool moved = true; moved;) {
            FieldId field = look_back(&stuck, &walker);
            moved = step_soon(&stuck, field, BY_INPUT, &walker) || step_soon(&stuck, field, BY_ANY, &walker);
        }
        tell_of(teller, model, operand,
                "is not consistent: whichever outputs it chooses, it can be driven to where time stops");
        walker_tell_all(&walker, teller);
        tell(teller, "In the state %s it can neither wait for ever nor get to an output.", walker_state(&walker));
        walker_free(&walker);
    }
    solution_free(&stuck);
    board_free(&board);
    composition_free(composition);
    return start == NONE;
}

/* A composition counts as consistent if its parts are. */
static bool is_consistent(Model *model, Effort *effort, const Operand *operand, Teller teller)
{
    FOR_EACH(const Operand *const, part, operand->parts)
        if (!is_consistent(model, effort, *part, teller))
            return false;
    return operand->kind == OPERAND_PARALLEL || can_go_on(model, effort, operand, teller);
}

bool check_consistency(Model *model, Effort *effort, const Operand *operand, Teller teller)
{
    return check_determinism(model, effort, operand, teller) && is_consistent(model, effort, operand, teller);
}

static bool alphabets_fit(const Composition *pair, Teller teller)
{
    static const char *const uses[] = {"no event", "an input", "an output"};
    for (EventId event = 0; event < pair->model->events.count; event++) {
        Use left = pair->sides[0].events[event].use;
        Use right = pair->sides[1].events[event].use;
        if (left != right && (left == USE_INPUT || right == USE_OUTPUT)) {
            tell(teller, "The alphabets do not fit: %s is %s of the left side, and %s of the right.",
                 pair->model->events.items[event].name, uses[left], uses[right]);
            return false;
        }
    }
    return true;
}

bool check_refinement(Model *model, Effort *effort, const Operand *left, const Operand *right, Teller teller)
{
    Composition *pair = compose_operands(model, effort, THEORY_ECDAR, left, right);
    Walker walker = {0};
    bool holds = alphabets_fit(pair, teller) && check_consistency(model, effort, left, teller) &&
                 check_consistency(model, effort, right, teller);
    if (holds && !can_always_answer(pair, &walker)) {
        tell_mismatch(&walker, teller);
        holds = false;
    }
    walker_free(&walker);
    composition_free(pair);
    return holds;
}
