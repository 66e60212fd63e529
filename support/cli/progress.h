/* A sign of life: count, rate and memory on one line of a terminal, once a job has run for a second. */
#ifndef SUPPORT_PROGRESS_H
#define SUPPORT_PROGRESS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    bool wanted;
    double started, due;
    int shown; /* the width of the line now showing */
} Progress;

/* Seconds since some fixed moment, to within a few milliseconds. Cheap. */
double seconds_now(void);

Progress progress_start(bool quiet);
void progress_show(Progress *progress, uint64_t states, uint64_t transitions);
void progress_clear(Progress *progress);

#endif
