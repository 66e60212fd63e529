#include "lotos-frontend/data/rewriter/faults.h"

#include "support/base/speculation.h"

#include <inttypes.h>

enum { SHOWN_BYTES = 300 };

/* The user can do nothing about a place in the standard library, so the error then points at what was asked. */
static Span place_of(const Machine *machine, Call call)
{
    stop_speculating();
    bool own = call.site != NONE && !machine->rewriter->bytecode.sites.items[call.site].source->built_in;
    return own ? machine->rewriter->bytecode.sites.items[call.site] : *machine->asked;
}

static const char *call_text(Text *text, const Machine *machine, Call call)
{
    print_application(text, &machine->rewriter->values, call.operation, call.arguments, SHOWN_BYTES);
    return text_string(text);
}

static _Noreturn void conclude(const Machine *machine, Span place, Text *text, Status status)
{
    Span asked = *machine->asked;
    if (place.source != asked.source || place.offset < asked.offset || place.offset >= asked.offset + asked.length)
        message_at(asked, SEVERITY_NOTE, "while evaluating this");
    release(text->items);
    abandon(status);
}

void fault_no_equation(const Machine *machine, Call call)
{
    const Operation *operation = operation_at(machine->rewriter->values.algebra, call.operation);
    Span place = place_of(machine, call);
    Text text = {0};
    if (operation->traits.external && operation->equations.count == 0)
        message_at(place, SEVERITY_ERROR, "%s cannot be evaluated: %.*s is external, and has no equations",
                   call_text(&text, machine, call), SPAN_ARGUMENTS(operation->name.span));
    else
        message_at(place, SEVERITY_ERROR, "no equation matches %s", call_text(&text, machine, call));
    conclude(machine, place, &text, STATUS_ERROR);
}

void fault_no_end(const Machine *machine, Call call)
{
    Span place = place_of(machine, call);
    Text text = {0};
    message_at(place, SEVERITY_ERROR,
               "the equations of %.*s seem to loop: the limit of %" PRIu64
               " rewrites (--max-rewrites) is reached at %s",
               SPAN_ARGUMENTS(operation_at(machine->rewriter->values.algebra, call.operation)->name.span),
               machine->rewriter->max_rewrites, call_text(&text, machine, call));
    conclude(machine, place, &text, STATUS_UNKNOWN);
}

void fault_in_arithmetic(const Machine *machine, Call call, const char *what)
{
    Span place = place_of(machine, call);
    Text text = {0};
    message_at(place, SEVERITY_ERROR, "%s %s", call_text(&text, machine, call), what);
    conclude(machine, place, &text, STATUS_ERROR);
}
