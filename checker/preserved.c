/* The paths of a class graph are the model's firing sequences. So a formula is preserved if it says one thing of all
   of them, or of some: if no choice of a path is made within another of the other kind, or beside it. */
#include "checker/preserved.h"

/* Flags. A formula with both is about the present step and marking alone. */
enum { OF_ALL_PATHS = 1, OF_SOME_PATH = 2, OF_THIS_STEP = 3 };

static unsigned negated(unsigned scope)
{
    return (scope & OF_ALL_PATHS) << 1 | scope >> 1;
}

/* A conjunction keeps claims about all paths, but only one about some path. */
static unsigned conjoined(unsigned a, unsigned b)
{
    return a == OF_THIS_STEP || b == OF_THIS_STEP ? a & b : a & b & OF_ALL_PATHS;
}

static unsigned disjoined(unsigned a, unsigned b)
{
    return negated(conjoined(negated(a), negated(b)));
}

static bool is_constant(const Formula *formula)
{
    return formula->kind == FORMULA_TRUE || formula->kind == FORMULA_FALSE;
}

/* If the formula has no scope, `culprit` gets its innermost part that has none. */
static unsigned scope_of(const Formula *formula, const Formula **culprit)
{
    unsigned first = formula->operands.count > 0 ? scope_of(operand(formula, 0), culprit) : OF_THIS_STEP;
    unsigned last = OF_THIS_STEP;
    for (size_t k = 1; k < formula->operands.count; k++)
        last = (formula->kind == FORMULA_OR ? disjoined : conjoined)(last, scope_of(operand(formula, k), culprit));
    bool plain = first == OF_THIS_STEP && last == OF_THIS_STEP;
    unsigned scope = plain ? OF_THIS_STEP : 0;
    switch (formula->kind) {
    case FORMULA_DIVERGES:
        scope = OF_SOME_PATH;
        break;
    case FORMULA_NOT:
        scope = negated(first);
        break;
    case FORMULA_AND:
        scope = conjoined(first, last);
        break;
    case FORMULA_OR:
        scope = disjoined(first, last);
        break;
    case FORMULA_IMPLIES:
        scope = disjoined(negated(first), last);
        break;
    case FORMULA_FORALL:
        scope = conjoined(first, first);
        break;
    case FORMULA_EXISTS:
        scope = disjoined(first, first);
        break;
    case FORMULA_AG:
        scope = first & OF_ALL_PATHS;
        break;
    case FORMULA_EF:
        scope = first & OF_SOME_PATH;
        break;
    case FORMULA_AX:
    case FORMULA_AX_STRONG:
        scope = is_constant(operand(formula, 0)) ? OF_THIS_STEP : first & OF_ALL_PATHS;
        break;
    case FORMULA_EX:
    case FORMULA_EX_WEAK:
        scope = is_constant(operand(formula, 0)) ? OF_THIS_STEP : first & OF_SOME_PATH;
        break;
    case FORMULA_AF:
    case FORMULA_AU:
        scope = plain ? OF_ALL_PATHS : 0;
        break;
    case FORMULA_EG:
        scope = plain ? OF_SOME_PATH : 0;
        break;
    case FORMULA_EU:
        scope = first == OF_THIS_STEP ? last & OF_SOME_PATH : 0;
        break;
    default:
        break;
    }
    if (scope == 0 && !*culprit)
        *culprit = formula;
    return scope;
}

/* At the top, each operand of a connective is a question of its own. */
static const Formula *first_branching(const Formula *formula)
{
    const Formula *culprit = NULL;
    if (!is_connective(formula->kind))
        scope_of(formula, &culprit);
    else
        for (size_t k = 0; !culprit && k < formula->operands.count; k++)
            culprit = first_branching(operand(formula, k));
    return culprit;
}

/* A part whose being `wanted` rests on some step's being taken in the end. */
static const Formula *first_needing_progress(const Formula *formula, bool wanted)
{
    FormulaKind kind = formula->kind;
    if (wanted ? kind == FORMULA_AF || kind == FORMULA_AU : kind == FORMULA_EG)
        return formula;
    const Formula *found = NULL;
    for (size_t k = 0; !found && k < formula->operands.count; k++) {
        bool flips = kind == FORMULA_NOT || (kind == FORMULA_IMPLIES && k == 0);
        found = first_needing_progress(operand(formula, k), wanted != flips);
    }
    return found;
}

void warn_of_unpreserved(Findings *findings, bool fair)
{
    unsigned caveats = findings->graph->caveats;
    FOR_EACH(Result, result, findings->results) {
        if (!(caveats & CAVEAT_CLASSES) || result->verdict == VERDICT_UNKNOWN)
            continue;
        const Formula *formula = result->property->formula;
        const Formula *branching = first_branching(formula);
        const Formula *live = first_needing_progress(formula, result->verdict == VERDICT_HOLDS);
        if (branching || (live && fair))
            APPEND(&findings->arena, result->warnings,
                   (Warning){(branching ? branching : live)->span,
                             "a state-class graph does not preserve this, as it depends on what is possible in each "
                             "state; the verdict is that of the graph, and tpncheck gives that of the net"});
        else if (live && caveats & CAVEAT_IDLES)
            APPEND(&findings->arena, result->warnings,
                   (Warning){live->span, "a state-class graph does not preserve this where the net can wait for ever, "
                                         "as this one can; the verdict assumes that it does not"});
    }
}
