#include "lotos-frontend/compositional/probe.h"

enum { REWRITES_PER_WORK = 64 };

typedef struct {
    Probe *probe;
    Question question;
    Arcs pending;
} Job;

void probe_init(Probe *probe, Program *program, Labels *labels)
{
    *probe = (Probe){0};
    interpreter_init(&probe->interpreter, program, labels, NULL);
    TUPLE(&probe->events, GATE_INTERNAL, NO_OFFERS);
}

void probe_free(Probe *probe)
{
    interpreter_free(&probe->interpreter);
    tuples_free(&probe->events);
    release(probe->outcomes.items);
    release(probe->closed.items);
}

void probe_insist(Probe *probe, Question question)
{
    Agreement *agreement = probe->interpreter.agreement;
    if (question.offers == NONE) {
        probe->moves = moves_of(probe->interpreter.mover, question.term);
        probe->work += probe->moves.count;
        return;
    }
    probe->outcomes.count = 0;
    agree_in_term(agreement, question.term, question.offers, &probe->closed);
    FOR_EACH(const OffersId, closed, probe->closed)
        PUSH(probe->outcomes, (Outcome){*closed, carry_out(agreement, question.term, *closed)});
    probe->work += probe->outcomes.count;
}

static void answer(void *context)
{
    const Job *job = context;
    probe_insist(job->probe, job->question);
}

static void agree_on(void *context)
{
    const Job *job = context;
    FOR_EACH(const TermId, term, job->pending)
        wait_in_term(job->probe->interpreter.agreement, *term);
    agree(job->probe->interpreter.agreement, job->question.offers, &job->probe->closed);
    job->probe->work += job->probe->closed.count;
}

static bool run_within_allowance(void (*run)(void *context), Job job)
{
    Probe *probe = job.probe;
    Rewriter *rewriter = probe->interpreter.program->rewriter;
    uint64_t max_rewrites = rewriter->max_rewrites;
    size_t terms = probe->interpreter.terms.measures.count;
    if (probe->allowance > 0 && probe->allowance * REWRITES_PER_WORK < max_rewrites)
        rewriter->max_rewrites = probe->allowance * REWRITES_PER_WORK;
    mover_limit(probe->interpreter.mover, probe->allowance);
    Status status = attempt_quietly(run, &job);
    mover_limit(probe->interpreter.mover, 0);
    rewriter->max_rewrites = max_rewrites;
    if (status != STATUS_OK)
        interpreter_reset(&probe->interpreter);
    probe->work += 1 + (probe->interpreter.terms.measures.count - terms) / 2;
    probe->work += status == STATUS_UNKNOWN ? probe->allowance / 8 : 0;
    return status == STATUS_OK;
}

bool probe_ask(Probe *probe, Question question)
{
    return run_within_allowance(answer, (Job){probe, question, {0}});
}

bool probe_agree(Probe *probe, Arcs pending, OffersId offers)
{
    return run_within_allowance(agree_on, (Job){probe, {NONE, offers}, pending});
}

bool probe_is_selective(Probe *probe, TermId target)
{
    Agreement *agreement = probe->interpreter.agreement;
    bool selects = false;
    wait_in_term(agreement, target);
    FOR_EACH(const Waiter, waiter, agreement->waiters)
        selects |= code_at(probe->interpreter.program, waiter->action)->selects;
    agreement_reset(agreement);
    return selects;
}

LabelId probe_label(Probe *probe, Gate gate, OffersId offers)
{
    return gate_is_visible(gate) ? TUPLE(&probe->events, gate, offers) : LABEL_INTERNAL;
}
