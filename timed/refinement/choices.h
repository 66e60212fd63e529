/* Whether a composition can come to a state in which it has two moves on one event, or none. */
#ifndef REFINEMENT_CHOICES_H
#define REFINEMENT_CHOICES_H

#include "timed/exploration/reach.h"

/* Among the moves with these uses. The walker then stands there, and `pair` gets the two. */
bool reaches_choice(const Composition *composition, unsigned uses, Walker *walker, const Move **pair);

/* Among its inputs. */
bool reaches_refusal(const Composition *composition, Walker *walker, EventId *event);

#endif
