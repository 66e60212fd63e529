#include "ebbttl/operators.h"

#include <string.h>

static const Operator operators[] = {
    {"true", NULL, LEVEL_ATOM, .kind = FORMULA_TRUE},
    {"false", NULL, LEVEL_ATOM, .kind = FORMULA_FALSE},
    {"diverges", NULL, LEVEL_ATOM, .kind = FORMULA_DIVERGES},
    {"deadlock", NULL, LEVEL_ATOM, .macro = MACRO_DEADLOCK},
    {"livelock", NULL, LEVEL_ATOM, .macro = MACRO_LIVELOCK},
    {"not", "¬", LEVEL_PREFIX, .kind = FORMULA_NOT},
    {"AG", "□∀", LEVEL_PREFIX, .kind = FORMULA_AG},
    {"EG", "□∃", LEVEL_PREFIX, .kind = FORMULA_EG},
    {"AF", "◇∀", LEVEL_PREFIX, .kind = FORMULA_AF},
    {"EF", "◇∃", LEVEL_PREFIX, .kind = FORMULA_EF},
    {"AX", "○∀", LEVEL_PREFIX, .kind = FORMULA_AX},
    {"EXw", "○∃", LEVEL_PREFIX, .kind = FORMULA_EX_WEAK},
    {"AXs", "⊙∀", LEVEL_PREFIX, .kind = FORMULA_AX_STRONG},
    {"EX", "⊙∃", LEVEL_PREFIX, .kind = FORMULA_EX},
    {"AU", "∇∀", LEVEL_UNTIL, .kind = FORMULA_AU, .groups_right = true},
    {"EU", "∇∃", LEVEL_UNTIL, .kind = FORMULA_EU, .groups_right = true},
    {"and", "∧", LEVEL_AND, .kind = FORMULA_AND},
    {"xor", "⊕", LEVEL_XOR, .kind = FORMULA_XOR},
    {"or", "∨", LEVEL_OR, .kind = FORMULA_OR},
    {"ENABLES", NULL, LEVEL_ENABLES, .macro = MACRO_ENABLES_ALWAYS, .groups_right = true},
    {"enables", NULL, LEVEL_ENABLES, .macro = MACRO_ENABLES_SOMETIMES, .groups_right = true},
    {"by_frequent_retransmission_of", NULL, LEVEL_RETRANSMISSION, .macro = MACRO_RETRANSMISSION},
    {"=>", "⇒", LEVEL_IMPLIES, .kind = FORMULA_IMPLIES, .groups_right = true},
    {"<=>", "⇔", LEVEL_IFF, .kind = FORMULA_IFF},
    {"INVARIANT", NULL, LEVEL_REACHING, .macro = MACRO_INVARIANT_ALWAYS},
    {"invariant", NULL, LEVEL_REACHING, .macro = MACRO_INVARIANT_SOMETIMES},
    {"forall", "∀", LEVEL_REACHING, .kind = FORMULA_FORALL},
    {"exists", "∃", LEVEL_REACHING, .kind = FORMULA_EXISTS},
};

static bool is_spelt(Slice name, const char *spelling, bool caseless)
{
    return spelling && strlen(spelling) == name.length &&
           (caseless ? strncasecmp : strncmp)(name.text, spelling, name.length) == 0;
}

const Operator *operator_named(Slice name, bool caseless)
{
    for (size_t k = 0; k < COUNT_OF(operators); k++)
        if (is_spelt(name, operators[k].word, caseless) || is_spelt(name, operators[k].symbol, false))
            return &operators[k];
    return NULL;
}

const Operator *operator_of(FormulaKind kind, BuiltInMacro macro)
{
    for (size_t k = 0; k < COUNT_OF(operators); k++)
        if (operators[k].macro == macro && (macro != MACRO_NONE || operators[k].kind == kind))
            return &operators[k];
    return NULL;
}
