#include "timed/parametric/answer.h"

#include "timed/parametric/plot.h"
#include "timed/parametric/tctl.h"

#include <inttypes.h>

/* A point of the piece with the most freedom, with the dimensions of the model. */
static Valuation example_of(const Region *values)
{
    const Polyhedron *best = values->items[0];
    FOR_EACH_PIECE(piece, *values)
    if (polyhedron_freedom(*piece) > polyhedron_freedom(best))
        best = *piece;
    return polyhedron_pick(best, 0, true);
}

/* As --set takes it. */
static const char *settings_text(const Inquiry *inquiry, Valuation example)
{
    Arena *arena = &inquiry->teller.findings->arena;
    Text text = {0};
    for (size_t k = 0; k < inquiry->parameters.reals.count; k++)
        text_format(&text, "%s%s=%s", k ? ", " : "", parameter_name(&inquiry->parameters, k),
                    rational_text(arena, example.items[inquiry->parameters.reals.items[k]]));
    return text_keep(&text, arena);
}

static void tell_run(const Inquiry *inquiry, Synthesis *synthesis, const Formula *formula, Valuation example)
{
    Dynamics *dynamics = synthesis->dynamics;
    Teller teller = inquiry->teller;
    Polyhedron *values = polyhedron_new(dynamics->dimensions);
    FOR_EACH(const uint32_t, real, inquiry->parameters.reals)
        polyhedron_fix(values, *real, example.items[*real]);
    Run run = find_run(dynamics, formula, values, synthesis->limit);
    polyhedron_free(values);
    if (run.points.count == 0)
        return;
    FOR_EACH(const RunPoint, point, run.points)
        tell_point(teller, dynamics, point);
    Text state = {0};
    print_state(&state, dynamics, LAST(run.points).site, run.end);
    const char *time = rational_text(&teller.findings->arena, run.end.items[dynamics->time]);
    tell(teller, "At time %s the formula is %s, in the state %s%s%s.", time, is_universal(formula) ? "broken" : "met",
         text_string(&state), inquiry->parameters.reals.count > 0 ? ", with " : "", settings_text(inquiry, example));
    add_ending(teller, time, text_string(&state));
    release(state.items);
    run_free(&run);
}

/* Of values that satisfy the formula, or else of any; and a run, where one run shows the verdict. */
static void add_example(const Inquiry *inquiry, Synthesis *synthesis, const Region *values)
{
    Result *result = inquiry->teller.result;
    Arena *arena = &inquiry->teller.findings->arena;
    const Parameters *parameters = &inquiry->parameters;
    const Formula *formula = result->property->formula;
    bool satisfied = values->count > 0;
    json_t *object = satisfied ? json_object() : json_null();
    Valuation example =
        synthesis->domain.count > 0 ? example_of(satisfied ? values : &synthesis->domain) : (Valuation){0};
    for (size_t k = 0; satisfied && k < parameters->reals.count; k++)
        json_object_set_new(object, parameter_name(parameters, k),
                            json_text(rational_text(arena, example.items[parameters->reals.items[k]])));
    add_json_detail(arena, &result->details, "example", object);
    if (satisfied && parameters->reals.count > 0)
        result->answer = arena_format(arena, "%s\n  For example: %s", result->answer, settings_text(inquiry, example));
    if (synthesis->domain.count == 0)
        tell(inquiry->teller,
             "There is no initial state: the invariants or the initial condition are false at the start.");
    else if (result->verdict == (is_universal(formula) ? VERDICT_FAILS : VERDICT_HOLDS) &&
             suits_forward_search(inquiry->model, formula))
        tell_run(inquiry, synthesis, formula, example);
    valuation_free(example);
}

static void add_wording(Arena *arena, Result *result, const char *key, Wording wording)
{
    json_t *object = json_object();
    json_object_set_new(object, "constraint", json_text(wording.text));
    json_object_set_new(object, "smtlib", json_text(wording.smtlib));
    add_json_detail(arena, &result->details, key, object);
}

/* Gives the caption of a picture. */
static const char *add_conditions(const Inquiry *inquiry, const Region *sure, const Region *possible)
{
    Result *result = inquiry->teller.result;
    Arena *arena = &inquiry->teller.findings->arena;
    Wording sufficient = wording_of(arena, &inquiry->parameters, sure);
    Wording necessary = possible ? wording_of(arena, &inquiry->parameters, possible) : sufficient;
    add_detail(arena, &result->details, "constraint", sufficient.text, false);
    add_detail(arena, &result->details, "smtlib", sufficient.smtlib, false);
    add_detail(arena, &result->details, "exact", possible ? "false" : "true", true);
    add_wording(arena, result, "sufficient", sufficient);
    add_wording(arena, result, "necessary", necessary);
    if (possible) {
        result->reason = arena_format(
            arena, "no fixed point was reached within %" PRIu64 " operations; --max-work sets that", inquiry->limit);
        result->answer = arena_format(arena, "Sufficient: %s\n  Necessary: %s", sufficient.text, necessary.text);
        return arena_format(arena, "Sufficient: %s. Necessary: %s.", sufficient.text, necessary.text);
    }
    result->verdict = sure->count > 0 ? VERDICT_HOLDS : VERDICT_FAILS;
    if (inquiry->parameters.reals.count > 0)
        result->answer = sure->count > 0 ? arena_format(arena, "Exactly when: %s", sufficient.text)
                                         : "No values of the parameters satisfy it.";
    return result->answer;
}

static void look_for_vacuity(const Inquiry *inquiry, const Synthesis *done, const Truth *truth)
{
    const Formula *premiss;
    const Formula *denial = premiss_denied(&inquiry->model->arena, inquiry->teller.result->property->formula, &premiss);
    if (!denial || done->domain.count == 0 || !region_includes(truth->sides[INSIDE], &done->domain))
        return;
    Synthesis synthesis = synthesis_new(inquiry->model, denial, inquiry->limit / VACUITY_SHARE);
    Truth denied = synthesise(&synthesis, denial);
    if (region_includes(denied.sides[INSIDE], &synthesis.domain))
        warn_of_vacuity(inquiry->teller, premiss->span);
    truth_free(&denied);
    synthesis_free(&synthesis);
}

void answer_inquiry(void *context)
{
    Inquiry *inquiry = context;
    const Property *property = inquiry->teller.result->property;
    Synthesis synthesis = synthesis_new(inquiry->model, property->formula, inquiry->limit);
    Truth truth = synthesise(&synthesis, property->formula);
    Region sure = parameter_region(&inquiry->parameters, truth.sides[INSIDE]);
    Region possible = parameter_region(&inquiry->parameters, truth.sides[OUTSIDE]);
    Plot plot = {&inquiry->parameters, property->text, NULL, &sure, is_exact(&truth) ? NULL : &possible};
    plot.caption = add_conditions(inquiry, plot.sure, plot.possible);
    add_example(inquiry, &synthesis, truth.sides[INSIDE]);
    look_for_vacuity(inquiry, &synthesis, &truth);
    if (inquiry->plot)
        plot_values(inquiry->plot, &plot);
    inquiry->toil.polyhedra += synthesis.toil.polyhedra;
    inquiry->toil.steps += synthesis.toil.steps;
    region_free(&sure);
    region_free(&possible);
    truth_free(&truth);
    synthesis_free(&synthesis);
}
