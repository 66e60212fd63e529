#include "lotos-frontend/semantics/types/definition.h"
#include "lotos-frontend/semantics/types/overloading.h"
#include "lotos-frontend/syntax/parser.h"
#include "support/tables/bits.h"

#include <string.h>

typedef struct {
    Types *types;
    Presentation *presentation;
    View view;
    bool generic;
    Scope variables;
    const EquationText *declared; /* the equation whose variables are in scope */
} Extension;

static bool pragma_says(Span pragma, const char *word)
{
    const char *text = pragma.source ? span_text(pragma) : "";
    size_t length = strlen(word);
    for (size_t k = 1; k + length < pragma.length; k++)
        if (strncasecmp(text + k, word, length) == 0 && (text[k - 1] == '!' || space_length(text + k - 1)) &&
            (text[k + length] == '*' || space_length(text + k + length)))
            return true;
    return false;
}

static Traits traits_of(const Extension *extension, Name name, bool formal, Span pragma)
{
    /* In the order of Builtin. */
    static const char *const builtins[] = {"",         "natural", "integer",  "zero",     "successor", "positive",
                                           "negative", "add",     "subtract", "multiply", "divide",    "remainder",
                                           "power",    "and",     "not",      "or",       "equal",     "unequal",
                                           "less",     "atmost",  "greater",  "atleast"};
    Traits traits = {.formal = formal, .generic = extension->generic, .library = name.span.source->built_in};
    traits.marked = pragma_says(pragma, "constructor");
    traits.external = pragma_says(pragma, "external");
    for (size_t k = 1; traits.library && pragma.source && k < COUNT_OF(builtins); k++)
        if (pragma_says(pragma, builtins[k]))
            traits.builtin = (Builtin)k;
    return traits;
}

static void declare_sort(Extension *extension, const SortDeclaration *declaration)
{
    Types *types = extension->types;
    Name name = declaration->name;
    SortId known = view_find_sort(extension->view, name);
    if (known != NONE && !sort_at(types->algebra, known)->traits.library) {
        Span first = sort_at(types->algebra, known)->name.span;
        diagnose_error(types->diagnostics, name.span, "duplicate sort %.*s: it is already declared at %s:%zu",
                       SPAN_ARGUMENTS(name.span), first.source->name, span_line(first));
        return;
    }
    Sort sort = {.name = name, .traits = traits_of(extension, name, declaration->formal, declaration->pragma)};
    APPEND(&types->arena, extension->presentation->sorts, types_add_sort(types, sort));
}

/* Whether all of its sorts are defined. */
static bool resolve_sorts(Extension *extension, const OperationDeclaration *declaration, Operation *operation)
{
    Numbers sorts = {0};
    operation->result = view_need_sort(extension->view, declaration->result);
    bool defined = operation->result != NONE;
    FOR_EACH(const Name, name, declaration->arguments) {
        PUSH(sorts, view_need_sort(extension->view, *name));
        defined &= LAST(sorts) != NONE;
    }
    operation->arguments = tuples_intern(&extension->types->algebra->profiles, sorts.items, sorts.count);
    release(sorts.items);
    return defined;
}

/* To declare again what a type imports is to mean the same operation, but the user's own hides the library's. */
static bool declare_operation(Extension *extension, const OperationDeclaration *declaration, OperationId first_own)
{
    Types *types = extension->types;
    Name name = declaration->name;
    Operation operation = {name, declaration->infix,
                           .traits = traits_of(extension, name, declaration->formal, declaration->pragma)};
    if (!resolve_sorts(extension, declaration, &operation))
        return false;
    if (operation.infix && declaration->arguments.count != 2) {
        diagnose_error(types->diagnostics, name.span, "the infix operation %.*s must have two arguments",
                       SPAN_ARGUMENTS(name.span));
        return false;
    }
    OperationId known =
        view_find_operation(extension->view, name.id, operation.infix, operation.arguments, operation.result);
    if (known != NONE && known >= first_own)
        diagnose_error(types->diagnostics, name.span,
                       "duplicate operation %.*s: it is already declared with these sorts on line %zu",
                       SPAN_ARGUMENTS(name.span), span_line(operation_at(types->algebra, known)->name.span));
    if (known != NONE && !operation_at(types->algebra, known)->traits.library)
        return true;
    if (operation.traits.builtin >= BUILTIN_AND) {
        operation.truth[false] =
            view_find_operation(extension->view, types->false_name, false, NO_SORTS, operation.result);
        operation.truth[true] =
            view_find_operation(extension->view, types->true_name, false, NO_SORTS, operation.result);
        if (operation.truth[false] == NONE || operation.truth[true] == NONE)
            operation.traits.builtin = BUILTIN_NONE;
    }
    APPEND(&types->arena, extension->presentation->operations, types_add_operation(types, operation));
    return true;
}

static void enter_variables(Extension *extension, EquationText *text)
{
    const EquationText *last = extension->declared;
    if (last && last->common.items == text->common.items && last->common.count == text->common.count &&
        last->own.items == text->own.items)
        return;
    scope_leave(&extension->variables, 0);
    declare_variables(extension->view, &extension->variables, &text->common);
    declare_variables(extension->view, &extension->variables, &text->own);
    extension->declared = text;
}

static void check_bound(Diagnostics *diagnostics, Expression *expression, const Bits *bound)
{
    FOR_EACH_PART(part, expression)
        if (part->kind == EXPRESSION_VARIABLE && !bits_has(bound, part->slot))
            diagnose_error(
                diagnostics, part->name.span,
                "%.*s is not on the left side of its equation, so rewriting from left to right cannot give it a value",
                SPAN_ARGUMENTS(part->name.span));
}

static void check_orientation(Diagnostics *diagnostics, const Equation *equation)
{
    Expression *left = equation->sides.left;
    /* The library defines its numerals by equations, which are then read as what they say. */
    if (left->kind != EXPRESSION_APPLICATION && !left->span.source->built_in)
        diagnose_error(diagnostics, left->span,
                       "the left side of an equation must apply the operation that it defines");
    if (left->size > MAX_NESTING)
        diagnose_error(diagnostics, left->name.span, "this left side has more than the limit of %d parts", MAX_NESTING);
    Bits *bound = bits_new(equation->variables);
    FOR_EACH_PART(part, left)
        if (part->kind == EXPRESSION_VARIABLE)
            bits_add(bound, part->slot);
    check_bound(diagnostics, equation->sides.right, bound);
    FOR_EACH(const Condition, premiss, equation->premisses) {
        check_bound(diagnostics, premiss->left, bound);
        check_bound(diagnostics, premiss->right, bound);
    }
    release(bound);
}

/* A formal equation is a promise about the actual types. It is checked for its sorts, and not used. */
static void add_equation(Extension *extension, EquationText *text)
{
    Types *types = extension->types;
    enter_variables(extension, text);
    Context context = {extension->view, &extension->variables};
    SortId sort = view_need_sort(extension->view, text->sort);
    bool resolved = sort != NONE && resolve_expression(context, text->sides.left, sort);
    resolved &= sort != NONE && resolve_expression(context, text->sides.right, sort);
    Equation equation = {.sides = text->sides, .variables = (uint32_t)extension->variables.bindings.count};
    FOR_EACH(Condition, premiss, text->premisses) {
        resolved &= resolve_condition(context, premiss);
        APPEND(types->algebra->arena, equation.premisses, *premiss);
    }
    if (!resolved || text->formal)
        return;
    check_orientation(types->diagnostics, &equation);
    APPEND(&types->arena, extension->presentation->equations, (uint32_t)types->algebra->equations.count);
    PUSH(types->algebra->equations, equation);
}

void extend_type(Types *types, const TypeDefinition *definition, Presentation *presentation)
{
    Extension extension = {
        types, presentation, {types, presentation}, .generic = presentation_has_formals(types, presentation)};
    FOR_EACH(const SortDeclaration, sort, definition->sorts)
        extension.generic |= sort->formal;
    FOR_EACH(const OperationDeclaration, operation, definition->operations)
        extension.generic |= operation->formal;
    FOR_EACH(const SortDeclaration, sort, definition->sorts)
        declare_sort(&extension, sort);
    OperationId first_own = (OperationId)types->algebra->operations.count;
    bool whole = true;
    FOR_EACH(const OperationDeclaration, operation, definition->operations)
        whole &= declare_operation(&extension, operation, first_own);
    presentation->damaged |= !whole;
    FOR_EACH(EquationText, equation, definition->equations)
        add_equation(&extension, equation);
    scope_free(&extension.variables);
}
