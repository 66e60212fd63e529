#include "lotos-frontend/semantics/scope.h"

#include "support/cli/suggestion.h"

uint32_t scope_find(const Scope *scope, NameId name)
{
    return name < scope->innermost.count ? scope->innermost.items[name] : NONE;
}

uint32_t scope_declare(Scope *scope, size_t group, Name name, void *meaning, const char *kind, Diagnostics *diagnostics)
{
    uint32_t shadowed = scope_find(scope, name.id);
    bool duplicate = shadowed != NONE && shadowed >= group;
    if (duplicate) {
        Span first = scope->bindings.items[shadowed].name.span;
        bool same_file = first.source == name.span.source;
        diagnose_error(diagnostics, name.span, "duplicate %s %.*s: it is already declared %s%s%zu", kind,
                       SPAN_ARGUMENTS(name.span), same_file ? "on line" : first.source->name, same_file ? " " : ":",
                       span_line(first));
    }
    EXTEND(scope->innermost, (size_t)name.id + 1, 0xFF);
    if (!duplicate)
        scope->innermost.items[name.id] = (uint32_t)scope->bindings.count;
    PUSH(scope->bindings, (Binding){name, meaning, shadowed});
    return (uint32_t)scope->bindings.count - 1;
}

void scope_report_missing(const Scope *scope, Name name, const char *kind, Diagnostics *diagnostics)
{
    Suggestion nearest = suggestion_for(span_text(name.span), name.span.length);
    if (diagnostics->errors < MOST_SUGGESTIONS)
        FOR_EACH(const Binding, binding, scope->bindings)
            suggestion_consider(&nearest, span_text(binding->name.span), binding->name.span.length);
    if (suggestion_is_close(&nearest))
        diagnose_error(diagnostics, name.span, "%s %.*s is not defined; did you mean %.*s?", kind,
                       SPAN_ARGUMENTS(name.span), (int)nearest.best_length, nearest.best);
    else
        diagnose_error(diagnostics, name.span, "%s %.*s is not defined", kind, SPAN_ARGUMENTS(name.span));
}

void scope_leave(Scope *scope, size_t count)
{
    while (scope->bindings.count > count) {
        Binding binding = POP(scope->bindings);
        scope->innermost.items[binding.name.id] = binding.shadowed;
    }
}

void scope_free(Scope *scope)
{
    release(scope->bindings.items);
    release(scope->innermost.items);
}
