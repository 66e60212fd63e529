#include "timed/parametric/plot.h"

#include "timed/common/chart.h"

#include <math.h>

enum { WIDTH = 620, LEFT = 70, SIDE = 480, TEXT_WIDTH = 76 };

#define INK "#1b6e3c"

static const char filled[] = "fill=\"#bfe5cb\" stroke=\"#bfe5cb\"";
static const char undecided[] = "fill=\"#fbe9b7\" stroke=\"#fbe9b7\"";
static const char solid[] = "stroke=\"" INK "\" stroke-width=\"2.5\"";
static const char dashed[] = "stroke=\"" INK "\" stroke-width=\"2\" stroke-dasharray=\"6 5\"";

typedef struct {
    Output *output;
    Axis axes[2];
    Polyhedron *frame;
} Picture;

typedef struct {
    double x, y, angle;
} Corner;

typedef VECTOR(Corner) Corners;

/* So that every corner, and every crossing of an axis, is in the picture. */
static void widen_for(Picture *picture, const Region *region)
{
    FOR_EACH_PIECE(piece, *region)
    {
        Polyhedron *closure = polyhedron_copy(*piece);
        polyhedron_close(closure);
        Valuations corners = polyhedron_corners(closure);
        FOR_EACH(const Valuation, corner, corners)
            for (size_t k = 0; k < 2; k++) {
                picture->axes[k].low = fmin(picture->axes[k].low, mpq_get_d(corner->items[k]));
                picture->axes[k].high = fmax(picture->axes[k].high, mpq_get_d(corner->items[k]));
            }
        valuations_free(&corners);
        polyhedron_free(closure);
    }
}

static void bound_frame(Polyhedron *frame, uint32_t dimension, double value, int sign)
{
    mpq_t exact;
    mpq_init(exact);
    mpq_set_d(exact, value);
    Inequality side = {valuation_new(3), false};
    mpz_mul_si(mpq_numref(side.numbers.items[dimension]), mpq_denref(exact), sign);
    mpz_mul_si(mpq_numref(side.numbers.items[2]), mpq_numref(exact), -sign);
    polyhedron_add_inequality(frame, &side);
    valuation_free(side.numbers);
    mpq_clear(exact);
}

static void choose_frame(Picture *picture, const Plot *plot)
{
    widen_for(picture, plot->sure);
    if (plot->possible)
        widen_for(picture, plot->possible);
    double longest = fmax(picture->axes[0].high - picture->axes[0].low, picture->axes[1].high - picture->axes[1].low);
    longest = longest > 0 ? longest : 5;
    picture->frame = polyhedron_new(2);
    for (uint32_t k = 0; k < 2; k++) {
        Axis *axis = &picture->axes[k];
        double length = axis->high > axis->low ? axis->high - axis->low : longest;
        double tick = tick_for(2 * length);
        axis->high = tick * ceil((axis->low + 1.8 * length) / tick);
        if (plot->parameters->model->format != FORMAT_TA)
            axis->low = tick * (floor(axis->low / tick) - 1);
        bound_frame(picture->frame, k, axis->low, 1);
        bound_frame(picture->frame, k, axis->high, -1);
    }
}

static int compare_corners(const void *left, const void *right)
{
    double difference = ((const Corner *)left)->angle - ((const Corner *)right)->angle;
    return (difference > 0) - (difference < 0);
}

/* Of the part in the frame, in pixels and in order round it. */
static Corners corners_of(const Picture *picture, const Polyhedron *piece)
{
    Polyhedron *shown = polyhedron_copy(piece);
    polyhedron_intersect(shown, picture->frame);
    polyhedron_close(shown);
    Valuations exact = polyhedron_corners(shown);
    Corners corners = {0};
    Corner centre = {0};
    FOR_EACH(const Valuation, corner, exact) {
        PUSH(corners, (Corner){pixel_of(&picture->axes[0], mpq_get_d(corner->items[0])),
                               pixel_of(&picture->axes[1], mpq_get_d(corner->items[1])), 0});
        centre.x += LAST(corners).x / (double)exact.count;
        centre.y += LAST(corners).y / (double)exact.count;
    }
    FOR_EACH(Corner, corner, corners)
        corner->angle = atan2(corner->y - centre.y, corner->x - centre.x);
    SORT(corners, compare_corners);
    valuations_free(&exact);
    polyhedron_free(shown);
    return corners;
}

static void fill(const Picture *picture, const Region *region, const char *style)
{
    FOR_EACH_PIECE(piece, *region)
    {
        Corners corners = corners_of(picture, *piece);
        output_add(picture->output, "<polygon points=\"");
        FOR_EACH(const Corner, corner, corners)
            output_format(picture->output, "%.1f,%.1f ", corner->x, corner->y);
        output_format(picture->output, "\" %s/>\n", style);
        release(corners.items);
    }
}

/* The part of the boundary that belongs to `own`, and that `other` comes up to. */
static void outline(const Picture *picture, const Region *own, const Region *other, bool included)
{
    Region boundary = region_copy(other);
    FOR_EACH_PIECE(piece, boundary)
    polyhedron_close(*piece);
    region_intersect(&boundary, own);
    FOR_EACH_PIECE(piece, boundary)
    {
        Corners ends = corners_of(picture, *piece);
        if (ends.count == 2)
            chart_line(picture->output, ends.items[0].x, ends.items[0].y, ends.items[1].x, ends.items[1].y,
                       included ? solid : dashed);
        else if (ends.count == 1)
            chart_dot(picture->output, ends.items[0].x, ends.items[0].y,
                      included ? "fill=\"" INK "\"" : "fill=\"#fff\" stroke=\"" INK "\" stroke-width=\"1.5\"");
        release(ends.items);
    }
    region_free(&boundary);
}

static void draw_legend(Output *output, double y, bool has_undecided)
{
    chart_box(output, LEFT, y - 10, 22, 12, filled);
    chart_text(output, LEFT + 28, y, "", "holds");
    chart_line(output, LEFT + 85, y - 4, LEFT + 113, y - 4, solid);
    chart_text(output, LEFT + 119, y, "", "edge included");
    chart_line(output, LEFT + 225, y - 4, LEFT + 253, y - 4, dashed);
    chart_text(output, LEFT + 259, y, "", "edge excluded");
    if (has_undecided) {
        chart_box(output, LEFT + 370, y - 10, 22, 12, undecided);
        chart_text(output, LEFT + 398, y, "", "unknown");
    }
}

void plot_values(const char *path, const Plot *plot)
{
    double title = CHART_LINE_HEIGHT * (double)chart_paragraph(NULL, 0, 0, TEXT_WIDTH, "", plot->formula);
    double top = 54 + title + CHART_LINE_HEIGHT * (double)chart_paragraph(NULL, 0, 0, TEXT_WIDTH, "", plot->caption);
    Picture picture = {
        chart_open(path, WIDTH, top + SIDE + 84), {{0, 0, LEFT, LEFT + SIDE}, {0, 0, top + SIDE, top}}, NULL};
    chart_paragraph(picture.output, 20, 26, TEXT_WIDTH, "font-weight=\"bold\"", plot->formula);
    chart_paragraph(picture.output, 20, 26 + title, TEXT_WIDTH, "", plot->caption);
    choose_frame(&picture, plot);
    if (plot->possible)
        fill(&picture, plot->possible, undecided);
    fill(&picture, plot->sure, filled);
    chart_x_axis(picture.output, &picture.axes[0], &picture.axes[1], parameter_name(plot->parameters, 0));
    chart_y_axis(picture.output, &picture.axes[0], &picture.axes[1], parameter_name(plot->parameters, 1));
    Region others = region_of(polyhedron_new(2));
    region_subtract(&others, plot->sure);
    outline(&picture, plot->sure, &others, true);
    outline(&picture, &others, plot->sure, false);
    draw_legend(picture.output, top + SIDE + 68, plot->possible);
    region_free(&others);
    polyhedron_free(picture.frame);
    chart_close(picture.output);
}
