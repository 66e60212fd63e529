#include "support/cli/progress.h"

#include "support/base/memory.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static const double first_delay = 1.0;
static const double interval = 0.25;

double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

Progress progress_start(bool quiet)
{
    double now = seconds_now();
    return (Progress){.wanted = !quiet && isatty(STDERR_FILENO), .started = now, .due = now + first_delay};
}

void progress_show(Progress *progress, uint64_t states, uint64_t transitions)
{
    double now = progress->wanted ? seconds_now() : 0;
    if (now < progress->due)
        return;
    progress->due = now + interval;
    char line[160];
    int width = snprintf(line, sizeof line, "%s: %" PRIu64 " states, %" PRIu64 " transitions, %.0f states/s, %zu MB",
                         program_invocation_short_name, states, transitions, (double)states / (now - progress->started),
                         memory_in_use() >> 20);
    /* The other commands of a pipeline share the line, so all of them cover the same width. */
    progress->shown = width > 79 ? width : 79;
    fprintf(stderr, "%-*s\r", progress->shown, line);
    fflush(stderr);
}

void progress_clear(Progress *progress)
{
    if (progress->shown > 0) {
        fprintf(stderr, "%*s\r", progress->shown, "");
        fflush(stderr);
    }
    progress->shown = 0;
}
