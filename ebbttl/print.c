#include "ebbttl/print.h"

#include "ebbttl/operators.h"

typedef struct {
    Text *text;
    bool expanded;
    const char *const *values;
} Printer;

static const Operator *operator_shown(const Printer *printer, const Formula *formula)
{
    return operator_of(formula->kind, printer->expanded ? MACRO_NONE : formula->macro);
}

static const Formula *operand_shown(const Printer *printer, const Formula *formula, size_t index)
{
    switch (printer->expanded ? MACRO_NONE : formula->macro) {
    case MACRO_ENABLES_ALWAYS:
    case MACRO_ENABLES_SOMETIMES:
        return index == 0 ? operand(formula, 0) : operand(operand(formula, 1), 0);
    case MACRO_RETRANSMISSION:
        return index == 0 ? operand(operand(formula, 1), 0) : operand(operand(operand(formula, 0), 0), 0);
    default:
        return operand(formula, index);
    }
}

static void print(const Printer *printer, const Formula *formula);

/* Nobody remembers nine levels of precedence, so every compound operand gets brackets. */
static void print_operand(const Printer *printer, const Formula *formula, size_t index)
{
    const Formula *shown = operand_shown(printer, formula, index);
    const Operator *operation = operator_shown(printer, shown);
    bool before_until = index == 0 && (formula->kind == FORMULA_AU || formula->kind == FORMULA_EU);
    bool bracketed = operation && operation->level < (before_until ? LEVEL_ATOM : LEVEL_PREFIX) &&
                     !(formula->variable && shown->variable);
    text_add(printer->text, bracketed ? "(" : "");
    print(printer, shown);
    text_add(printer->text, bracketed ? ")" : "");
}

static void print(const Printer *printer, const Formula *formula)
{
    const Operator *operation = operator_shown(printer, formula);
    if (formula->kind == FORMULA_ATOM) {
        text_add(printer->text, formula->text);
    } else if (!operation) {
        pattern_print(printer->text, formula->pattern, printer->values);
    } else if (operator_is_infix(operation)) {
        for (size_t k = 0; k < formula->operands.count; k++) {
            if (k > 0)
                text_format(printer->text, " %s ", operation->word);
            print_operand(printer, formula, k);
        }
    } else {
        text_add(printer->text, operation->word);
        if (formula->variable)
            text_format(printer->text, " %.*s:", SPAN_ARGUMENTS(formula->variable->name));
        if (operation->level != LEVEL_ATOM) {
            text_add(printer->text, " ");
            print_operand(printer, formula, 0);
        }
    }
}

void formula_print_expanded(Text *text, const Formula *formula)
{
    print(&(Printer){text, true, NULL}, formula);
}

void formula_print(Text *text, const Formula *formula, const char *const *values)
{
    print(&(Printer){text, false, values}, formula);
}
