/* From a formula to its result: the condition, an example, a run and a picture. */
#ifndef PARAMETRIC_ANSWER_H
#define PARAMETRIC_ANSWER_H

#include "timed/parametric/synthesis.h"
#include "timed/parametric/wording.h"

typedef struct {
    Model *model;
    Parameters parameters;
    uint64_t limit;
    const char *plot; /* or null */
    Toil toil;
    Teller teller;
} Inquiry;

/* Of an Inquiry: fills in its teller's result. */
void answer_inquiry(void *context);

#endif
