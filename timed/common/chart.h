/* Pictures with axes, in SVG. Only here are exact values rounded, to pixels. */
#ifndef COMMON_CHART_H
#define COMMON_CHART_H

#include "support/io/output.h"

/* A range of values, and where it lies in the picture. */
typedef struct {
    double low, high;
    double from, to;
} Axis;

static inline double pixel_of(const Axis *axis, double value)
{
    return axis->from + (value - axis->low) / (axis->high - axis->low) * (axis->to - axis->from);
}

/* The distance between the marks of an axis of this length: 1, 2 or 5 times a power of ten. */
double tick_for(double length);

/* An error unless the name ends in .svg, or is "-". */
void chart_check_name(const char *path);

Output *chart_open(const char *path, double width, double height);
void chart_close(Output *output);

/* The style is a list of attributes. */
void chart_text(Output *output, double x, double y, const char *style, const char *text);
void chart_line(Output *output, double x1, double y1, double x2, double y2, const char *style);
void chart_box(Output *output, double x, double y, double width, double height, const char *style);
void chart_dot(Output *output, double x, double y, const char *style);

/* Breaks the text into lines of at most `width` characters, and gives their number. With no output it only counts. */
size_t chart_paragraph(Output *output, double x, double y, size_t width, const char *style, const char *text);

enum { CHART_LINE_HEIGHT = 18 };

/* With marks, numbers and a grid across the other axis. */
void chart_x_axis(Output *output, const Axis *x, const Axis *y, const char *name);
void chart_y_axis(Output *output, const Axis *x, const Axis *y, const char *name);

#endif
