#include "pg/report/markup/chart.h"

#include "core/numeric/scalar.h"
#include "pg/support/short_number.h"

enum {
    WIDTH = 480,
    HEIGHT = 210,
    LEFT = 60,
    RIGHT = WIDTH - 14,
    TOP = 10,
    BOTTOM = HEIGHT - 40
};

static double across(const Chart *chart, double x)
{
    return LEFT +
           (RIGHT - LEFT) * clamp((x - chart->x_start) / (chart->x_end - chart->x_start), 0, 1);
}

static double down(const Chart *chart, double y)
{
    return BOTTOM - (BOTTOM - TOP) * (isnan(y) ? 0 : clamp(y / chart->y_end, 0, 1));
}

/* 1, 2 or 5 times a power of ten, giving at most that many steps. */
static double tick_step(double range, int most_steps)
{
    double least = range / most_steps;
    double power = pow(10, floor(log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

static double drawable(double range)
{
    return range > 0 ? clamp(range, 1e-100, 1e100) : 1;
}

static char *tick_label(double value, double axis_end)
{
    if (value == 0 || (axis_end > 1e-3 && axis_end < 1e5))
        return figure(value);
    if (axis_end <= 1e-3 || axis_end >= 1e15)
        return short_number(value);
    int thousands = (int)(log10(axis_end) / 3);
    return psprintf("%s%c", figure(value / pow(1000, thousands)), " kMBT"[Min(thousands, 4)]);
}

static void write_x_tick(const Chart *chart, double x)
{
    appendStringInfo(chart->page, "<text x=\"%.1f\" y=\"%d\">%s</text>", across(chart, x),
                     BOTTOM + 16, tick_label(x, chart->x_end));
}

Chart begin_chart(const Page *page, ChartLabels labels, double x_start, double x_end, double y_most)
{
    double y_step = tick_step(drawable(y_most), 6);
    int y_steps = (int)ceil(drawable(y_most) / y_step);
    Chart chart = {page->html, x_start, x_end > x_start ? drawable(x_end) : x_start + 1,
                   y_steps * y_step};
    double x_step = fmax(tick_step(chart.x_end - x_start, 10), x_start);

    put_html(page,
             "<figure><figcaption>%s%s</figcaption><svg viewBox=\"0 0 %d %d\" role=\"img\" "
             "aria-label=\"%s\"><g text-anchor=\"end\">",
             labels.heading, labels.legend ? labels.legend : "", WIDTH, HEIGHT, labels.heading);
    for (int i = 0; i <= y_steps; i++) {
        double y = down(&chart, i * y_step);
        put_html(page,
                 "<path class=\"grid\" d=\"M%d %.1fH%d\"/><text x=\"%d\" y=\"%.1f\">%s</text>",
                 LEFT, y, RIGHT, LEFT - 6, y + 4, tick_label(i * y_step, chart.y_end));
    }
    put_html(page, "</g><g text-anchor=\"middle\">");
    for (int i = x_start > 0; i * x_step <= chart.x_end; i++)
        write_x_tick(&chart, i * x_step);
    put_html(page, "<text x=\"%d\" y=\"%d\">%s</text></g>\n", (LEFT + RIGHT) / 2, HEIGHT - 6,
             labels.x_axis);
    return chart;
}

void end_chart(const Chart *chart)
{
    appendStringInfoString(chart->page, "</svg></figure>\n");
}

static void append_point(const Chart *chart, char command, double x, double y)
{
    appendStringInfo(chart->page, "%c%.1f %.1f", command, across(chart, x), down(chart, y));
}

void chart_line(const Chart *chart, const char *style, const double *x, const double *y, int count)
{
    appendStringInfo(chart->page, "<path class=\"%s\" d=\"", style);
    for (int i = 0; i < count; i++) {
        bool inside = y[i] <= chart->y_end;
        bool was_inside = i > 0 && y[i - 1] <= chart->y_end;
        /* The line stops where it crosses the top, instead of running along it. */
        if (i > 0 && inside != was_inside) {
            double share = (chart->y_end - y[i - 1]) / (y[i] - y[i - 1]);
            double crossing = x[i - 1] + (isnan(share) ? inside : share) * (x[i] - x[i - 1]);
            append_point(chart, inside ? 'M' : 'L', crossing, chart->y_end);
        }
        if (inside)
            append_point(chart, i == 0 ? 'M' : 'L', x[i], y[i]);
    }
    appendStringInfoString(chart->page, "\"/>\n");
}

void chart_band(const Chart *chart, const double *x, const double *lower, const double *upper,
                int count)
{
    appendStringInfoString(chart->page, "<path class=\"band\" d=\"");
    for (int i = 0; i < count; i++)
        append_point(chart, i == 0 ? 'M' : 'L', x[i], upper[i]);
    for (int i = count - 1; i >= 0; i--)
        append_point(chart, 'L', x[i], lower[i]);
    appendStringInfoString(chart->page, "Z\"/>\n");
}

void chart_point(const Chart *chart, double x, double y, double lower, double upper)
{
    appendStringInfo(chart->page, "<path class=\"whisker\" d=\"M%.1f %.1fV%.1f\"/>",
                     across(chart, x), down(chart, lower), down(chart, upper));
    if (y <= chart->y_end)
        appendStringInfo(chart->page, "<circle class=\"point\" cx=\"%.1f\" cy=\"%.1f\" r=\"3\"/>",
                         across(chart, x), down(chart, y));
}

void chart_marker(const Chart *chart, double x, const char *label)
{
    bool on_the_right = x > chart->x_end * 0.6;
    appendStringInfo(chart->page,
                     "<path class=\"marker\" d=\"M%.1f %dV%d\"/>"
                     "<text class=\"note\" x=\"%.1f\" y=\"%d\" text-anchor=\"%s\">%s</text>",
                     across(chart, x), TOP, BOTTOM, across(chart, x) + (on_the_right ? -6 : 6),
                     BOTTOM - 7, on_the_right ? "end" : "start", label);
}
