#include "ebbttl/operators.h"

#include <string.h>

enum {
    BRANCHING = LOGIC_EBBTTL | LOGIC_CTL,
    WITH_TCTL = BRANCHING | LOGIC_TCTL,
    EVERY_LOGIC = WITH_TCTL | LOGIC_FWLTL
};

static const Operator operators[] = {
    {"true", NULL, LEVEL_ATOM, EVERY_LOGIC, .kind = FORMULA_TRUE},
    {"false", NULL, LEVEL_ATOM, EVERY_LOGIC, .kind = FORMULA_FALSE},
    {"diverges", NULL, LEVEL_ATOM, LOGIC_EBBTTL, .kind = FORMULA_DIVERGES},
    {"deadlock", NULL, LEVEL_ATOM, LOGIC_EBBTTL, .macro = MACRO_DEADLOCK},
    {"livelock", NULL, LEVEL_ATOM, LOGIC_EBBTTL, .macro = MACRO_LIVELOCK},
    {"not", "¬", LEVEL_PREFIX, EVERY_LOGIC, .kind = FORMULA_NOT},
    {"AG", "□∀", LEVEL_PREFIX, WITH_TCTL, .kind = FORMULA_AG},
    {"EG", "□∃", LEVEL_PREFIX, BRANCHING, .kind = FORMULA_EG},
    {"AF", "◇∀", LEVEL_PREFIX, BRANCHING, .kind = FORMULA_AF},
    {"EF", "◇∃", LEVEL_PREFIX, WITH_TCTL, .kind = FORMULA_EF},
    {"AX", "○∀", LEVEL_PREFIX, BRANCHING, .kind = FORMULA_AX},
    {"EXw", "○∃", LEVEL_PREFIX, BRANCHING, .kind = FORMULA_EX_WEAK},
    {"AXs", "⊙∀", LEVEL_PREFIX, BRANCHING, .kind = FORMULA_AX_STRONG},
    {"EX", "⊙∃", LEVEL_PREFIX, BRANCHING, .kind = FORMULA_EX},
    {"AU", "∇∀", LEVEL_UNTIL, WITH_TCTL, .kind = FORMULA_AU, .groups_right = true},
    {"EU", "∇∃", LEVEL_UNTIL, WITH_TCTL, .kind = FORMULA_EU, .groups_right = true},
    {"AW", NULL, LEVEL_UNTIL, LOGIC_TCTL, .kind = FORMULA_AW, .groups_right = true},
    {"G", "□", LEVEL_PREFIX, LOGIC_FWLTL, .kind = FORMULA_ALWAYS},
    {"F", "◇", LEVEL_PREFIX, LOGIC_FWLTL, .kind = FORMULA_EVENTUALLY},
    {"U", NULL, LEVEL_UNTIL, LOGIC_FWLTL, .kind = FORMULA_UNTIL, .groups_right = true},
    {"freeze", NULL, LEVEL_REACHING, LOGIC_FWLTL, .kind = FORMULA_FREEZE},
    {"and", "∧", LEVEL_AND, EVERY_LOGIC, .kind = FORMULA_AND},
    {"xor", "⊕", LEVEL_XOR, EVERY_LOGIC, .kind = FORMULA_XOR},
    {"or", "∨", LEVEL_OR, EVERY_LOGIC, .kind = FORMULA_OR},
    {"ENABLES", NULL, LEVEL_ENABLES, BRANCHING, .macro = MACRO_ENABLES_ALWAYS, .groups_right = true},
    {"enables", NULL, LEVEL_ENABLES, WITH_TCTL, .macro = MACRO_ENABLES_SOMETIMES, .groups_right = true},
    {"by_frequent_retransmission_of", NULL, LEVEL_RETRANSMISSION, BRANCHING, .macro = MACRO_RETRANSMISSION},
    {"=>", "⇒", LEVEL_IMPLIES, EVERY_LOGIC, .kind = FORMULA_IMPLIES, .groups_right = true},
    {"<=>", "⇔", LEVEL_IFF, EVERY_LOGIC, .kind = FORMULA_IFF},
    {"INVARIANT", NULL, LEVEL_REACHING, WITH_TCTL, .macro = MACRO_INVARIANT_ALWAYS},
    {"invariant", NULL, LEVEL_REACHING, BRANCHING, .macro = MACRO_INVARIANT_SOMETIMES},
    {"forall", "∀", LEVEL_REACHING, LOGIC_EBBTTL, .kind = FORMULA_FORALL},
    {"exists", "∃", LEVEL_REACHING, LOGIC_EBBTTL, .kind = FORMULA_EXISTS},
};

static bool is_spelt(Slice name, const char *spelling, bool caseless)
{
    return spelling && strlen(spelling) == name.length &&
           (caseless ? strncasecmp : strncmp)(name.text, spelling, name.length) == 0;
}

const Operator *operator_named(LogicName logic, Slice name, bool caseless)
{
    for (size_t k = 0; k < COUNT_OF(operators); k++)
        if (operators[k].logics & logic &&
            (is_spelt(name, operators[k].word, caseless) || is_spelt(name, operators[k].symbol, false)))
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
