/* The inference rules of ISO 8807: the moves of an operator, given those of its operands. */
#ifndef LOTOS_INFERENCE_H
#define LOTOS_INFERENCE_H

#include "lotos-frontend/behaviour/agreement.h"
#include "lotos-frontend/behaviour/cast.h"

/* An internal move is sure to be possible, so its offers are closed and its target is not pending. */
typedef struct {
    Gate gate;
    OffersId offers;
    TermId target;
    CastId cast;
} Move;

typedef struct {
    const Move *items;
    size_t count;
} Moves;

/* Each rule adds to `moves`. */
typedef struct {
    Agreement *agreement;
    Terms *terms;
    Tuples *casts; /* null unless somebody wants to know who takes part */
    VECTOR(Move) moves;
    Numbers closed;
} Inference;

/* `gate` is the action's, under `renaming`. */
void infer_action(Inference *inference, CodeId action, Gate gate, Frame frame, Renaming renaming);

/* For a renaming or an operator. Where it has no right operand that runs, `right` is not looked at. */
void infer_composite(Inference *inference, Term term, Moves left, Moves right);

#endif
