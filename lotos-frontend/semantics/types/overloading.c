#include "lotos-frontend/semantics/types/overloading.h"

#include "lotos-frontend/semantics/types/readings.h"

const Declaration *innermost_variable(const Scope *variables)
{
    return variables->bindings.count ? LAST(variables->bindings).meaning : NULL;
}

void declare_variable(Scope *variables, size_t group, Declaration *declaration, Diagnostics *diagnostics)
{
    declaration->outer = innermost_variable(variables);
    declaration->slot = scope_declare(variables, group, declaration->name, declaration, "variable", diagnostics);
}

void declare_variables(View view, Scope *variables, Declarations *declarations)
{
    size_t group = variables->bindings.count;
    FOR_EACH(Declaration, declaration, *declarations) {
        declaration->sort = view_need_sort(view, declaration->sort_name);
        declare_variable(variables, group, declaration, view.types->diagnostics);
    }
}

static const Algebra *algebra_of(const Analysis *analysis)
{
    return analysis->context.view.types->algebra;
}

static Text start_message(const Expression *expression, const char *verb)
{
    Text text = {0};
    print_excerpt(&text, expression);
    text_add(&text, verb);
    return text;
}

/* Always false, for its callers to return. */
static bool complain(const Analysis *analysis, Span span, Text *text)
{
    diagnose_error(analysis->context.view.types->diagnostics, span, "%s", text_string(text));
    release(text->items);
    return false;
}

static bool complain_of_rivals(const Analysis *analysis, const Expression *part, const Reading *reading)
{
    Text text = start_message(part, " is ambiguous: it may use ");
    const Operation *one = operation_at(algebra_of(analysis), reading->meaning);
    const Operation *other = operation_at(algebra_of(analysis), reading->rival);
    print_operation(&text, algebra_of(analysis), one);
    text_add(&text, " or ");
    print_operation(&text, algebra_of(analysis), other);
    if (one->arguments == other->arguments)
        text_format(&text, ", declared on lines %zu and %zu", span_line(one->name.span), span_line(other->name.span));
    else
        text_add(&text, "; write `of SORT` after an argument");
    return complain(analysis, part->span, &text);
}

static void fill_in(const Algebra *algebra, Expression *part, const Reading *reading)
{
    part->kind = reading->kind;
    part->slot = reading->meaning;
    uint64_t number;
    if (part->kind == EXPRESSION_NUMBER && numeral_value(part->name.span, &number))
        part->number = number;
    settle_numeral(algebra, part);
}

/* From the root down, as each part's reading gives its arguments their sorts. The root has a reading of this sort. */
static bool settle(const Analysis *analysis, SortId sort)
{
    const Algebra *algebra = algebra_of(analysis);
    analysis->whole->sort = sort;
    for (size_t k = analysis->whole->size; k-- > 0;) {
        Expression *part = analysis->first + k;
        const Reading *reading = reading_as(readings_of(analysis, part), part->sort);
        if (reading->rival != NONE)
            return complain_of_rivals(analysis, part, reading);
        fill_in(algebra, part, reading);
        for (uint32_t index = part->arity, back = 1; index-- > 0; back += (part - back)->size)
            (part - back)->sort = profile_sort(algebra, operation_at(algebra, reading->meaning)->arguments, index);
    }
    return true;
}

/* The one cheapest of the readings; null if there is a tie or none. */
static const Reading *cheapest(Readings readings)
{
    const Reading *best = NULL;
    bool tie = false;
    FOR_EACH(const Reading, reading, readings) {
        if (best && reading->cost > best->cost)
            continue;
        tie = best && reading->cost == best->cost;
        best = reading;
    }
    return tie ? NULL : best;
}

static bool complain_of_choice(const Analysis *analysis, Readings readings)
{
    Text text = start_message(analysis->whole, " is ambiguous: its sort may be ");
    print_readings(&text, algebra_of(analysis), readings);
    text_add(&text, analysis->whole->infix ? "; put it in brackets, and write `of SORT` after it"
                                           : "; write `of SORT` after it");
    return complain(analysis, analysis->whole->span, &text);
}

static bool settle_as(const Analysis *analysis, SortId wanted, bool insist)
{
    Readings readings = readings_of(analysis, analysis->whole);
    if (readings.count == 0)
        return false;
    if (reading_as(readings, wanted))
        return settle(analysis, wanted);
    if (wanted == NONE || !insist)
        return cheapest(readings) ? settle(analysis, cheapest(readings)->sort) : complain_of_choice(analysis, readings);
    Text text = start_message(analysis->whole, " has sort ");
    print_readings(&text, algebra_of(analysis), readings);
    text_add(&text, ", but this place needs ");
    print_sort(&text, algebra_of(analysis), wanted);
    return complain(analysis, analysis->whole->span, &text);
}

static bool resolve(Context context, Expression *expression, SortId wanted, bool insist)
{
    Analysis analysis = analyse(context, expression);
    bool resolved = settle_as(&analysis, wanted, insist);
    analysis_free(&analysis);
    return resolved;
}

bool resolve_expression(Context context, Expression *expression, SortId wanted)
{
    return resolve(context, expression, wanted, true);
}

bool resolve_preferring(Context context, Expression *expression, SortId preferred)
{
    return resolve(context, expression, preferred, false);
}

void resolve_leniently(Context context, Expression *expression)
{
    Analysis analysis = analyse(context, expression);
    analysis_free(&analysis);
}

static bool settle_equality(const Analysis *left, const Analysis *right)
{
    Readings lefts = readings_of(left, left->whole);
    Readings rights = readings_of(right, right->whole);
    if (lefts.count == 0 || rights.count == 0)
        return false;
    VECTOR(Reading) common = {0};
    FOR_EACH(const Reading, reading, lefts)
        if (reading_as(rights, reading->sort))
            PUSH(common,
                 (Reading){.sort = reading->sort, .cost = reading->cost + reading_as(rights, reading->sort)->cost});
    Readings both = {common.items, common.count};
    bool resolved;
    if (cheapest(both)) {
        resolved = settle(left, cheapest(both)->sort) && settle(right, cheapest(both)->sort);
    } else if (both.count > 0) {
        resolved = complain_of_choice(left, both);
    } else {
        Text text = start_message(left->whole, " has sort ");
        print_readings(&text, algebra_of(left), lefts);
        text_add(&text, ", but the other side of = has sort ");
        print_readings(&text, algebra_of(left), rights);
        resolved = complain(left, span_join(left->whole->span, right->whole->span), &text);
    }
    release(common.items);
    return resolved;
}

/* A truth value is of any sort that has a constant `true`, and for choice of the first that was declared. */
static bool settle_boolean(const Analysis *analysis, Condition *condition)
{
    View view = analysis->context.view;
    Readings readings = readings_of(analysis, analysis->whole);
    const Reading *best = NULL;
    OperationId truth = NONE;
    FOR_EACH(const Reading, reading, readings) {
        OperationId constant = view_find_operation(view, view.types->true_name, false, NO_SORTS, reading->sort);
        if (constant != NONE && (!best || reading->cost < best->cost)) {
            best = reading;
            truth = constant;
        }
    }
    if (best) {
        Expression right = {.span = analysis->whole->span,
                            .size = 1,
                            .kind = EXPRESSION_APPLICATION,
                            .sort = best->sort,
                            .operation = truth};
        right.name = (Name){view.types->true_name, right.span};
        condition->right = arena_copy(view.types->algebra->arena, &right, sizeof right);
        return settle(analysis, best->sort);
    }
    if (readings.count == 0)
        return false;
    Text text = start_message(analysis->whole, " has sort ");
    print_readings(&text, algebra_of(analysis), readings);
    text_add(&text, ", but a condition needs Bool, or an equation");
    return complain(analysis, analysis->whole->span, &text);
}

bool resolve_condition(Context context, Condition *condition)
{
    Analysis left = analyse(context, condition->left);
    bool resolved;
    if (condition->boolean) {
        resolved = settle_boolean(&left, condition);
    } else {
        Analysis right = analyse(context, condition->right);
        resolved = settle_equality(&left, &right);
        analysis_free(&right);
    }
    analysis_free(&left);
    return resolved;
}
