/* A picture of a run: each automaton's location and each weight over time, and the interval that is to blame. */
#ifndef POWER_TIMELINE_H
#define POWER_TIMELINE_H

#include "timed/power/blame.h"

typedef struct {
    const Dynamics *dynamics;
    const Run *run;
    const Blame *blame; /* may be null */
    const char *title, *caption;
} Timeline;

void plot_run(const char *path, const Timeline *timeline);

#endif
