#include "timed/power/account.h"

#include "timed/automata/atoms.h"
#include "timed/power/hunt.h"

static json_t *json_rational(const mpq_t number)
{
    Text text = {0};
    print_rational(&text, number);
    json_t *value = json_text(text_string(&text));
    release(text.items);
    return value;
}

static json_t *json_source(const Model *model, RealId source)
{
    Text text = {0};
    print_source(&text, model, source);
    json_t *name = json_text(text_string(&text));
    release(text.items);
    return name;
}

static json_t *json_state(const Dynamics *dynamics, SiteId site, Valuation values)
{
    const Model *model = dynamics->model;
    json_t *locations = json_object();
    json_t *numbers = json_object();
    for (size_t k = 0; k < model->automata.count; k++) {
        const Automaton *automaton = &model->automata.items[k];
        json_object_set_new(locations, automaton->name,
                            json_text(automaton->locations.items[dynamics->sites.items[site]->locations[k]].name));
    }
    for (RealId real = 0; real < dynamics->time; real++) {
        if (model->reals.items[real].kind == REAL_PARAMETER)
            continue;
        json_t *name = json_source(model, real);
        json_object_set_new(numbers, json_string_value(name), json_rational(values.items[real]));
        json_decref(name);
    }
    return json_pack("{so so so}", "time", json_rational(values.items[dynamics->time]), "locations", locations,
                     "values", numbers);
}

static void add_run(const Account *account)
{
    const Dynamics *dynamics = account->evidence.dynamics;
    const Run *run = &account->evidence.run;
    Arena *arena = &account->teller.findings->arena;
    json_t *points = json_array();
    FOR_EACH(const RunPoint, point, run->points)
        json_array_append_new(points, json_state(dynamics, point->site, point->values));
    add_json_detail(arena, &account->teller.result->details, "points", points);
    add_json_detail(arena, &account->teller.result->details, "end",
                    json_state(dynamics, LAST(run->points).site, run->end));
}

static void add_blame(const Account *account)
{
    const Dynamics *dynamics = account->evidence.dynamics;
    const Run *run = &account->evidence.run;
    const Blame *blame = &account->blame;
    Arena *arena = &account->teller.findings->arena;
    json_t *frozen = json_array();
    FOR_EACH(const Freezing, freezing, blame->freezings)
        json_array_append_new(frozen,
                              json_pack("{so so so sI}", "variable",
                                        json_text(arena_format(arena, "%.*s", SPAN_ARGUMENTS(freezing->variable))),
                                        "of", json_source(dynamics->model, freezing->source), "value",
                                        json_rational(values_at(run, freezing->point).items[freezing->source]), "point",
                                        (json_int_t)freezing->point));
    add_json_detail(arena, &account->teller.result->details, "frozen", frozen);
    add_json_detail(arena, &account->teller.result->details, "interval",
                    json_pack("[oo]", json_rational(values_at(run, blame->first).items[dynamics->time]),
                              json_rational(values_at(run, blame->last).items[dynamics->time])));
}

static void tell_freezings(const Account *account, size_t point)
{
    Text text = {0};
    FOR_EACH(const Freezing, freezing, account->blame.freezings)
        if (freezing->point == point) {
            text_format(&text, "%s%.*s = ", text.count ? ", " : "", SPAN_ARGUMENTS(freezing->variable));
            print_rational(&text, values_at(&account->evidence.run, point).items[freezing->source]);
            text_add(&text, " (");
            print_source(&text, account->horizon->model, freezing->source);
            text_add(&text, ")");
        }
    if (text.count > 0)
        tell(account->teller, "Frozen %s: %s.", point ? "here" : "at the start", text_string(&text));
    release(text.items);
}

static void tell_run(const Account *account)
{
    const Dynamics *dynamics = account->evidence.dynamics;
    const Run *run = &account->evidence.run;
    const Blame *blame = &account->blame;
    for (size_t k = 0; k < run->points.count; k++) {
        tell_point(account->teller, dynamics, &run->points.items[k]);
        tell_freezings(account, k);
        if (blame->sentence && blame->last == k)
            tell(account->teller, "%s", blame->sentence);
    }
    Fraction bound = account->horizon->bound;
    mpq_srcptr end = run->end.items[dynamics->time];
    bool stuck = account->teller.result->ends_dead =
        mpq_cmp_si(end, bound.numerator, (unsigned long)bound.denominator) < 0;
    Text state = {0};
    print_state(&state, dynamics, LAST(run->points).site, run->end);
    tell(account->teller, "%s%sThe run ends at time %s, %s, in the state %s.",
         blame->last == run->points.count ? blame->sentence : "", blame->last == run->points.count ? " " : "",
         rational_text(&account->teller.findings->arena, end),
         stuck ? "as no step is possible now or later" : "the bound", text_string(&state));
    add_ending(account->teller, rational_text(&account->teller.findings->arena, end), text_string(&state));
    release(state.items);
    add_run(account);
}

static void add_warnings(const Account *account)
{
    Arena *arena = &account->teller.findings->arena;
    const Formula *formula = account->teller.result->property->formula;
    if (account->evidence.aside)
        warn_of(account->teller, operand(formula, 0)->span, account->evidence.aside);
    const Formula *premiss;
    const Formula *denial = premiss_denied(arena, formula, &premiss);
    if (!denial)
        return;
    Horizon horizon = *account->horizon;
    horizon.most_work /= VACUITY_SHARE;
    Evidence evidence = hunt(&horizon, denial, arena);
    if (evidence.run.points.count == 0 && !evidence.reason)
        warn_of_vacuity(account->teller, premiss->span);
    evidence_free(&evidence);
}

static void check_formula(Account *account)
{
    Result *result = account->teller.result;
    Arena *arena = &account->teller.findings->arena;
    Evidence *evidence = &account->evidence;
    *evidence = hunt(account->horizon, result->property->formula, arena);
    if (evidence->run.points.count == 0) {
        result->verdict = evidence->reason ? VERDICT_UNKNOWN : VERDICT_HOLDS;
        if (!evidence->reason)
            add_warnings(account);
        return;
    }
    account->blame = blame_of(arena, evidence->dynamics, &evidence->run, result->property->formula);
    account->caption = result->blame = account->blame.sentence;
    result->culprit = account->blame.last - 1 - (account->blame.last == evidence->run.points.count);
    tell_run(account);
    add_blame(account);
    result->verdict = VERDICT_FAILS;
}

static void bound_weight(Account *account)
{
    Result *result = account->teller.result;
    Arena *arena = &account->teller.findings->arena;
    mpq_t value;
    mpq_init(value);
    account->evidence = find_extreme(account->horizon, *account->aim, value, arena);
    const char *text = rational_text(arena, value);
    mpq_clear(value);
    add_detail(arena, &result->details, "value", account->evidence.reason ? "null" : text, account->evidence.reason);
    if (account->evidence.reason)
        return;
    bool reached = account->evidence.run.points.count > 0;
    add_detail(arena, &result->details, "reached", reached ? "true" : "false", true);
    account->caption = result->answer = arena_format(arena, "At the time bound, %s is %s %s, which %s.%s",
                                                     account->horizon->model->reals.items[account->aim->weight].name,
                                                     account->aim->greatest ? "at most" : "at least", text,
                                                     reached ? "a run reaches" : "is approached but not reached",
                                                     account->evidence.aside ? account->evidence.aside : "");
    if (reached)
        tell_run(account);
    result->verdict = VERDICT_HOLDS;
}

void settle_account(void *context)
{
    Account *account = context;
    (account->aim ? bound_weight : check_formula)(account);
    account->teller.result->reason = account->evidence.reason;
}
