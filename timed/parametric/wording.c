#include "timed/parametric/wording.h"

#include "timed/common/rational.h"
#include "timed/parametric/cover.h"

#include <string.h>

typedef enum { PHRASE_COMPARISON, PHRASE_NOT, PHRASE_AND, PHRASE_OR, PHRASE_IMPLIES } PhraseKind;

typedef struct Phrase Phrase;

struct Phrase {
    PhraseKind kind;
    const Inequality *inequality;
    Relation relation; /* of its left side to 0 */
    VECTOR(Phrase *) operands;
};

typedef struct {
    Arena arena;
    const Parameters *parameters;
    Text text;
    bool smtlib;
} Writer;

Parameters parameters_of(Model *model)
{
    Parameters parameters = {.model = model};
    for (RealId k = 0; k < model->reals.count; k++)
        if (model->reals.items[k].kind == REAL_PARAMETER && !model->reals.items[k].is_set)
            PUSH(parameters.reals, k);
    parameters.allowed = region_of(polyhedron_new(parameters.reals.count));
    for (uint32_t k = 0; model->format == FORMAT_TA && k < parameters.reals.count; k++)
        region_constrain(&parameters.allowed, linear_variable(&model->arena, k), RELATION_AT_LEAST);
    return parameters;
}

void parameters_free(Parameters *parameters)
{
    release(parameters->reals.items);
    region_free(&parameters->allowed);
}

Region parameter_region(const Parameters *parameters, const Region *values)
{
    Region region = region_copy(values);
    FOR_EACH_PIECE(piece, region)
    polyhedron_select(*piece, 0, &parameters->reals);
    return region;
}

static Phrase *phrase_new(Writer *writer, PhraseKind kind)
{
    Phrase *phrase = ARENA_NEW(&writer->arena, Phrase);
    phrase->kind = kind;
    return phrase;
}

/* A conjunction or disjunction of one is that one; and one within another of its kind is spread out. */
static void add_operand(Writer *writer, Phrase *phrase, Phrase *operand)
{
    while (operand->kind != PHRASE_NOT && operand->operands.count == 1)
        operand = operand->operands.items[0];
    if (operand->kind != phrase->kind)
        APPEND(&writer->arena, phrase->operands, operand);
    else
        FOR_EACH(Phrase *, inner, operand->operands)
            APPEND(&writer->arena, phrase->operands, *inner);
}

static size_t first_variable(const Inequality *inequality)
{
    size_t k = 0;
    while (k + 1 < inequality->numbers.count && mpq_sgn(inequality->numbers.items[k]) == 0)
        k++;
    return k;
}

/* Whether it says that a parameter, which cannot be negative, is at most 0. */
static bool means_zero(const Writer *writer, const Inequality *inequality)
{
    return writer->parameters->model->format == FORMAT_TA && !inequality->strict && variable_count(inequality) == 1 &&
           mpq_sgn(inequality->numbers.items[first_variable(inequality)]) < 0 &&
           mpq_sgn(LAST(inequality->numbers)) == 0;
}

/* The short ones first; then by variable, and by size. */
static int compare_inequalities(const void *left, const void *right)
{
    const Inequality *a = left;
    const Inequality *b = right;
    int order = order_of(variable_count(a), variable_count(b));
    order = order ? order : order_of(first_variable(a), first_variable(b));
    for (size_t k = 0; order == 0 && k + 1 < a->numbers.count; k++)
        order = mpq_sgn(b->numbers.items[k]) - mpq_sgn(a->numbers.items[k]);
    for (size_t k = a->numbers.count; order == 0 && k-- > 0;)
        order = mpq_cmp(b->numbers.items[k], a->numbers.items[k]);
    return order;
}

static int compare_conjunctions(const void *left, const void *right)
{
    const Inequalities *a = left;
    const Inequalities *b = right;
    int order = order_of(a->count, b->count);
    for (size_t k = 0; order == 0 && k < a->count; k++)
        order = compare_inequalities(&a->items[k], &b->items[k]);
    return order;
}

static Phrase *conjunction_of(Writer *writer, const Inequalities *inequalities)
{
    Phrase *all = phrase_new(writer, PHRASE_AND);
    FOR_EACH(const Inequality, inequality, *inequalities) {
        Phrase *comparison = phrase_new(writer, PHRASE_COMPARISON);
        comparison->inequality = inequality;
        comparison->relation = means_zero(writer, inequality) ? RELATION_EQUAL
                               : inequality->strict           ? RELATION_GREATER
                                                              : RELATION_AT_LEAST;
        bool second_half = false;
        FOR_EACH(Phrase *, earlier, all->operands)
            if (are_opposite((*earlier)->inequality, inequality)) {
                (*earlier)->relation = RELATION_EQUAL;
                second_half = true;
            }
        if (!second_half)
            add_operand(writer, all, comparison);
    }
    return all;
}

static Phrase **find_comparison(const Phrase *conjunction, const Phrase *comparison)
{
    FOR_EACH(Phrase *, own, conjunction->operands)
        if ((*own)->relation == comparison->relation && is_same_inequality((*own)->inequality, comparison->inequality))
            return own;
    return NULL;
}

/* Takes out of the conjunctions what they all have. */
static Phrase *common_part(Writer *writer, Phrase **conjunctions, size_t count)
{
    Phrase *common = phrase_new(writer, PHRASE_AND);
    for (size_t k = 0; count > 1 && k < conjunctions[0]->operands.count;) {
        Phrase *comparison = conjunctions[0]->operands.items[k];
        bool shared = true;
        for (size_t other = 1; other < count; other++)
            shared = shared && find_comparison(conjunctions[other], comparison);
        k += !shared;
        if (shared)
            add_operand(writer, common, comparison);
        for (size_t other = 0; shared && other < count; other++) {
            Phrase **own = find_comparison(conjunctions[other], comparison);
            Phrase **end = conjunctions[other]->operands.items + --conjunctions[other]->operands.count;
            memmove(own, own + 1, (size_t)(end - own) * sizeof(Phrase *));
        }
    }
    return common;
}

static bool is_premiss(const Writer *writer, const Cover *cover, const Inequalities *conjunction)
{
    if (conjunction->count != 1 || !means_zero(writer, conjunction->items))
        return false;
    FOR_EACH(const Inequalities, other, *cover)
        if (other != conjunction && variable_count(other->items) == 1 &&
            first_variable(other->items) == first_variable(conjunction->items))
            return false;
    return true;
}

/* `p = 0 or f` is put as `p > 0 => f`, unless f lists more values of p. */
static Phrase *phrase_of(Writer *writer, Cover *cover)
{
    FOR_EACH(Inequalities, conjunction, *cover)
        SORT(*conjunction, compare_inequalities);
    SORT(*cover, compare_conjunctions);
    Phrase *premiss = phrase_new(writer, PHRASE_AND);
    Phrase **conjunctions = ARENA_ARRAY(&writer->arena, Phrase *, cover->count + 1);
    size_t count = 0;
    FOR_EACH(const Inequalities, conjunction, *cover) {
        bool is_only_conclusion = count == 0 && conjunction == &LAST(*cover);
        Phrase *all = conjunction_of(writer, conjunction);
        if (is_premiss(writer, cover, conjunction) && !is_only_conclusion) {
            all->operands.items[0]->relation = RELATION_LESS;
            add_operand(writer, premiss, all);
        } else {
            conjunctions[count++] = all;
        }
    }
    Phrase *whole = common_part(writer, conjunctions, count);
    Phrase *any = phrase_new(writer, PHRASE_OR);
    for (size_t k = 0; k < count; k++)
        add_operand(writer, any, conjunctions[k]);
    add_operand(writer, whole, any);
    if (premiss->operands.count == 0)
        return whole;
    Phrase *implication = phrase_new(writer, PHRASE_IMPLIES);
    add_operand(writer, implication, premiss);
    add_operand(writer, implication, whole);
    return implication;
}

static size_t length_of(const Phrase *phrase)
{
    size_t length = phrase->kind == PHRASE_COMPARISON;
    FOR_EACH(Phrase *const, operand, phrase->operands)
        length += length_of(*operand);
    return length;
}

static void write_number(Writer *writer, const mpq_t number)
{
    mpq_t size;
    mpq_init(size);
    mpq_abs(size, number);
    text_add(&writer->text, mpq_sgn(number) >= 0 ? "" : writer->smtlib ? "(- " : "-");
    print_rational(&writer->text, size);
    text_add(&writer->text, mpq_sgn(number) < 0 && writer->smtlib ? ")" : "");
    mpq_clear(size);
}

static void write_name(Writer *writer, size_t index)
{
    static const char *const reserved[] = {"let", "par", "as", "exists", "forall", "match", "_"};
    const char *name = parameter_name(writer->parameters, index);
    bool plain = true;
    for (const char *at = name; *at; at++)
        plain &= is_letter(*at) || is_digit(*at) || *at == '_';
    for (size_t k = 0; k < COUNT_OF(reserved); k++)
        plain &= strcmp(name, reserved[k]) != 0;
    text_format(&writer->text, plain || !writer->smtlib ? "%s" : "|%s|", name);
}

/* The terms with this sign, without it. The constant is one of them only `with_constant`. */
static void write_side(Writer *writer, Valuation numbers, int sign, bool with_constant)
{
    Text *text = &writer->text;
    size_t count = 0;
    for (size_t k = 0; k < numbers.count - !with_constant; k++)
        count += mpq_sgn(numbers.items[k]) == sign;
    text_add(text, writer->smtlib && count > 1 ? "(+ " : "");
    mpq_t size;
    mpq_init(size);
    for (size_t k = 0, written = 0; written < count; k++) {
        if (mpq_sgn(numbers.items[k]) != sign)
            continue;
        text_add(text, written++ == 0 ? "" : writer->smtlib ? " " : " + ");
        mpq_abs(size, numbers.items[k]);
        bool product = k + 1 < numbers.count && mpq_cmp_si(size, 1, 1) != 0;
        text_add(text, product && writer->smtlib ? "(* " : "");
        if (product || k + 1 == numbers.count)
            write_number(writer, size);
        text_add(text, !product ? "" : writer->smtlib ? " " : "*");
        if (k + 1 < numbers.count)
            write_name(writer, k);
        text_add(text, product && writer->smtlib ? ")" : "");
    }
    mpq_clear(size);
    text_add(text, writer->smtlib && count > 1 ? ")" : "");
}

/* The lesser side stands on the left, unless that is a mere number. */
static void write_comparison(Writer *writer, const Phrase *phrase)
{
    Valuation numbers = valuation_copy(phrase->inequality->numbers);
    bool has[2] = {false, false};
    for (size_t k = 0; k + 1 < numbers.count; k++)
        has[mpq_sgn(numbers.items[k]) > 0] |= mpq_sgn(numbers.items[k]) != 0;
    if (!writer->smtlib && variable_count(phrase->inequality) == 1) {
        mpq_ptr factor = numbers.items[first_variable(phrase->inequality)];
        mpq_abs(factor, factor);
        mpq_div(LAST(numbers), LAST(numbers), factor);
        mpq_set_si(factor, has[1] ? 1 : -1, 1);
    }
    const char *relation = relation_name(has[0] ? relation_converse(phrase->relation) : phrase->relation);
    if (writer->smtlib)
        text_format(&writer->text, "(%s ", relation);
    write_side(writer, numbers, has[0] ? -1 : 1, has[0] && has[1]);
    text_format(&writer->text, writer->smtlib ? " " : " %s ", relation);
    if (!has[0])
        mpq_neg(LAST(numbers), LAST(numbers));
    if (has[0] && has[1])
        write_side(writer, numbers, 1, true);
    else
        write_number(writer, LAST(numbers));
    text_add(&writer->text, writer->smtlib ? ")" : "");
    valuation_free(numbers);
}

static void write_phrase(Writer *writer, const Phrase *phrase, bool bracketed)
{
    static const char *const words[] = {
        [PHRASE_NOT] = "not", [PHRASE_AND] = "and", [PHRASE_OR] = "or", [PHRASE_IMPLIES] = "=>"};
    Text *text = &writer->text;
    if (phrase->kind == PHRASE_COMPARISON) {
        write_comparison(writer, phrase);
    } else if (phrase->operands.count == 0) {
        text_add(text, phrase->kind == PHRASE_AND ? "true" : "false");
    } else if (phrase->operands.count == 1 && phrase->kind != PHRASE_NOT) {
        write_phrase(writer, phrase->operands.items[0], bracketed);
    } else if (phrase->kind == PHRASE_NOT) {
        text_add(text, writer->smtlib ? "(not " : "not (");
        write_phrase(writer, phrase->operands.items[0], false);
        text_add(text, ")");
    } else {
        text_add(text, writer->smtlib || bracketed ? "(" : "");
        if (writer->smtlib)
            text_format(text, "%s ", words[phrase->kind]);
        for (size_t k = 0; k < phrase->operands.count; k++) {
            if (k > 0)
                text_format(text, writer->smtlib ? " " : " %s ", words[phrase->kind]);
            write_phrase(writer, phrase->operands.items[k], phrase->kind != PHRASE_IMPLIES);
        }
        text_add(text, writer->smtlib || bracketed ? ")" : "");
    }
}

Wording wording_of(Arena *arena, const Parameters *parameters, const Region *values)
{
    Writer writer = {.parameters = parameters};
    Region others = region_difference(&parameters->allowed, values);
    Cover cover = cover_of(values, &others);
    Cover opposite = cover_of(&others, values);
    Phrase *phrase = phrase_of(&writer, &cover);
    Phrase *negated = phrase_new(&writer, PHRASE_NOT);
    add_operand(&writer, negated, phrase_of(&writer, &opposite));
    phrase = length_of(negated) < length_of(phrase) ? negated : phrase;
    Wording wording;
    write_phrase(&writer, phrase, false);
    wording.text = text_keep(&writer.text, arena);
    writer.text = (Text){0};
    writer.smtlib = true;
    write_phrase(&writer, phrase, false);
    wording.smtlib = text_keep(&writer.text, arena);
    cover_free(&cover);
    cover_free(&opposite);
    region_free(&others);
    arena_free(&writer.arena);
    return wording;
}
