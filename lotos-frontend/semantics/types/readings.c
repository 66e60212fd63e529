#include "lotos-frontend/semantics/types/readings.h"

#include "support/cli/suggestion.h"

#include <string.h>

enum { MOST_LISTED = 8, EXCERPT_BYTES = 60 };

void analysis_free(Analysis *analysis)
{
    release(analysis->readings.items);
    release(analysis->starts.items);
}

Readings readings_of(const Analysis *analysis, const Expression *part)
{
    const uint32_t *start = &analysis->starts.items[part - analysis->first];
    return (Readings){analysis->readings.items + start[0], start[1] - start[0]};
}

const Reading *reading_as(Readings readings, SortId sort)
{
    FOR_EACH(const Reading, reading, readings)
        if (reading->sort == sort)
            return reading;
    return NULL;
}

void print_readings(Text *text, const Algebra *algebra, Readings readings)
{
    for (size_t k = 0; k < readings.count; k++) {
        text_add(text, k ? " or " : "");
        print_sort(text, algebra, readings.items[k].sort);
    }
}

void print_excerpt(Text *text, const Expression *expression)
{
    text_add_on_one_line(text, span_text(expression->span), expression->span.length, text->count + EXCERPT_BYTES);
}

static bool is_numeral(Span name)
{
    return strspn(span_text(name), "0123456789") >= name.length;
}

bool numeral_value(Span name, uint64_t *value)
{
    *value = 0;
    for (size_t k = 0; k < name.length; k++)
        if (!is_digit(span_text(name)[k]) || __builtin_mul_overflow(*value, 10, value) ||
            __builtin_add_overflow(*value, span_text(name)[k] - '0', value))
            return false;
    return true;
}

/* Keeps the cheapest for each sort, of the part at hand. */
static void add_reading(Analysis *analysis, Reading reading)
{
    const Algebra *algebra = analysis->context.view.types->algebra;
    for (size_t k = LAST(analysis->starts); k < analysis->readings.count; k++) {
        Reading *known = &analysis->readings.items[k];
        if (known->sort != reading.sort)
            continue;
        if (reading.kind == EXPRESSION_APPLICATION && reading.cost == known->cost) {
            const Operation *old = operation_at(algebra, known->meaning);
            const Operation *new = operation_at(algebra, reading.meaning);
            if (old->arguments != new->arguments || old->traits.library == new->traits.library)
                known->rival = reading.meaning;
            else if (old->traits.library)
                *known = reading;
        } else if (reading.cost < known->cost) {
            *known = reading;
        }
        return;
    }
    PUSH(analysis->readings, reading);
}

static bool has_form(const Analysis *analysis, const Expression *part, OperationId id)
{
    const Algebra *algebra = analysis->context.view.types->algebra;
    return operation_at(algebra, id)->infix == part->infix && operation_arity(algebra, id) == part->arity &&
           view_has_operation(analysis->context.view, id);
}

static void try_operation(Analysis *analysis, const Expression *part, OperationId id)
{
    const Algebra *algebra = analysis->context.view.types->algebra;
    const Operation *operation = operation_at(algebra, id);
    uint64_t cost = 0;
    const Expression *argument = part - 1;
    for (uint32_t k = part->arity; k-- > 0; argument -= k ? argument->size : 0) {
        const Reading *reading =
            reading_as(readings_of(analysis, argument), profile_sort(algebra, operation->arguments, k));
        if (!reading)
            return;
        cost += reading->cost;
    }
    add_reading(analysis, (Reading){operation->result, EXPRESSION_APPLICATION, id, cost, NONE});
}

static void try_numbers(Analysis *analysis)
{
    View view = analysis->context.view;
    bool declared = analysis->readings.count > LAST(analysis->starts);
    FOR_EACH(const SortId, id, view.types->numeric_sorts) {
        Traits traits = sort_at(view.types->algebra, *id)->traits;
        bool natural = traits.library && traits.builtin == BUILTIN_NATURAL;
        if (view_has_sort(view, *id))
            add_reading(analysis, (Reading){*id, EXPRESSION_NUMBER, 0, (uint64_t)declared + !natural, NONE});
    }
}

static void describe_misfit(Text *text, const Analysis *analysis, Expression *part)
{
    View view = analysis->context.view;
    const Algebra *algebra = view.types->algebra;
    print_excerpt(text, part);
    text_format(text, " has no sort: %.*s is given %s", SPAN_ARGUMENTS(part->name.span),
                part->arity ? "" : "no arguments");
    for (uint32_t k = 0; k < part->arity && k < (size_t)2 * MOST_LISTED; k++) {
        text_add(text, k ? ", " : "(");
        print_readings(text, algebra, readings_of(analysis, argument_of(part, k)));
    }
    text_add(text, part->arity ? "), but it is declared as " : ", but it is declared as ");
    Numbers named = operations_named(view.types, part->name.id);
    size_t listed = 0;
    FOR_EACH(const OperationId, id, named)
        if (view_has_operation(view, *id) && listed++ < MOST_LISTED) {
            text_add(text, listed > 1 ? "; " : "");
            print_operation(text, algebra, operation_at(algebra, *id));
        }
    text_add(text, listed > MOST_LISTED ? "; ..." : "");
    bool compares = strncmp(span_text(part->name.span), "==", 2) == 0 ||
                    (part->name.span.length == 2 && strncasecmp(span_text(part->name.span), "eq", 2) == 0);
    if (compares && part->infix && !part[-1 - (ptrdiff_t)part[-1].size].infix)
        text_add(text, ". In a guard, a lone = compares the values of any sort");
    if (part->infix && part[-1 - (ptrdiff_t)part[-1].size].infix)
        text_add(text, ". Infix operations have one precedence and group to the left, so brackets may be missing");
}

static void describe_unknown(Text *text, const Analysis *analysis, const Expression *part)
{
    View view = analysis->context.view;
    Span name = part->name.span;
    uint64_t value;
    if (is_numeral(name) && !numeral_value(name, &value)) {
        text_format(text, "this numeral is too large: the largest natural is 18446744073709551615");
        return;
    }
    text_format(text, "%s %.*s is not defined", part->arity ? "operation" : "variable or constant",
                SPAN_ARGUMENTS(name));
    if (operations_named(view.types, part->name.id).count > 0 && view.presentation) {
        text_add(text, " here: this type does not import a type that has it");
        return;
    }
    Suggestion nearest = suggestion_for(span_text(name), name.length);
    const Algebra *algebra = view.types->algebra;
    if (view.types->diagnostics->errors < MOST_SUGGESTIONS) {
        FOR_EACH(const Binding, binding, analysis->context.variables->bindings)
            suggestion_consider(&nearest, span_text(binding->name.span), binding->name.span.length);
        for (OperationId id = 0; id < algebra->operations.count; id++)
            if (view_has_operation(view, id))
                suggestion_consider(&nearest, span_text(operation_at(algebra, id)->name.span),
                                    operation_at(algebra, id)->name.span.length);
    }
    text_add(text, library_hint(part->name));
    if (suggestion_is_close(&nearest) && !*library_hint(part->name))
        text_format(text, "; did you mean %.*s?", (int)nearest.best_length, nearest.best);
}

static void report_no_reading(const Analysis *analysis, Expression *part)
{
    View view = analysis->context.view;
    Numbers named = operations_named(view.types, part->name.id);
    bool declared = false;
    FOR_EACH(const OperationId, id, named)
        declared |= view_has_operation(view, *id);
    for (uint32_t k = 0, back = 1; k < part->arity; k++, back += (part - back)->size)
        if (declared && readings_of(analysis, part - back).count == 0)
            return;
    if (view_is_damaged(view))
        return;
    Text text = {0};
    if (declared)
        describe_misfit(&text, analysis, part);
    else
        describe_unknown(&text, analysis, part);
    diagnose_error(view.types->diagnostics, declared ? part->span : part->name.span, "%s", text_string(&text));
    release(text.items);
}

static void report_wrong_sort(const Analysis *analysis, const Expression *part, Readings readings)
{
    Types *types = analysis->context.view.types;
    Text text = {0};
    print_excerpt(&text, part);
    text_add(&text, " is not possible: the value has sort ");
    print_readings(&text, types->algebra, readings);
    diagnose_error(types->diagnostics, part->span, "%s", text_string(&text));
    release(text.items);
}

static void keep_stated_sort(Analysis *analysis, const Expression *part)
{
    size_t first = LAST(analysis->starts);
    Readings readings = {analysis->readings.items + first, analysis->readings.count - first};
    SortId sort = view_need_sort(analysis->context.view, part->of);
    const Reading *stated = reading_as(readings, sort);
    if (!stated && sort != NONE && readings.count > 0)
        report_wrong_sort(analysis, part, readings);
    if (stated)
        analysis->readings.items[first] = *stated;
    analysis->readings.count = first + (stated != NULL);
}

static void read_part(Analysis *analysis, Expression *part)
{
    const Scope *variables = analysis->context.variables;
    uint32_t binding = part->arity == 0 ? scope_find(variables, part->name.id) : NONE;
    if (binding != NONE) {
        const Declaration *variable = variables->bindings.items[binding].meaning;
        if (variable->sort != NONE)
            add_reading(analysis, (Reading){variable->sort, EXPRESSION_VARIABLE, variable->slot, 0, NONE});
        return;
    }
    Numbers named = operations_named(analysis->context.view.types, part->name.id);
    FOR_EACH(const OperationId, id, named)
        if (has_form(analysis, part, *id))
            try_operation(analysis, part, *id);
    uint64_t value;
    if (part->arity == 0 && numeral_value(part->name.span, &value))
        try_numbers(analysis);
    if (analysis->readings.count == LAST(analysis->starts))
        report_no_reading(analysis, part);
}

Analysis analyse(Context context, Expression *expression)
{
    Analysis analysis = {.context = context, .first = expression + 1 - expression->size, .whole = expression};
    RESERVE(analysis.readings, expression->size);
    PUSH(analysis.starts, 0);
    FOR_EACH_PART(part, expression) {
        read_part(&analysis, part);
        if (part->of.span.source)
            keep_stated_sort(&analysis, part);
        PUSH(analysis.starts, (uint32_t)analysis.readings.count);
    }
    return analysis;
}
