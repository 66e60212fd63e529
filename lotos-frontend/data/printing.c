/* Values as text. */
#include "lotos-frontend/data/values.h"

#include <inttypes.h>

/* A term of which some arguments are printed. */
typedef struct {
    OperationId operation;
    const Value *arguments;
    uint32_t printed;
    bool bracketed;
} OpenTerm;

static void print_number(Text *text, Number number)
{
    if (number < -(Number)UINT64_MAX)
        text_add(text, "-18446744073709551616");
    else
        text_format(text, "%s%" PRIu64, number < 0 ? "-" : "", (uint64_t)(number < 0 ? -number : number));
}

/* What comes before the term's next argument, or after its last. */
static void print_punctuation(Text *text, const Operation *operation, uint32_t arity, OpenTerm term)
{
    Span name = operation->name.span;
    if (operation->infix ? term.printed == 1 : term.printed == 0) {
        text_add(text, operation->infix ? " " : "");
        text_append(text, span_text(name), name.length);
        text_add(text, operation->infix ? " " : arity ? " (" : "");
    } else if (!operation->infix) {
        text_add(text, term.printed < arity ? ", " : ")");
    } else if (term.bracketed) {
        text_add(text, term.printed ? ")" : "(");
    }
}

void print_application(Text *text, const Values *values, OperationId operation, const Value *arguments, size_t most)
{
    VECTOR(OpenTerm) open = {0};
    PUSH(open, (OpenTerm){operation, arguments, 0, false});
    while (open.count > 0 && text->count < most) {
        OpenTerm *term = &LAST(open);
        const Operation *outer = operation_at(values->algebra, term->operation);
        uint32_t arity = operation_arity(values->algebra, term->operation);
        print_punctuation(text, outer, arity, *term);
        if (term->printed == arity) {
            open.count--;
            continue;
        }
        Value argument = term->arguments[term->printed++];
        if (is_number(values, argument))
            print_number(text, number_of(values, argument));
        else
            PUSH(open, (OpenTerm){value_term(values, argument)[0], value_term(values, argument) + 1, 0, outer->infix});
    }
    text_add(text, open.count > 0 ? "..." : "");
    release(open.items);
}

void print_value(Text *text, const Values *values, Value value, size_t most)
{
    if (is_number(values, value))
        print_number(text, number_of(values, value));
    else
        print_application(text, values, value_term(values, value)[0], value_term(values, value) + 1, most);
}
