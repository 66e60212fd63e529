/* From an offered action to one that happens. The processes that take part *wait* at their actions, as pending terms
   within a move's target. Once all partners have had their say, open values are enumerated and the predicates are
   asked; only then is what follows the action evaluated. */
#ifndef LOTOS_AGREEMENT_H
#define LOTOS_AGREEMENT_H

#include "lotos-frontend/behaviour/offers.h"
#include "lotos-frontend/behaviour/start.h"

typedef struct {
    CodeId action;
    Frame frame;
} Waiter;

typedef struct {
    TermId term;
    TermId left; /* NONE until its left operand is done */
} Rebuilding;

typedef struct {
    Starter *starter;
    Offers *offers;
    VECTOR(Waiter) waiters;
    Frame first_frame; /* of those pushed for them, or NONE */
    Numbers values, work;
    VECTOR(Rebuilding) stack;
} Agreement;

/* With a starter of its own; each thread needs one. */
Agreement *agreement_new(Terms *terms, Offers *offers);
void agreement_free(Agreement *agreement);

/* After a job was abandoned in the middle. */
void agreement_reset(Agreement *agreement);

/* Adds to those that wait: one action, or all that are pending in a term. */
void wait_at_action(Agreement *agreement, CodeId action, Frame frame);
void wait_in_term(Agreement *agreement, TermId term);

/* Sets `closed` to each closed form of the offers that all who wait accept. Then nobody waits. */
void agree(Agreement *agreement, OffersId offers, Numbers *closed);

/* Both, for one move. */
void agree_in_term(Agreement *agreement, TermId term, OffersId offers, Numbers *closed);

/* Gives an action's inputs their values, from closed offers. */
void bind_inputs(const Agreement *agreement, CodeId action, Frame frame, OffersId offers);

/* The term once the action has happened, with these closed offers. */
TermId carry_out(Agreement *agreement, TermId term, OffersId offers);

/* Starts the right side of a >>, with the closed results of the left. */
TermId start_enabled(Agreement *agreement, TermId closure, OffersId results);

#endif
