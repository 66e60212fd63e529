#include "timed/common/chart.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static const char grid[] = "stroke=\"#000\" stroke-opacity=\"0.1\"";
static const char rule[] = "stroke=\"#444\"";

double tick_for(double length)
{
    double tick = pow(10, floor(log10(length / 10)));
    return tick * (length <= 10 * tick ? 1 : length <= 20 * tick ? 2 : length <= 50 * tick ? 5 : 10);
}

void chart_check_name(const char *path)
{
    if (path && strcmp(path, "-") != 0 && !has_suffix(path, ".svg"))
        fail(STATUS_ERROR, "--plot writes SVG, so the name %s should end in .svg", path);
}

Output *chart_open(const char *path, double width, double height)
{
    Output *output = output_open(path);
    output_format(output,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" viewBox=\"0 0 %.0f %.0f\" "
                  "font-family=\"DejaVu Sans, Helvetica, sans-serif\" font-size=\"12\">\n",
                  width, height, width, height);
    chart_box(output, 0, 0, width, height, "fill=\"#fff\"");
    return output;
}

void chart_close(Output *output)
{
    output_add(output, "</svg>\n");
    output_close(output);
}

static void write_text(Output *output, double x, double y, const char *style, const char *text, size_t length)
{
    output_format(output, "<text x=\"%.1f\" y=\"%.1f\" %s>", x, y, style);
    for (const char *at = text; at < text + length; at++)
        if (strchr("<>&", *at))
            output_add(output, *at == '<' ? "&lt;" : *at == '>' ? "&gt;" : "&amp;");
        else
            output_append(output, (unsigned char)*at < ' ' ? " " : at, 1);
    output_add(output, "</text>\n");
}

void chart_text(Output *output, double x, double y, const char *style, const char *text)
{
    write_text(output, x, y, style, text, strlen(text));
}

void chart_line(Output *output, double x1, double y1, double x2, double y2, const char *style)
{
    output_format(output, "<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\" %s/>\n", x1, y1, x2, y2, style);
}

void chart_box(Output *output, double x, double y, double width, double height, const char *style)
{
    output_format(output, "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" %s/>\n", x, y, width, height,
                  style);
}

void chart_dot(Output *output, double x, double y, const char *style)
{
    output_format(output, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\" %s/>\n", x, y, style);
}

size_t chart_paragraph(Output *output, double x, double y, size_t width, const char *style, const char *text)
{
    size_t lines = 0;
    for (; *text; lines++) {
        size_t length = strcspn(text, " ");
        while (text[length] && length + 1 + strcspn(text + length + 1, " ") <= width)
            length += 1 + strcspn(text + length + 1, " ");
        if (output)
            write_text(output, x, y + (double)lines * CHART_LINE_HEIGHT, style, text, length);
        text += length + (text[length] == ' ');
    }
    return lines;
}

static void mark(Output *output, const Axis *x, const Axis *y, bool upright)
{
    const Axis *axis = upright ? y : x;
    double tick = tick_for(axis->high - axis->low);
    double first = ceil(axis->low / tick - 1e-9);
    for (int k = 0; k <= 11 && (first + k) * tick <= axis->high + tick * 1e-9; k++) {
        char number[32];
        snprintf(number, sizeof number, "%.9g", (first + k) * tick + 0.0);
        double at = pixel_of(axis, (first + k) * tick);
        if (upright) {
            chart_line(output, x->from, at, x->to, at, grid);
            chart_text(output, x->from - 8, at + 4, "text-anchor=\"end\"", number);
        } else {
            chart_line(output, at, y->from, at, y->to, grid);
            chart_text(output, at, y->from + 18, "text-anchor=\"middle\"", number);
        }
    }
}

void chart_x_axis(Output *output, const Axis *x, const Axis *y, const char *name)
{
    mark(output, x, y, false);
    chart_line(output, x->from, y->from, x->to, y->from, rule);
    chart_text(output, (x->from + x->to) / 2, y->from + 38, "text-anchor=\"middle\" font-weight=\"bold\"", name);
}

void chart_y_axis(Output *output, const Axis *x, const Axis *y, const char *name)
{
    mark(output, x, y, true);
    chart_line(output, x->from, y->from, x->from, y->to, rule);
    chart_text(output, x->from, y->to - 10, "text-anchor=\"middle\" font-weight=\"bold\"", name);
}
