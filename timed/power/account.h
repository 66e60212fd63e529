/* From a formula, or a weight to bound, to its result. */
#ifndef POWER_ACCOUNT_H
#define POWER_ACCOUNT_H

#include "timed/power/extreme.h"
#include "timed/power/timeline.h"

typedef struct {
    Horizon *horizon;
    const Aim *aim; /* null for a formula */
    Teller teller;

    Evidence evidence;
    Blame blame;
    const char *caption; /* of a picture of the run */
} Account;

/* Of an Account: fills in the rest of it, and its teller's result. */
void settle_account(void *context);

#endif
