#include "timed/power/fwltl.h"

#include "ebbttl/syntax/reading.h"

static const void *read_source(Reading *reading, FormulaKind kind, void *model)
{
    if (kind != FORMULA_FREEZE)
        return NULL;
    if (is_digit(*span_text(reading->word[-1].span)))
        fail_at(reading->word[-1].span, STATUS_ERROR, "the name of a variable cannot start with a digit");
    need_word(reading, "=");
    const Lexeme *first = reading->word;
    Linear term = read_term(reading, model);
    RealId source = term.terms.count == 1 ? term.terms.items[0].real : NONE;
    if (!reading->checking &&
        (source > time_variable(model) ||
         (source < time_variable(model) && ((Model *)model)->reals.items[source].kind == REAL_PARAMETER) ||
         term.constant.numerator != 0 ||
         term.terms.items[0].factor.numerator != term.terms.items[0].factor.denominator))
        fail_at(span_join(first->span, reading->word[-1].span), STATUS_ERROR,
                "only the time, a clock or a weight can be frozen");
    return arena_copy(reading->arena, &source, sizeof source);
}

Logic fwltl_logic(Model *model)
{
    return (Logic){LOGIC_FWLTL, read_model_atom, model, read_source};
}
