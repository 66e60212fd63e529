/* A picture of the values of two parameters. */
#ifndef PARAMETRIC_PLOT_H
#define PARAMETRIC_PLOT_H

#include "timed/parametric/wording.h"

typedef struct {
    const Parameters *parameters;
    const char *formula, *caption;
    const Region *sure;     /* where the formula holds */
    const Region *possible; /* where it may; null if that is the same */
} Plot;

void plot_values(const char *path, const Plot *plot);

#endif
