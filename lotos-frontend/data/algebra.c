#include "lotos-frontend/data/algebra.h"

#include "support/tables/bits.h"

void algebra_init(Algebra *algebra, Arena *arena)
{
    *algebra = (Algebra){.arena = arena};
    tuples_intern(&algebra->profiles, NULL, 0);
}

void algebra_free(Algebra *algebra)
{
    release(algebra->sorts.items);
    release(algebra->operations.items);
    release(algebra->equations.items);
    tuples_free(&algebra->profiles);
}

/* Notes the equation's operation, and those that its left side takes apart. */
static void attach_equation(Algebra *algebra, uint32_t number, Bits *matched_on, Diagnostics *diagnostics)
{
    Expression *left = algebra->equations.items[number].sides.left;
    if (left->kind != EXPRESSION_APPLICATION)
        return;
    Operation *operation = &algebra->operations.items[left->operation];
    Builtin builtin = operation->traits.builtin;
    if (builtin >= BUILTIN_ZERO && builtin <= BUILTIN_NEGATIVE)
        diagnose_error(diagnostics, left->name.span,
                       "%.*s builds the library's numbers, and cannot have equations; declare a sort of your own",
                       SPAN_ARGUMENTS(left->name.span));
    APPEND(algebra->arena, operation->equations, number);
    FOR_EACH_PART(part, left)
        if (part != left && part->kind == EXPRESSION_APPLICATION && part->arity > 0)
            bits_add(matched_on, part->operation);
}

static void add_constructor(Algebra *algebra, OperationId id)
{
    Operation *operation = &algebra->operations.items[id];
    Sort *sort = &algebra->sorts.items[operation->result];
    operation->constructs = true;
    APPEND(algebra->arena, sort->constructors, id);
    if (operation->traits.builtin == BUILTIN_POSITIVE)
        sort->positive = id;
    if (operation->traits.builtin == BUILTIN_NEGATIVE)
        sort->negative = id;
}

/* A variable gets its value only where nothing but constructors stand above it. If it stands elsewhere too, as in
   f (x, g (x)), that part is evaluated and compared. */
static bool can_apply(const Algebra *algebra, const Equation *equation, Diagnostics *diagnostics)
{
    Expression *left = equation->sides.left;
    Bits *bound = bits_new(equation->variables);
    for (uint32_t k = 1; k < left->size;) {
        const Expression *part = left - k;
        if (part->kind == EXPRESSION_VARIABLE)
            bits_add(bound, part->slot);
        k += part->kind == EXPRESSION_APPLICATION && !operation_at(algebra, part->operation)->constructs ? part->size
                                                                                                         : 1;
    }
    bool applies = true;
    FOR_EACH_PART(part, left)
        if (applies && part->kind == EXPRESSION_VARIABLE && !bits_has(bound, part->slot)) {
            diagnose_warning(
                diagnostics, part->span,
                "this equation never applies: on its left side, %.*s stands under an operation that is no constructor",
                SPAN_ARGUMENTS(part->name.span));
            applies = false;
        }
    release(bound);
    return applies;
}

/* The machine computes with the library's numbers and truth values directly, so their sorts can have no other values.
 */
static void refuse_further_values(const Algebra *algebra, const Numbers *operations, Diagnostics *diagnostics)
{
    Bits *closed = bits_new(algebra->sorts.count);
    Bits *truths = bits_new(algebra->operations.count);
    FOR_EACH(const OperationId, id, *operations) {
        const Operation *operation = operation_at(algebra, *id);
        if (operation->traits.builtin >= BUILTIN_ZERO && operation->traits.builtin <= BUILTIN_OR)
            bits_add(closed, operation->result);
        for (size_t k = 0; k < 2 && operation->traits.builtin >= BUILTIN_AND; k++)
            bits_add(truths, operation->truth[k]);
    }
    FOR_EACH(const OperationId, id, *operations) {
        const Operation *operation = operation_at(algebra, *id);
        if (operation->constructs && !bits_has(truths, *id) && !operation->traits.builtin &&
            bits_has(closed, operation->result))
            diagnose_error(diagnostics, operation->name.span,
                           "%.*s would add a value to the library's sort %.*s; declare a sort of your own",
                           SPAN_ARGUMENTS(operation->name.span),
                           SPAN_ARGUMENTS(sort_at(algebra, operation->result)->name.span));
    }
    release(closed);
    release(truths);
}

void algebra_finish(Algebra *algebra, Numbers *operations, Numbers *equations, Diagnostics *diagnostics)
{
    numbers_make_set(operations);
    numbers_make_set(equations);
    Bits *matched_on = bits_new(algebra->operations.count);
    Bits *has_marks = bits_new(algebra->sorts.count);
    FOR_EACH(const uint32_t, equation, *equations)
        attach_equation(algebra, *equation, matched_on, diagnostics);
    FOR_EACH(const OperationId, id, *operations)
        if (operation_at(algebra, *id)->traits.marked)
            bits_add(has_marks, operation_at(algebra, *id)->result);
    FOR_EACH(const OperationId, id, *operations) {
        const Operation *operation = operation_at(algebra, *id);
        bool implied = !bits_has(has_marks, operation->result) && !operation->traits.external &&
                       !operation->traits.builtin && (operation->equations.count == 0 || bits_has(matched_on, *id));
        if (operation->traits.marked || implied)
            add_constructor(algebra, *id);
    }
    refuse_further_values(algebra, operations, diagnostics);
    FOR_EACH(Operation, operation, algebra->operations) {
        size_t kept = 0;
        FOR_EACH(const uint32_t, equation, operation->equations)
            if (can_apply(algebra, &algebra->equations.items[*equation], diagnostics))
                operation->equations.items[kept++] = *equation;
        operation->equations.count = kept;
    }
    release(matched_on);
    release(has_marks);
}

void settle_numeral(const Algebra *algebra, Expression *part)
{
    const Operation *operation = part->kind == EXPRESSION_APPLICATION ? operation_at(algebra, part->operation) : NULL;
    if (operation && operation->is_numeral) {
        part->kind = EXPRESSION_NUMBER;
        part->number = operation->number;
    }
}

bool expression_is_plain(const Algebra *algebra, Expression *expression)
{
    FOR_EACH_PART(part, expression)
        if (part->kind == EXPRESSION_APPLICATION && !is_free_constructor(operation_at(algebra, part->operation)))
            return false;
    return true;
}

void print_sort(Text *text, const Algebra *algebra, SortId sort)
{
    text_format(text, "%.*s", SPAN_ARGUMENTS(sort_at(algebra, sort)->name.span));
}

void print_profile(Text *text, const Algebra *algebra, Profile profile)
{
    for (uint32_t k = 0; k < profile_length(algebra, profile); k++) {
        text_add(text, k ? ", " : "");
        print_sort(text, algebra, profile_sort(algebra, profile, k));
    }
}

void print_operation(Text *text, const Algebra *algebra, const Operation *operation)
{
    text_format(text, operation->infix ? "_%.*s_ : " : "%.*s : ", SPAN_ARGUMENTS(operation->name.span));
    print_profile(text, algebra, operation->arguments);
    text_add(text, operation->arguments == NO_SORTS ? "-> " : " -> ");
    print_sort(text, algebra, operation->result);
}
