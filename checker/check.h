/* Checks properties on a model as it is read, and reads no more than the verdicts need. */
#ifndef CHECKER_CHECK_H
#define CHECKER_CHECK_H

#include "checker/judge.h"

typedef struct {
    Mode mode;
    VECTOR(const Pattern *) fair_events;
    bool fair_choice;
    bool wants_witness;
    bool quiet;
} CheckOptions;

/* Bad input ends the job. At a limit, the verdicts not yet known are unknown. */
Findings check(const Properties *properties, const char *path, const CheckOptions *options);

#endif
