#include "lotos-frontend/semantics/types/types.h"

#include "lotos-frontend/library/built_in.h"
#include "lotos-frontend/semantics/types/definition.h"
#include "lotos-frontend/syntax/parser.h"

#include <string.h>

void types_init(Types *types, Algebra *algebra, Strings *names, Diagnostics *diagnostics)
{
    *types = (Types){.algebra = algebra, .diagnostics = diagnostics};
    types->true_name = strings_intern(names, "true", strlen("true"));
    types->false_name = strings_intern(names, "false", strlen("false"));
}

void types_finish(Types *types)
{
    algebra_finish(types->algebra, &types->operations_in_use, &types->equations_in_use, types->diagnostics);
    arena_free(&types->arena);
    scope_free(&types->user_types);
    scope_free(&types->library_types);
    release(types->sorts_named.items);
    release(types->operations_named.items);
    release(types->sort_viewers.items);
    release(types->operation_viewers.items);
    release(types->operations_in_use.items);
    release(types->equations_in_use.items);
}

static void unite(Arena *arena, Numbers *set, const Numbers *other)
{
    FOR_EACH(const uint32_t, number, *other)
        APPEND(arena, *set, *number);
    numbers_make_set(set);
}

void presentation_include(Types *types, Presentation *presentation, const Presentation *other)
{
    unite(&types->arena, &presentation->sorts, &other->sorts);
    unite(&types->arena, &presentation->operations, &other->operations);
    unite(&types->arena, &presentation->equations, &other->equations);
    presentation->damaged |= other->damaged;
}

bool presentation_has_formals(const Types *types, const Presentation *presentation)
{
    bool found = false;
    FOR_EACH(const SortId, sort, presentation->sorts)
        found |= sort_at(types->algebra, *sort)->traits.formal;
    FOR_EACH(const OperationId, operation, presentation->operations)
        found |= operation_at(types->algebra, *operation)->traits.formal;
    return found;
}

static Type *type_in(const Scope *scope, NameId name)
{
    uint32_t binding = scope_find(scope, name);
    return binding == NONE ? NULL : scope->bindings.items[binding].meaning;
}

/* The library has a type under its name with CADP's prefix X_ too. */
static Type *prefixed_type(const Types *types, Span name)
{
    FOR_EACH(const Binding, binding, types->library_types.bindings)
        if (binding->name.span.length + 2 == name.length && strncasecmp(span_text(name), "X_", 2) == 0 &&
            strncasecmp(span_text(name) + 2, span_text(binding->name.span), name.length - 2) == 0)
            return binding->meaning;
    return NULL;
}

/* A user's type hides the library's of that name, but not from the library, and not from its own imports. */
static Type *find_type(Types *types, Name name, const TypeDefinition *importer)
{
    Type *user = type_in(&types->user_types, name.id);
    Type *library = type_in(&types->library_types, name.id);
    if (library && (!user || name.span.source->built_in || user->definition == importer))
        return library;
    Type *found = user ? user : prefixed_type(types, name.span);
    if (!found && built_in_file_with(span_text(name.span), name.span.length))
        diagnose_error(types->diagnostics, name.span, "type %.*s is not defined; write `library %.*s endlib` first",
                       SPAN_ARGUMENTS(name.span), SPAN_ARGUMENTS(name.span));
    else if (!found)
        scope_report_missing(&types->user_types, name, "type", types->diagnostics);
    return found;
}

static void elaborate(Types *types, Type *type);

static Presentation import_all(Types *types, const Names *names, const TypeDefinition *importer)
{
    Presentation all = {0};
    FOR_EACH(const Name, name, *names) {
        Type *type = find_type(types, *name, importer);
        if (type && type->progress == TYPE_OPEN)
            diagnose_error(types->diagnostics, name->span, "type %.*s imports itself", SPAN_ARGUMENTS(name->span));
        if (!type || type->progress == TYPE_OPEN) {
            all.damaged = true;
            continue;
        }
        elaborate(types, type);
        presentation_include(types, &all, &type->presentation);
    }
    return all;
}

static void elaborate(Types *types, Type *type)
{
    if (type->progress != TYPE_UNSEEN)
        return;
    const TypeDefinition *definition = type->definition;
    if (++types->depth > MAX_NESTING)
        fail_at(definition->name.span, STATUS_ERROR,
                "more than the limit of %d types import a type that is defined after them", MAX_NESTING);
    type->progress = TYPE_OPEN;
    type->presentation = import_all(types, &definition->imports, definition);
    Presentation actual = import_all(types, &definition->actuals, definition);
    if (definition->form == TYPE_EXTENDS)
        extend_type(types, definition, &type->presentation);
    else
        map_type(types, definition, &type->presentation, definition->form == TYPE_ACTUALISES ? &actual : NULL);
    type->parameterised = presentation_has_formals(types, &type->presentation);
    type->progress = TYPE_KNOWN;
    types->depth--;
}

/* A type with formal parameters gives a behaviour nothing until it is actualised. */
static void change_view(Types *types, const Type *type, bool entering)
{
    uint32_t change = entering ? 1 : UINT32_MAX;
    if (type->presentation.damaged)
        types->damaged = entering ? types->damaged + 1 : types->damaged - 1;
    if (type->parameterised)
        return;
    FOR_EACH(const SortId, sort, type->presentation.sorts)
        types->sort_viewers.items[*sort] += change;
    FOR_EACH(const OperationId, operation, type->presentation.operations) {
        if (entering && types->operation_viewers.items[*operation] == 0)
            PUSH(types->operations_in_use, *operation);
        types->operation_viewers.items[*operation] += change;
    }
    FOR_EACH(const uint32_t, equation, type->presentation.equations)
        if (entering)
            PUSH(types->equations_in_use, *equation);
}

size_t types_enter(Types *types, const TypeDefinitions *definitions)
{
    size_t mark = types->user_types.bindings.count;
    Type *all = ARENA_ARRAY(&types->arena, Type, definitions->count);
    for (size_t k = 0; k < definitions->count; k++) {
        Name name = definitions->items[k]->name;
        bool library = name.span.source->built_in;
        all[k].definition = definitions->items[k];
        scope_declare(library ? &types->library_types : &types->user_types, library ? 0 : mark, name, &all[k], "type",
                      types->diagnostics);
    }
    for (size_t k = 0; k < definitions->count; k++) {
        elaborate(types, &all[k]);
        change_view(types, &all[k], true);
    }
    return mark;
}

void types_leave(Types *types, size_t mark)
{
    for (size_t k = mark; k < types->user_types.bindings.count; k++)
        change_view(types, types->user_types.bindings.items[k].meaning, false);
    scope_leave(&types->user_types, mark);
}
