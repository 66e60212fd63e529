/* Renaming and actualisation are both a map of sorts and operations, applied to a whole presentation. What the map
   leaves alone stays the very same sort, operation or equation. */
#include "lotos-frontend/semantics/types/definition.h"

typedef struct {
    Types *types;
    const TypeDefinition *definition;
    const Presentation *source;
    const Presentation *actual; /* null for a renaming */
    bool generic;               /* what is made still has formal parameters */
    Map sorts, operations;
    Presentation image;
} Morphism;

static const Name *replacement_for(const Replacements *replacements, NameId old)
{
    FOR_EACH(const Replacement, replacement, *replacements)
        if (replacement->old.id == old)
            return &replacement->new;
    return NULL;
}

static void check_replacements(const Morphism *morphism, const Replacements *replacements, bool of_sorts)
{
    Types *types = morphism->types;
    View view = {types, morphism->source};
    FOR_EACH(const Replacement, replacement, *replacements) {
        Span old = replacement->old.span;
        Numbers named = operations_named(types, replacement->old.id);
        bool found = of_sorts && view_find_sort(view, replacement->old) != NONE;
        FOR_EACH(const OperationId, id, named)
            found |= !of_sorts && view_has_operation(view, *id);
        if (!found && !morphism->source->damaged)
            diagnose_error(types->diagnostics, old,
                           "type %.*s has no %s %.*s; the new name comes first, as in `new for old`",
                           SPAN_ARGUMENTS(morphism->definition->imports.items[0].span), of_sorts ? "sort" : "operation",
                           SPAN_ARGUMENTS(old));
        if (replacement_for(replacements, replacement->old.id) != &replacement->new)
            diagnose_error(types->diagnostics, old, "%.*s is already replaced", SPAN_ARGUMENTS(old));
    }
}

static Traits traits_of_copy(const Morphism *morphism, Traits traits, bool renamed)
{
    traits.generic = morphism->generic;
    traits.library &= !renamed || morphism->definition->name.span.source->built_in;
    return traits;
}

static SortId actual_sort(Morphism *morphism, Name formal, const Name *new)
{
    View view = {morphism->types, morphism->actual};
    SortId sort = new ? view_need_sort(view, *new) : view_find_sort(view, formal);
    if (sort == NONE && !new && !morphism->actual->damaged)
        diagnose_error(morphism->types->diagnostics, morphism->definition->name.span,
                       "the formal sort %.*s is not actualised; write `using sortnames SORT for %.*s`",
                       SPAN_ARGUMENTS(formal.span), SPAN_ARGUMENTS(formal.span));
    return sort;
}

static SortId map_sort(Morphism *morphism, SortId id)
{
    Sort sort = *sort_at(morphism->types->algebra, id);
    const Name *new = replacement_for(&morphism->definition->sort_names, sort.name.id);
    if (morphism->actual && sort.traits.formal)
        return actual_sort(morphism, sort.name, new);
    if ((!new || new->id == sort.name.id) && !(morphism->actual && sort.traits.generic))
        return id;
    sort.name = new ? *new : sort.name;
    sort.traits = traits_of_copy(morphism, sort.traits, new != NULL);
    return types_add_sort(morphism->types, sort);
}

static Profile map_profile(Morphism *morphism, Profile profile)
{
    Algebra *algebra = morphism->types->algebra;
    Numbers sorts = {0};
    for (uint32_t k = 0; k < profile_length(algebra, profile); k++)
        PUSH(sorts, map_get(&morphism->sorts, profile_sort(algebra, profile, k)));
    profile = tuples_intern(&algebra->profiles, sorts.items, sorts.count);
    release(sorts.items);
    return profile;
}

static OperationId actual_operation(Morphism *morphism, const Operation *wanted)
{
    View view = {morphism->types, morphism->actual};
    OperationId found = view_find_operation(view, wanted->name.id, wanted->infix, wanted->arguments, wanted->result);
    if (found == NONE)
        found = view_find_operation(view, wanted->name.id, !wanted->infix, wanted->arguments, wanted->result);
    if (found == NONE && !morphism->actual->damaged) {
        Text text = {0};
        print_operation(&text, morphism->types->algebra, wanted);
        diagnose_error(morphism->types->diagnostics, morphism->definition->name.span,
                       "a formal operation is not actualised: the actual types have no %s", text_string(&text));
        release(text.items);
    }
    return found;
}

static OperationId map_operation(Morphism *morphism, OperationId id)
{
    const Operation old = *operation_at(morphism->types->algebra, id);
    const Name *new = replacement_for(&morphism->definition->operation_names, old.name.id);
    Operation operation = old;
    operation.name = new ? *new : old.name;
    operation.arguments = map_profile(morphism, old.arguments);
    operation.result = map_get(&morphism->sorts, old.result);
    if (morphism->actual && old.traits.formal)
        return actual_operation(morphism, &operation);
    if (operation.name.id == old.name.id && operation.arguments == old.arguments && operation.result == old.result &&
        !(morphism->actual && old.traits.generic))
        return id;
    if (operation.result == old.result && old.traits.marked && old.traits.library && !old.traits.generic &&
        !old.is_numeral && old.traits.builtin != BUILTIN_SUCCESSOR)
        diagnose_error(morphism->types->diagnostics, morphism->definition->name.span,
                       "to rename the constructor %.*s would add a value to its sort; rename the sort too",
                       SPAN_ARGUMENTS(old.name.span));
    /* They were declared earlier, and so are mapped by now. */
    for (int k = 0; k < 2 && old.traits.builtin >= BUILTIN_AND; k++)
        operation.truth[k] = map_get(&morphism->operations, old.truth[k]);
    operation.traits = traits_of_copy(morphism, old.traits, false);
    return types_add_operation(morphism->types, operation);
}

static Expression *map_expression(Morphism *morphism, Expression *expression, bool *changed)
{
    bool differs = false;
    FOR_EACH_PART(part, expression)
        differs |= map_get(&morphism->sorts, part->sort) != part->sort ||
                   (part->kind == EXPRESSION_APPLICATION &&
                    map_get(&morphism->operations, part->operation) != part->operation);
    if (!differs)
        return expression;
    *changed = true;
    size_t size = expression->size;
    Expression *copy =
        (Expression *)arena_copy(morphism->types->algebra->arena, expression + 1 - size, size * sizeof *copy) + size -
        1;
    FOR_EACH_PART(part, copy) {
        part->sort = map_get(&morphism->sorts, part->sort);
        if (part->kind == EXPRESSION_APPLICATION)
            part->operation = map_get(&morphism->operations, part->operation);
        settle_numeral(morphism->types->algebra, part);
    }
    return copy;
}

static Condition map_condition(Morphism *morphism, Condition condition, bool *changed)
{
    condition.left = map_expression(morphism, condition.left, changed);
    condition.right = map_expression(morphism, condition.right, changed);
    return condition;
}

static uint32_t map_equation(Morphism *morphism, uint32_t number)
{
    Algebra *algebra = morphism->types->algebra;
    const Equation old = algebra->equations.items[number];
    bool changed = false;
    Equation equation = {.sides = map_condition(morphism, old.sides, &changed), .variables = old.variables};
    FOR_EACH(const Condition, premiss, old.premisses)
        APPEND(algebra->arena, equation.premisses, map_condition(morphism, *premiss, &changed));
    if (!changed)
        return number;
    PUSH(algebra->equations, equation);
    return (uint32_t)algebra->equations.count - 1;
}

/* Whether every member has an image. `images` may be null. */
static bool map_all(Morphism *morphism, const Numbers *members, uint32_t (*map)(Morphism *, uint32_t), Map *images,
                    Numbers *image)
{
    bool whole = true;
    FOR_EACH(const uint32_t, member, *members) {
        uint32_t mapped = map(morphism, *member);
        whole &= mapped != NONE;
        if (mapped != NONE && images)
            map_put(images, *member, mapped);
        if (mapped != NONE)
            APPEND(&morphism->types->arena, *image, mapped);
    }
    numbers_make_set(image);
    return whole;
}

void map_type(Types *types, const TypeDefinition *definition, Presentation *presentation, const Presentation *actual)
{
    Morphism morphism = {types, definition, presentation, actual,
                         .generic = presentation_has_formals(types, actual ? actual : presentation)};
    Presentation *image = &morphism.image;
    check_replacements(&morphism, &definition->sort_names, true);
    check_replacements(&morphism, &definition->operation_names, false);
    image->damaged =
        !map_all(&morphism, &presentation->sorts, map_sort, &morphism.sorts, &image->sorts) ||
        !map_all(&morphism, &presentation->operations, map_operation, &morphism.operations, &image->operations) ||
        !map_all(&morphism, &presentation->equations, map_equation, NULL, &image->equations) || presentation->damaged;
    if (actual)
        presentation_include(types, image, actual);
    *presentation = *image;
    map_free(&morphism.sorts);
    map_free(&morphism.operations);
}
