#include "ebbttl/formula.h"

void formula_add_operand(Arena *arena, Formula *formula, const Formula *operand)
{
    APPEND(arena, formula->operands, operand);
    if (operand->depth >= formula->depth)
        formula->depth = operand->depth + 1;
    if (formula->depth > MAX_FORMULA_DEPTH)
        fail_at(formula->span, STATUS_ERROR, "the formula is nested deeper than the limit of %d levels",
                MAX_FORMULA_DEPTH);
}

Formula *formula_new(Arena *arena, FormulaKind kind, Span span, const Formula *first, const Formula *second)
{
    Formula *formula = ARENA_NEW(arena, Formula);
    formula->kind = kind;
    formula->span = span;
    if (first)
        formula_add_operand(arena, formula, first);
    if (second)
        formula_add_operand(arena, formula, second);
    return formula;
}

static Formula *expansion(Arena *arena, BuiltInMacro macro, Span span, const Formula *f, const Formula *g)
{
#define UNARY(kind, operand) formula_new(arena, FORMULA_##kind, span, operand, NULL)
#define BINARY(left, kind, right) formula_new(arena, FORMULA_##kind, span, left, right)
    switch (macro) {
    case MACRO_DEADLOCK:
        return BINARY(UNARY(NOT, UNARY(EX, UNARY(TRUE, NULL))), AND, UNARY(NOT, f));
    case MACRO_ENABLES_ALWAYS:
        return BINARY(f, IMPLIES, UNARY(AF, g));
    case MACRO_ENABLES_SOMETIMES:
        return BINARY(f, IMPLIES, UNARY(EF, g));
    case MACRO_RETRANSMISSION:
        return BINARY(UNARY(EG, UNARY(EF, g)), IMPLIES, UNARY(EF, f));
    case MACRO_INVARIANT_SOMETIMES:
        return UNARY(EG, f);
    default:
        return UNARY(AG, f);
    }
#undef UNARY
#undef BINARY
}

Formula *formula_expand(Arena *arena, BuiltInMacro macro, Span span, const Formula *first, const Formula *second)
{
    Formula *formula = expansion(arena, macro, span, first, second);
    formula->macro = macro;
    return formula;
}

const Formula *formula_sequence(Arena *arena, Span span, const Formulas *steps)
{
    const Formula *rest = LAST(*steps);
    for (size_t k = steps->count - 1; k-- > 0;)
        rest = formula_new(arena, FORMULA_AND, span, steps->items[k], formula_new(arena, FORMULA_EX, span, rest, NULL));
    return rest;
}
