#include "lotos-frontend/semantics/types/types.h"

#include "lotos-frontend/semantics/types/readings.h"
#include "support/cli/suggestion.h"

#include <string.h>

SortId types_add_sort(Types *types, Sort sort)
{
    SortId id = (SortId)types->algebra->sorts.count;
    PUSH(types->algebra->sorts, sort);
    PUSH(types->sort_viewers, 0);
    EXTEND(types->sorts_named, (size_t)sort.name.id + 1, 0);
    APPEND(&types->arena, types->sorts_named.items[sort.name.id], id);
    if (sort.traits.builtin)
        APPEND(&types->arena, types->numeric_sorts, id);
    return id;
}

OperationId types_add_operation(Types *types, Operation operation)
{
    OperationId id = (OperationId)types->algebra->operations.count;
    if (!operation.is_numeral && operation.arguments == NO_SORTS && operation.result < types->algebra->sorts.count &&
        operation.name.span.source->built_in && sort_at(types->algebra, operation.result)->traits.builtin)
        operation.is_numeral = numeral_value(operation.name.span, &operation.number);
    PUSH(types->algebra->operations, operation);
    PUSH(types->operation_viewers, 0);
    EXTEND(types->operations_named, (size_t)operation.name.id + 1, 0);
    APPEND(&types->arena, types->operations_named.items[operation.name.id], id);
    return id;
}

static bool is_in_view(const Numbers *members, const Numbers *viewers, uint32_t number)
{
    return members ? numbers_find(members->items, members->count, number) != NONE : viewers->items[number] > 0;
}

bool view_has_sort(View view, SortId sort)
{
    return is_in_view(view.presentation ? &view.presentation->sorts : NULL, &view.types->sort_viewers, sort);
}

bool view_has_operation(View view, OperationId operation)
{
    return is_in_view(view.presentation ? &view.presentation->operations : NULL, &view.types->operation_viewers,
                      operation);
}

bool view_is_damaged(View view)
{
    return view.presentation ? view.presentation->damaged : view.types->damaged > 0;
}

Numbers operations_named(const Types *types, NameId name)
{
    return name < types->operations_named.count ? types->operations_named.items[name] : (Numbers){0};
}

static Numbers sorts_named(const Types *types, NameId name)
{
    return name < types->sorts_named.count ? types->sorts_named.items[name] : (Numbers){0};
}

SortId view_find_sort(View view, Name name)
{
    const Algebra *algebra = view.types->algebra;
    Numbers named = sorts_named(view.types, name.id);
    SortId found = NONE;
    FOR_EACH(const SortId, id, named) {
        const Sort *sort = sort_at(algebra, *id);
        if (!view_has_sort(view, *id) ||
            (found != NONE && sort->traits.library && !sort_at(algebra, found)->traits.library))
            continue;
        if (found != NONE && sort->traits.library == sort_at(algebra, found)->traits.library) {
            Span other = sort_at(algebra, found)->name.span;
            diagnose_error(
                view.types->diagnostics, name.span,
                "sort %.*s is ambiguous: there is one from %s:%zu and one from %s:%zu; give them different names",
                SPAN_ARGUMENTS(name.span), other.source->name, span_line(other), sort->name.span.source->name,
                span_line(sort->name.span));
            break;
        }
        found = *id;
    }
    return found;
}

const char *library_hint(Name name)
{
    static const char *const hints[][2] = {
        {" bool true false not and or ", "; `library Boolean endlib` has it"},
        {" nat succ + * ", "; `library Natural endlib` has it"},
        {" - div mod min max gcd == <> < <= > >= ", "; for naturals, it is in the library's type Natural"},
        {" natural naturalnumber boolean integer ",
         "; that is the name of a type, and the sorts are Nat, Bool and Int"},
        {" int ", "; `library Integer endlib` has it"},
    };
    for (size_t k = 0; k < COUNT_OF(hints); k++)
        for (const char *word = hints[k][0]; word[1]; word = strchr(word + 1, ' '))
            if (strncasecmp(word + 1, span_text(name.span), name.span.length) == 0 && word[name.span.length + 1] == ' ')
                return hints[k][1];
    return is_digit(*span_text(name.span)) ? "; numerals need `library Natural endlib`" : "";
}

SortId view_need_sort(View view, Name name)
{
    SortId found = view_find_sort(view, name);
    if (found != NONE || view_is_damaged(view))
        return found;
    const Algebra *algebra = view.types->algebra;
    Diagnostics *diagnostics = view.types->diagnostics;
    Suggestion nearest = suggestion_for(span_text(name.span), name.span.length);
    for (SortId id = 0; id < algebra->sorts.count && diagnostics->errors < MOST_SUGGESTIONS; id++)
        if (view_has_sort(view, id))
            suggestion_consider(&nearest, span_text(sort_at(algebra, id)->name.span),
                                sort_at(algebra, id)->name.span.length);
    if (sorts_named(view.types, name.id).count > 0)
        diagnose_error(diagnostics, name.span, "sort %.*s is not defined here: %s", SPAN_ARGUMENTS(name.span),
                       view.presentation ? "this type does not import the type that has it; name that after `is`"
                                         : "its type is local to another process, or has formal parameters");
    else if (suggestion_is_close(&nearest) && !*library_hint(name))
        diagnose_error(diagnostics, name.span, "sort %.*s is not defined; did you mean %.*s?",
                       SPAN_ARGUMENTS(name.span), (int)nearest.best_length, nearest.best);
    else
        diagnose_error(diagnostics, name.span, "sort %.*s is not defined%s", SPAN_ARGUMENTS(name.span),
                       library_hint(name));
    return NONE;
}

OperationId view_find_operation(View view, NameId name, bool infix, Profile arguments, SortId result)
{
    Numbers named = operations_named(view.types, name);
    OperationId found = NONE;
    FOR_EACH(const OperationId, id, named) {
        const Operation *operation = operation_at(view.types->algebra, *id);
        if (operation->infix == infix && operation->arguments == arguments && operation->result == result &&
            view_has_operation(view, *id) && (found == NONE || !operation->traits.library))
            found = *id;
    }
    return found;
}
