#include "lotos-frontend/behaviour/agreement.h"

#include "lotos-frontend/data/bounds.h"

Agreement *agreement_new(Terms *terms, Offers *offers)
{
    Agreement *agreement = NEW(Agreement);
    *agreement = (Agreement){.starter = starter_new(terms), .offers = offers, .first_frame = NONE};
    return agreement;
}

void agreement_free(Agreement *agreement)
{
    starter_free(agreement->starter);
    release(agreement->waiters.items);
    release(agreement->values.items);
    release(agreement->work.items);
    release(agreement->stack.items);
    release(agreement);
}

void agreement_reset(Agreement *agreement)
{
    starter_reset(agreement->starter);
    agreement->waiters.count = agreement->work.count = agreement->stack.count = 0;
    agreement->first_frame = NONE;
}

static const Code *code_of(const Agreement *agreement, CodeId code)
{
    return code_at(agreement->starter->frames.program, code);
}

void wait_at_action(Agreement *agreement, CodeId action, Frame frame)
{
    PUSH(agreement->waiters, (Waiter){action, frame});
}

static Frame load_pending(const Agreement *agreement, TermId pending)
{
    const Terms *terms = agreement->starter->terms;
    const Code *code = code_of(agreement, term_at(terms, pending).code);
    return frame_load(&agreement->starter->frames, code, code->kept, term_values(terms, pending));
}

void wait_in_term(Agreement *agreement, TermId term)
{
    const Terms *terms = agreement->starter->terms;
    PUSH(agreement->work, term);
    while (agreement->work.count > 0) {
        TermId id = POP(agreement->work);
        if (!term_is_pending(terms, id))
            continue;
        Term part = term_at(terms, id);
        if (part.kind == TERM_OPERATOR)
            PUSH(agreement->work, part.right);
        if (part.kind != TERM_PENDING) {
            PUSH(agreement->work, part.left);
            continue;
        }
        wait_at_action(agreement, part.code, load_pending(agreement, id));
        if (agreement->first_frame == NONE)
            agreement->first_frame = LAST(agreement->waiters).frame;
    }
}

static void bind_values(const Agreement *agreement, Waiter waiter, const Value *values)
{
    const Behaviour *source = code_of(agreement, waiter.action)->source;
    for (size_t k = 0; k < source->offers.count; k++)
        if (source->offers.items[k].variable.slot != NONE)
            frame_values(&agreement->starter->frames, waiter.frame)[source->offers.items[k].variable.slot] = values[k];
}

void bind_inputs(const Agreement *agreement, CodeId action, Frame frame, OffersId offers)
{
    bind_values(agreement, (Waiter){action, frame}, offers_values(agreement->offers, offers));
}

static bool all_accept(const Agreement *agreement)
{
    FOR_EACH(const Waiter, waiter, agreement->waiters) {
        const Code *code = code_of(agreement, waiter->action);
        if (code->selects && !frame_satisfies(&agreement->starter->frames, waiter->frame, &code->source->condition))
            return false;
    }
    return true;
}

/* The values to try at a position that all have left open. */
static Domain candidates(const Agreement *agreement, CodeId opener, size_t position)
{
    const Frames *frames = &agreement->starter->frames;
    Limits limits = NO_LIMITS;
    FOR_EACH(const Waiter, waiter, agreement->waiters) {
        const Code *code = code_of(agreement, waiter->action);
        Unknown unknown = {frames->machine, frame_values(frames, waiter->frame),
                           code->source->offers.items[position].variable.slot, .known_below = NONE};
        if (code->selects && !limits_are_empty(limits))
            limits = limits_of_both(limits, limits_from(&unknown, &code->source->condition));
    }
    CodeId asker = agreement->waiters.count ? agreement->waiters.items[0].action : opener;
    const Declaration *input = &code_of(agreement, asker)->source->offers.items[position].variable;
    Span span = input->name.span.source ? span_join(input->name.span, input->sort_name.span) : input->sort_name.span;
    return domain_of(frames->program->domains, input->sort, limits, span);
}

static void close_from(Agreement *agreement, CodeId opener, size_t position, Numbers *closed)
{
    Value *values = agreement->values.items + 1;
    size_t count = agreement->values.count - 1;
    FOR_EACH(const Waiter, waiter, agreement->waiters)
        bind_values(agreement, *waiter, values);
    while (position < count && values[position] != NONE)
        position++;
    if (position == count) {
        if (all_accept(agreement))
            PUSH(*closed, offers_intern(agreement->offers, agreement->values.items, count + 1, NONE));
        return;
    }
    Domain domain = candidates(agreement, opener, position);
    for (size_t k = 0; k < domain.count; k++) {
        values[position] = domain_value(agreement->starter->frames.program->domains, &domain, k);
        close_from(agreement, opener, position + 1, closed);
    }
    values[position] = NONE;
}

void agree(Agreement *agreement, OffersId offers, Numbers *closed)
{
    const Tuples *table = &agreement->offers->table;
    agreement->values.count = closed->count = 0;
    for (uint32_t k = 0; k < tuple_length(table, offers); k++)
        PUSH(agreement->values, tuple_items(table, offers)[k]);
    close_from(agreement, agreement->offers->opener.items[offers], 0, closed);
    if (agreement->first_frame != NONE)
        frame_pop(&agreement->starter->frames, agreement->first_frame);
    agreement->first_frame = NONE;
    agreement->waiters.count = 0;
}

void agree_in_term(Agreement *agreement, TermId term, OffersId offers, Numbers *closed)
{
    wait_in_term(agreement, term);
    agree(agreement, offers, closed);
}

static TermId continue_after(Agreement *agreement, TermId pending, OffersId offers)
{
    CodeId action = term_at(agreement->starter->terms, pending).code;
    Frame frame = load_pending(agreement, pending);
    bind_inputs(agreement, action, frame, offers);
    TermId term = start_code(agreement->starter, code_of(agreement, action)->body, frame);
    frame_pop(&agreement->starter->frames, frame);
    return term;
}

/* Goes down the left of what is pending, and carries out the first action there. */
static TermId carry_out_leftmost(Agreement *agreement, TermId id, OffersId offers)
{
    const Terms *terms = agreement->starter->terms;
    for (; term_is_pending(terms, id); id = term_at(terms, id).left) {
        if (term_at(terms, id).kind == TERM_PENDING)
            return continue_after(agreement, id, offers);
        PUSH(agreement->stack, (Rebuilding){id, NONE});
    }
    return id;
}

TermId carry_out(Agreement *agreement, TermId term, OffersId offers)
{
    Terms *terms = agreement->starter->terms;
    TermId done = carry_out_leftmost(agreement, term, offers);
    while (agreement->stack.count > 0) {
        Rebuilding outer = POP(agreement->stack);
        Term old = term_at(terms, outer.term);
        if (old.kind == TERM_OPERATOR && outer.left == NONE) {
            PUSH(agreement->stack, (Rebuilding){outer.term, done});
            done = carry_out_leftmost(agreement, old.right, offers);
        } else {
            done = term_with(terms, old, old.kind == TERM_OPERATOR ? outer.left : done, done);
        }
    }
    return done;
}

TermId start_enabled(Agreement *agreement, TermId closure, OffersId results)
{
    if (closure == TERM_STOPPED)
        return closure;
    Starter *starter = agreement->starter;
    CodeId id = term_at(starter->terms, closure).code;
    const Code *code = code_of(agreement, id);
    Frame frame = frame_load(&starter->frames, code, code->live, term_values(starter->terms, closure));
    for (size_t k = 0; code->kind == CODE_ACCEPT && k < code->source->variables.count; k++)
        frame_values(&starter->frames, frame)[code->source->variables.items[k].slot] =
            offers_values(agreement->offers, results)[k];
    TermId term = start_code(starter, code->kind == CODE_ACCEPT ? code->body : id, frame);
    frame_pop(&starter->frames, frame);
    return term;
}
