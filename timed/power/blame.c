#include "timed/power/blame.h"

#include "timed/common/rational.h"
#include "timed/power/fwltl.h"

/* How comparisons are read: as they are, or as whatever would make the formula false, or true. */
typedef enum { AS_IF_FALSE, AS_IF_TRUE, AS_THEY_ARE } Leniency;

/* A formula is asked at a point, with some variables frozen. */
typedef struct {
    uint32_t point;
    uint32_t frozen; /* a tuple of the variable, its source, its point and the outer tuple; or NONE */
    Leniency leniency;
} Place;

typedef struct {
    Arena *arena;
    const Dynamics *dynamics;
    const Run *run;
    Tuples frozen, asked;
    Numbers answers; /* by what was asked */
    Blame blame;
    bool missed; /* an operator on the way has looked at all later points in vain */
} Judge;

static bool holds(Judge *judge, const Formula *formula, Place place);

static mpq_srcptr value_of(const Judge *judge, RealId variable, Place place)
{
    for (uint32_t at = place.frozen; at != NONE; at = tuple_items(&judge->frozen, at)[3]) {
        const uint32_t *items = tuple_items(&judge->frozen, at);
        if (items[0] == variable)
            return values_at(judge->run, items[2]).items[items[1]];
    }
    return values_at(judge->run, place.point).items[variable];
}

static bool compares(const Judge *judge, const Expression *comparison, Place place)
{
    if (comparison->kind == EXPRESSION_ALL) {
        FOR_EACH(Expression *const, link, comparison->operands)
            if (!compares(judge, *link, place))
                return false;
        return true;
    }
    mpq_t sum;
    mpq_t product;
    mpq_inits(sum, product, NULL);
    fraction_to_rational(sum, comparison->linear->constant);
    FOR_EACH(const Term, term, comparison->linear->terms) {
        fraction_to_rational(product, term->factor);
        mpq_mul(product, product, value_of(judge, term->real, place));
        mpq_add(sum, sum, product);
    }
    bool truth = relation_holds(comparison->relation, mpq_sgn(sum));
    mpq_clears(sum, product, NULL);
    return truth;
}

static Place with(Place place, Leniency leniency)
{
    return (Place){place.point, place.frozen, leniency};
}

static Place negated(Place place)
{
    return with(place, place.leniency == AS_THEY_ARE ? AS_THEY_ARE : !place.leniency);
}

static Place freezing(Judge *judge, const Formula *freeze, Place place)
{
    place.frozen = TUPLE(&judge->frozen, frozen_variable(judge->dynamics->model, freeze->variable),
                         frozen_source(freeze), place.point, place.frozen);
    return place;
}

/* Moves on to the first point that decides a G, an F or a U; or past the last. */
static Place deciding_place(Judge *judge, const Formula *formula, Place place)
{
    while (place.point < judge->run->points.count &&
           holds(judge, LAST(formula->operands), place) == (formula->kind == FORMULA_ALWAYS) &&
           (formula->kind != FORMULA_UNTIL || holds(judge, operand(formula, 0), place)))
        place.point++;
    return place;
}

static bool holds_over_time(Judge *judge, const Formula *formula, Place place)
{
    uint64_t address = (uintptr_t)formula;
    uint32_t key =
        TUPLE(&judge->asked, (uint32_t)address, (uint32_t)(address >> 32), place.point, place.frozen, place.leniency);
    EXTEND(judge->answers, key + 1, 0xFF);
    if (judge->answers.items[key] == NONE) {
        place = deciding_place(judge, formula, place);
        bool truth = place.point < judge->run->points.count ? holds(judge, LAST(formula->operands), place)
                                                            : formula->kind == FORMULA_ALWAYS;
        judge->answers.items[key] = truth;
    }
    return judge->answers.items[key];
}

static bool holds(Judge *judge, const Formula *formula, Place place)
{
    switch (formula->kind) {
    case FORMULA_ATOM:
        if (is_comparison(formula->detail))
            return place.leniency == AS_THEY_ARE ? compares(judge, formula->detail, place)
                                                 : place.leniency == AS_IF_TRUE;
        return site_satisfies(judge->dynamics->sites.items[judge->run->points.items[place.point].site],
                              formula->detail);
    case FORMULA_NOT:
        return !holds(judge, operand(formula, 0), negated(place));
    case FORMULA_IMPLIES:
        return !holds(judge, operand(formula, 0), negated(place)) || holds(judge, operand(formula, 1), place);
    case FORMULA_XOR:
    case FORMULA_IFF:
        place = with(place, AS_THEY_ARE);
        return (holds(judge, operand(formula, 0), place) == holds(judge, operand(formula, 1), place)) ==
               (formula->kind == FORMULA_IFF);
    case FORMULA_FREEZE:
        return holds(judge, operand(formula, 0), freezing(judge, formula, place));
    case FORMULA_ALWAYS:
    case FORMULA_EVENTUALLY:
    case FORMULA_UNTIL:
        return holds_over_time(judge, formula, place);
    default:
        break;
    }
    bool all = formula->kind == FORMULA_AND || formula->kind == FORMULA_TRUE;
    FOR_EACH(const Formula *const, part, formula->operands)
        if (holds(judge, *part, place) != all)
            return !all;
    return all;
}

void print_source(Text *text, const Model *model, RealId source)
{
    if (source == time_variable(model))
        text_add(text, "time");
    else
        print_real(text, model, source);
}

static void print_quoted(Text *text, const Formula *formula)
{
    const char *written = span_text(formula->span);
    text_add(text, "'");
    for (size_t k = 0; k < formula->span.length; k++)
        if ((unsigned char)written[k] > ' ' || LAST(*text) != ' ')
            PUSH(*text, (char)((unsigned char)written[k] > ' ' ? written[k] : ' '));
    text_add(text, "'");
}

static void print_values(Text *text, const Judge *judge, const Formula *atom, Place place)
{
    Numbers variables = {0};
    add_formula_variables(&variables, atom);
    numbers_make_set(&variables);
    FOR_EACH(const uint32_t, variable, variables) {
        text_add(text, variable == variables.items ? ", with " : variable == &LAST(variables) ? " and " : ", ");
        if (*variable <= judge->dynamics->time)
            print_source(text, judge->dynamics->model, *variable);
        size_t depth = judge->blame.freezings.count;
        for (uint32_t at = place.frozen; at != NONE; at = tuple_items(&judge->frozen, at)[3]) {
            Span name = judge->blame.freezings.items[--depth].variable;
            if (tuple_items(&judge->frozen, at)[0] == *variable)
                text_format(text, "%.*s", SPAN_ARGUMENTS(name));
        }
        text_add(text, " = ");
        print_rational(text, value_of(judge, *variable, place));
    }
    release(variables.items);
}

/* The formula is an atom or a constant; or it is the operand that no later point changes. */
static void conclude(Judge *judge, const Formula *formula, Place place, bool for_good)
{
    Text text = {0};
    Blame *blame = &judge->blame;
    const char *truth = holds(judge, formula, place) ? "true" : "false";
    print_quoted(&text, formula);
    if (for_good) {
        text_format(&text, " is %s at every point from time ", truth);
        print_rational(&text, value_of(judge, judge->dynamics->time, place));
        text_add(&text, " on");
    } else {
        text_format(&text, " is %s %s", truth, place.point ? "here" : "at the start");
        print_values(&text, judge, formula, place);
    }
    text_add(&text, judge->missed ? ". No other point serves either." : ".");
    blame->sentence = text_keep(&text, judge->arena);
    blame->first = blame->freezings.count > 0 ? blame->freezings.items[0].point : place.point;
    blame->last = for_good ? judge->run->points.count : place.point;
}

static void explain(Judge *judge, const Formula *formula, Place place);

/* Where no point decides it, the first that would but for its comparisons is the one to show. */
static void explain_over_time(Judge *judge, const Formula *formula, Place place)
{
    const Formula *goal = LAST(formula->operands);
    bool wanted = formula->kind != FORMULA_ALWAYS;
    Place decided = deciding_place(judge, formula, place);
    if (decided.point < judge->run->points.count) {
        explain(judge, holds(judge, goal, decided) == wanted ? goal : operand(formula, 0), decided);
        return;
    }
    Place near = with(place, wanted ? AS_IF_TRUE : AS_IF_FALSE);
    while (near.point < judge->run->points.count && holds(judge, goal, near) != wanted)
        near.point++;
    if (near.point == judge->run->points.count) {
        conclude(judge, goal, place, true);
        return;
    }
    judge->missed = true;
    explain(judge, goal, with(near, AS_THEY_ARE));
}

/* Follows the part that gives the formula its value: the first that decides it, or else the last. */
static void explain(Judge *judge, const Formula *formula, Place place)
{
    FormulaKind kind = formula->kind;
    if (formula->operands.count == 0) {
        conclude(judge, formula, place, false);
    } else if (kind == FORMULA_ALWAYS || kind == FORMULA_EVENTUALLY || kind == FORMULA_UNTIL) {
        explain_over_time(judge, formula, place);
    } else if (kind == FORMULA_FREEZE) {
        APPEND(judge->arena, judge->blame.freezings,
               (Freezing){formula->variable->name, frozen_source(formula), place.point});
        explain(judge, operand(formula, 0), freezing(judge, formula, place));
    } else {
        size_t k = kind == FORMULA_XOR || kind == FORMULA_IFF;
        while (k + 1 < formula->operands.count && holds(judge, operand(formula, k), place) != (kind == FORMULA_OR))
            k++;
        explain(judge, operand(formula, k), place);
    }
}

Blame blame_of(Arena *arena, const Dynamics *dynamics, const Run *run, const Formula *formula)
{
    Judge judge = {arena, dynamics, .run = run};
    Place start = {0, NONE, AS_THEY_ARE};
    if (holds(&judge, formula, start))
        fail(STATUS_ERROR, "internal error: the run that was found does not break the formula");
    explain(&judge, formula, start);
    tuples_free(&judge.frozen);
    tuples_free(&judge.asked);
    release(judge.answers.items);
    return judge.blame;
}
