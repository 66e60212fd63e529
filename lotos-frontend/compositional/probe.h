/* Running terms that the whole specification may never reach. What goes wrong there is no error of the user's, so it is
   not reported, and may not take long. */
#ifndef LOTOS_PROBE_H
#define LOTOS_PROBE_H

#include "lotos-frontend/behaviour/interpreter.h"

/* Something to try: the moves of a term, or else taking a move that has this target and these offers. */
typedef struct {
    TermId term;
    OffersId offers; /* NONE for the moves */
} Question;

typedef struct {
    OffersId offers;
    TermId target;
} Outcome;

typedef struct {
    Interpreter interpreter;
    Tuples events;      /* the free labels: a gate and closed offers, from the internal action on */
    uint64_t allowance; /* of work for one question; 0 for no limit but the user's own */
    uint64_t work;      /* about one for each move */

    Moves moves;
    VECTOR(Outcome) outcomes;
    Numbers closed;
} Probe;

void probe_init(Probe *probe, Program *program, Labels *labels);
void probe_free(Probe *probe);

/* Sets `moves`; or `outcomes`, one for each closed form of the offers that is accepted. False if that went wrong. */
bool probe_ask(Probe *probe, Question question);

/* The same, but what goes wrong is reported, and abandons the job. */
void probe_insist(Probe *probe, Question question);

/* Sets `closed` to the closed forms of the offers that all these pending terms accept. False if that went wrong. */
bool probe_agree(Probe *probe, Arcs pending, OffersId offers);

/* Whether a predicate in a move's target looks at its inputs. */
bool probe_is_selective(Probe *probe, TermId target);

LabelId probe_label(Probe *probe, Gate gate, OffersId offers);

#endif
