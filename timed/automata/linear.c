#include "timed/automata/linear.h"

#include "timed/common/rational.h"

#include <string.h>

static int64_t times_plus(int64_t a, int64_t b, int64_t c, Span place)
{
    const int64_t most = (int64_t)1 << 62;
    int64_t result;
    if (__builtin_mul_overflow(a, b, &result) || __builtin_add_overflow(result, c, &result) || result >= most ||
        result <= -most)
        fail_at(place, STATUS_ERROR, "a number here is beyond the limit of 62 bits");
    return result;
}

static Fraction lowest_terms(int64_t numerator, int64_t denominator)
{
    int64_t divisor = greatest_divisor(numerator, denominator) * (denominator < 0 ? -1 : 1);
    return (Fraction){numerator / divisor, denominator / divisor};
}

int64_t least_multiple(int64_t a, int64_t b, Span place)
{
    return times_plus(a / greatest_divisor(a, b), b, 0, place);
}

Fraction fraction_add(Fraction a, Fraction b, Span place)
{
    int64_t common = least_multiple(a.denominator, b.denominator, place);
    int64_t first = times_plus(a.numerator, common / a.denominator, 0, place);
    return lowest_terms(times_plus(b.numerator, common / b.denominator, first, place), common);
}

Fraction fraction_multiply(Fraction a, Fraction b, Span place)
{
    Fraction one = lowest_terms(a.numerator, b.denominator);
    Fraction other = lowest_terms(b.numerator, a.denominator);
    return lowest_terms(times_plus(one.numerator, other.numerator, 0, place),
                        times_plus(one.denominator, other.denominator, 0, place));
}

Fraction fraction_invert(Fraction a, Span place)
{
    if (a.numerator == 0)
        fail_at(place, STATUS_ERROR, "this divides by zero");
    return lowest_terms(a.denominator, a.numerator);
}

Fraction fraction_read(Span numeral)
{
    Fraction number = {0, 1};
    bool after_point = false;
    for (const char *at = span_text(numeral); at < span_text(numeral) + numeral.length; at++) {
        if (*at == '.' && !after_point) {
            after_point = true;
            continue;
        }
        if (!is_digit(*at))
            fail_at(numeral, STATUS_ERROR, "%.*s is no number", SPAN_ARGUMENTS(numeral));
        number.numerator = times_plus(number.numerator, 10, *at - '0', numeral);
        number.denominator = times_plus(number.denominator, after_point ? 10 : 1, 0, numeral);
    }
    return lowest_terms(number.numerator, number.denominator);
}

Linear linear_variable(Arena *arena, RealId real)
{
    Linear linear = linear_constant(whole_number(0));
    APPEND(arena, linear.terms, (Term){real, whole_number(1)});
    return linear;
}

enum { MAX_TERMS = 1000 };

Linear linear_add(Arena *arena, Linear a, Fraction factor, Linear b, Span place)
{
    Linear sum = linear_constant(fraction_add(a.constant, fraction_multiply(factor, b.constant, place), place));
    for (size_t i = 0, j = 0; i < a.terms.count || j < b.terms.count;) {
        RealId left = i < a.terms.count ? a.terms.items[i].real : NONE;
        RealId right = j < b.terms.count ? b.terms.items[j].real : NONE;
        Term term = left <= right && left != NONE ? a.terms.items[i++] : (Term){right, whole_number(0)};
        if (right <= left && right != NONE)
            term.factor = fraction_add(term.factor, fraction_multiply(factor, b.terms.items[j++].factor, place), place);
        if (term.factor.numerator != 0)
            APPEND(arena, sum.terms, term);
    }
    if (sum.terms.count > MAX_TERMS)
        fail_at(place, STATUS_ERROR, "this has more than the limit of %d variables", MAX_TERMS);
    return sum;
}

Linear linear_apply(Arena *arena, Linear a, char operation, Linear b, Span place)
{
    Linear zero = linear_constant(whole_number(0));
    if (operation == '+' || operation == '-')
        return linear_add(arena, a, whole_number(operation == '+' ? 1 : -1), b, place);
    if (b.terms.count == 0)
        return linear_add(arena, zero, operation == '/' ? fraction_invert(b.constant, place) : b.constant, a, place);
    if (a.terms.count > 0 || operation == '/')
        fail_at(place, STATUS_ERROR, "this term is not linear: it %s",
                operation == '/' ? "divides by a variable" : "multiplies two variables");
    return linear_add(arena, zero, a.constant, b, place);
}

bool linear_mentions(Linear linear, RealId real)
{
    FOR_EACH(const Term, term, linear.terms)
        if (term->real == real)
            return true;
    return false;
}

Linear linear_negation(Arena *arena, Linear linear)
{
    return linear_add(arena, linear_constant(whole_number(0)), whole_number(-1), linear, (Span){0});
}
