#include "timed/power/timeline.h"

#include "timed/common/chart.h"
#include "timed/common/rational.h"

#include <math.h>

enum { WIDTH = 900, LEFT = 130, RIGHT = 860, ROW = 20, GAP = 36, CURVE = 190, TEXT_WIDTH = 112 };

/* A run that is so many times as long as the interval is shown only around it. */
enum { LONGEST_CONTEXT = 12 };

#define ALARM "#c0392b"

static const char shade[] = "fill=\"" ALARM "\" fill-opacity=\"0.12\" stroke=\"" ALARM "\" stroke-opacity=\"0.4\"";

typedef struct {
    const Timeline *timeline;
    Output *output;
    Axis time;
    double y; /* where the next panel starts */
} Sheet;

static double value_at(const Sheet *sheet, size_t point, RealId real)
{
    return mpq_get_d(values_at(sheet->timeline->run, point).items[real]);
}

static double time_at(const Sheet *sheet, size_t point)
{
    return value_at(sheet, point, sheet->timeline->dynamics->time);
}

static double clamped(const Sheet *sheet, double time)
{
    return fmin(fmax(time, sheet->time.low), sheet->time.high);
}

static double x_at(const Sheet *sheet, size_t point)
{
    return pixel_of(&sheet->time, clamped(sheet, time_at(sheet, point)));
}

/* Whether some of the stay that starts at the point is in the picture. */
static bool is_shown(const Sheet *sheet, size_t point)
{
    return time_at(sheet, point + 1) >= sheet->time.low && time_at(sheet, point) <= sheet->time.high;
}

static Axis time_axis(const Sheet *sheet)
{
    const Blame *blame = sheet->timeline->blame;
    double end = time_at(sheet, sheet->timeline->run->points.count);
    Axis axis = {0, end > 0 ? end : 1, LEFT, RIGHT};
    double length = blame ? time_at(sheet, blame->last) - time_at(sheet, blame->first) : 0;
    if (blame && length > 0 && end > LONGEST_CONTEXT * length) {
        axis.low = fmax(0, time_at(sheet, blame->first) - 3 * length);
        axis.high = fmin(end, time_at(sheet, blame->last) + 3 * length);
    }
    return axis;
}

static uint32_t location_at(const Sheet *sheet, size_t point, size_t automaton)
{
    return sheet->timeline->dynamics->sites.items[sheet->timeline->run->points.items[point].site]->locations[automaton];
}

static Numbers visited_locations(const Sheet *sheet, size_t automaton)
{
    Numbers visited = {0};
    for (size_t point = 0; point < sheet->timeline->run->points.count; point++)
        if (is_shown(sheet, point))
            PUSH(visited, location_at(sheet, point, automaton));
    numbers_make_set(&visited);
    return visited;
}

static void draw_locations(Sheet *sheet, size_t number)
{
    const Automaton *automaton = &sheet->timeline->dynamics->model->automata.items[number];
    Numbers rows = visited_locations(sheet, number);
    chart_text(sheet->output, 20, sheet->y - 8, "font-weight=\"bold\"", automaton->name);
    for (size_t k = 0; k < rows.count; k++) {
        double y = sheet->y + ROW * ((double)k + 0.5);
        chart_text(sheet->output, LEFT - 8, y + 4, "text-anchor=\"end\"",
                   automaton->locations.items[rows.items[k]].name);
        chart_line(sheet->output, LEFT, y, RIGHT, y, "stroke=\"#000\" stroke-opacity=\"0.1\"");
    }
    double before = 0;
    for (size_t point = 0; point < sheet->timeline->run->points.count; point++) {
        if (!is_shown(sheet, point))
            continue;
        double y = sheet->y + ROW * (numbers_find(rows.items, rows.count, location_at(sheet, point, number)) + 0.5);
        double x = x_at(sheet, point);
        if (before > 0)
            chart_line(sheet->output, x, before, x, y, "stroke=\"#2c5f9e\"");
        chart_box(sheet->output, x - 1, y - 4, x_at(sheet, point + 1) - x + 2, 8, "fill=\"#2c5f9e\"");
        before = y;
    }
    sheet->y += ROW * (double)rows.count + GAP;
    release(rows.items);
}

/* On the stay that starts at the point. */
static double weight_when(const Sheet *sheet, size_t point, RealId weight, double time)
{
    double length = time_at(sheet, point + 1) - time_at(sheet, point);
    double first = value_at(sheet, point, weight);
    return length > 0 ? first + (value_at(sheet, point + 1, weight) - first) * (time - time_at(sheet, point)) / length
                      : first;
}

static void draw_spending(const Sheet *sheet, const Axis *axis, RealId weight)
{
    const Blame *blame = sheet->timeline->blame;
    const Run *run = sheet->timeline->run;
    double ys[] = {pixel_of(axis, value_at(sheet, blame->first, weight)),
                   pixel_of(axis, value_at(sheet, blame->last, weight))};
    chart_dot(sheet->output, x_at(sheet, blame->first), ys[0], "fill=\"" ALARM "\"");
    chart_dot(sheet->output, x_at(sheet, blame->last), ys[1], "fill=\"" ALARM "\"");
    mpq_t amount;
    mpq_init(amount);
    mpq_sub(amount, values_at(run, blame->last).items[weight], values_at(run, blame->first).items[weight]);
    Text text = {0};
    text_add(&text, blame->first < blame->last ? "+" : "");
    print_rational(&text, blame->first < blame->last ? amount : values_at(run, blame->last).items[weight]);
    chart_text(sheet->output, x_at(sheet, blame->last) - 6, ys[1] - 8,
               "text-anchor=\"end\" font-weight=\"bold\" fill=\"" ALARM "\"", text_string(&text));
    release(text.items);
    mpq_clear(amount);
}

static void draw_weight(Sheet *sheet, RealId weight)
{
    size_t points = sheet->timeline->run->points.count;
    Axis axis = {INFINITY, 0, sheet->y + CURVE, sheet->y};
    for (size_t point = 0; point < points; point++)
        if (is_shown(sheet, point)) {
            axis.low = fmin(axis.low, weight_when(sheet, point, weight, clamped(sheet, time_at(sheet, point))));
            axis.high = weight_when(sheet, point, weight, clamped(sheet, time_at(sheet, point + 1)));
        }
    double tick = tick_for(axis.high > axis.low ? 1.5 * (axis.high - axis.low) : 5);
    axis.low = tick * floor(axis.low / tick);
    axis.high = tick * (floor(axis.high / tick) + 1);
    chart_y_axis(sheet->output, &sheet->time, &axis, sheet->timeline->dynamics->model->reals.items[weight].name);
    output_add(sheet->output, "<polyline fill=\"none\" stroke=\"#222\" stroke-width=\"2\" points=\"");
    for (size_t point = 0; point < points; point++)
        for (size_t end = point; is_shown(sheet, point) && end <= point + 1; end++)
            output_format(sheet->output, "%.1f,%.1f ", x_at(sheet, end),
                          pixel_of(&axis, weight_when(sheet, point, weight, clamped(sheet, time_at(sheet, end)))));
    output_add(sheet->output, "\"/>\n");
    if (sheet->timeline->blame)
        draw_spending(sheet, &axis, weight);
    sheet->y += CURVE + GAP;
}

static double height_of_panels(const Sheet *sheet)
{
    const Model *model = sheet->timeline->dynamics->model;
    double height = -GAP;
    for (size_t k = 0; k < model->automata.count; k++) {
        Numbers rows = visited_locations(sheet, k);
        height += ROW * (double)rows.count + GAP;
        release(rows.items);
    }
    FOR_EACH(const Real, real, model->reals)
        height += real->kind == REAL_WEIGHT ? CURVE + GAP : 0;
    return height;
}

void plot_run(const char *path, const Timeline *timeline)
{
    const Model *model = timeline->dynamics->model;
    Sheet sheet = {.timeline = timeline};
    sheet.time = time_axis(&sheet);
    double title = CHART_LINE_HEIGHT * (double)chart_paragraph(NULL, 0, 0, TEXT_WIDTH, "", timeline->title);
    sheet.y = 56 + title + CHART_LINE_HEIGHT * (double)chart_paragraph(NULL, 0, 0, TEXT_WIDTH, "", timeline->caption);
    Axis panels = {0, 1, sheet.y + height_of_panels(&sheet), sheet.y};
    sheet.output = chart_open(path, WIDTH, panels.from + 54);
    chart_paragraph(sheet.output, 20, 26, TEXT_WIDTH, "font-weight=\"bold\"", timeline->title);
    chart_paragraph(sheet.output, 20, 26 + title, TEXT_WIDTH, timeline->blame ? "fill=\"" ALARM "\"" : "",
                    timeline->caption);
    if (timeline->blame) {
        double from = x_at(&sheet, timeline->blame->first);
        chart_box(sheet.output, from - 1, panels.to, x_at(&sheet, timeline->blame->last) - from + 2,
                  panels.from - panels.to, shade);
    }
    chart_x_axis(sheet.output, &sheet.time, &panels, "time");
    for (size_t k = 0; k < model->automata.count; k++)
        draw_locations(&sheet, k);
    for (RealId real = 0; real < model->reals.count; real++)
        if (model->reals.items[real].kind == REAL_WEIGHT)
            draw_weight(&sheet, real);
    chart_close(sheet.output);
}
