/* How formulas of fWLTL are read. */
#ifndef POWER_FWLTL_H
#define POWER_FWLTL_H

#include "timed/automata/atoms.h"

Logic fwltl_logic(Model *model);

/* The time, a clock or a weight. */
static inline RealId frozen_source(const Formula *freeze)
{
    return *(const RealId *)freeze->detail;
}

#endif
