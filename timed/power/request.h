/* What the options of powercheck ask, and the checks that come before any search. */
#ifndef POWER_REQUEST_H
#define POWER_REQUEST_H

#include "timed/power/extreme.h"

Fraction read_time_bound(Model *model, const char *text);

typedef VECTOR(Aim) Aims;

/* Of --max and --min. Each gets a property with no formula. */
Aims read_aims(Model *model, const Arguments *given, Properties *properties);

/* Refuses a model that reads a parameter with no value, or has no initial state. */
void check_runnable(Model *model, const Properties *properties);

#endif
