#include "pg/life/plot/marks.h"

#include "core/life/fitting/fit.h"
#include "core/support/host.h"

#define LINE_STEP 4
#define LINE_POINTS (FRAME_WIDTH / LINE_STEP + 1)
/* Nearer points would hide each other. */
#define LEAST_POINT_GAP 1.5
/* Each age at which the bounds are found costs a fit. Those of a large sample hug the line. */
#define BOUND_SPANS 14
#define BOUND_SPANS_IF_LARGE 4
#define LARGE_SAMPLE 20000

void draw_points(StringInfo svg, const Paper *paper, const PlotPoints *points, double oldest)
{
    if (points->count == 0)
        return;
    double last_x = -INFINITY;
    double last_y = -INFINITY;
    appendStringInfoString(svg, "<path class=\"failures\" " POINT_STYLE " d=\"");
    for (size_t i = 0; i < points->count; i++) {
        host_poll_sometimes(i);
        double x = paper_x(paper, points->items[i].age);
        double y = paper_y(paper, points->items[i].level);
        if (y < 0 || y > FRAME_HEIGHT || fabs(x - last_x) + fabs(y - last_y) < LEAST_POINT_GAP)
            continue;
        appendStringInfo(svg, "M%.1f %.1fh.01", x, y);
        last_x = x;
        last_y = y;
    }
    appendStringInfoString(svg, "\"/>\n");
    /* Ages that the survivors reached without a failure are evidence too. */
    if (points->last_level < INFINITY && paper_x(paper, oldest) > last_x + LINE_STEP)
        appendStringInfo(svg,
                         "<path class=\"no-more-failures\" stroke=\"#1c2530\" stroke-dasharray=\"2 "
                         "3\" d=\"M%.1f %.1fH%.1f\"/>\n",
                         paper_x(paper, points->items[points->count - 1].age),
                         paper_y(paper, points->last_level), paper_x(paper, oldest));
}

static void trace_model(const Paper *paper, const LifeModel *model, double ys[LINE_POINTS])
{
    for (int i = 0; i < LINE_POINTS; i++)
        ys[i] = paper_y(paper, model_cumulative_hazard(model, paper_age(paper, i * LINE_STEP)));
}

void draw_model(StringInfo svg, const Paper *paper, const LifeModel *model, const char *role,
                const char *style)
{
    double ys[LINE_POINTS];
    trace_model(paper, model, ys);
    appendStringInfo(svg, "<polyline class=\"%s\" %s points=\"", role, style);
    for (int i = 0; i < LINE_POINTS; i++)
        appendStringInfo(svg, "%d,%.1f ", i * LINE_STEP, ys[i]);
    appendStringInfoString(svg, "\"/>\n");
}

/* Marks points at even steps along the part of the line that is in the frame, or near it. */
static void choose_knots(const double *ys, int spans, bool *is_knot)
{
    double along[LINE_POINTS] = {0};
    int first = 0;
    int last = LINE_POINTS - 1;
    while (first < last && ys[first] > 3 * FRAME_HEIGHT)
        first++;
    while (last > first && ys[last] < -2 * FRAME_HEIGHT)
        last--;
    for (int i = first + 1; i <= last; i++)
        along[i] = along[i - 1] + hypot(LINE_STEP, ys[i] - ys[i - 1]);
    for (int i = first + 1; i < last; i++)
        is_knot[i] =
            floor(spans * along[i] / along[last]) > floor(spans * along[i - 1] / along[last]);
    is_knot[first] = is_knot[last] = true;
}

/*
 * The share failed cannot fall with age, so a later upper bound holds earlier too, and an earlier
 * lower bound later. That trims the flare of Fisher bounds near a location.
 */
static void draw_band(StringInfo svg, const double *upper, const double *lower, int first, int last)
{
    appendStringInfoString(svg, "<polygon class=\"bounds\" " BOUNDS_STYLE " points=\"");
    double y = INFINITY;
    for (int i = first; i <= last; i++) {
        y = fmin(y, lower[i]);
        appendStringInfo(svg, "%d,%.1f ", i * LINE_STEP, y);
    }
    y = -INFINITY;
    for (int i = last; i >= first; i--) {
        y = fmax(y, upper[i]);
        appendStringInfo(svg, "%d,%.1f ", i * LINE_STEP, y);
    }
    appendStringInfoString(svg, "\"/>\n");
}

bool draw_bounds(StringInfo svg, const Paper *paper, const LifeModel *fitted,
                 const LifeSample *sample, FitOptions options)
{
    double ys[LINE_POINTS];
    bool is_knot[LINE_POINTS] = {false};
    trace_model(paper, fitted, ys);
    choose_knots(ys, sample->count > LARGE_SAMPLE ? BOUND_SPANS_IF_LARGE : BOUND_SPANS, is_knot);

    /* The bounds' distances from the line change slowly, so they are what is interpolated. */
    double above[LINE_POINTS], below[LINE_POINTS];
    int first = -1;
    int last = -1;
    for (int i = 0; i < LINE_POINTS; i++) {
        if (!is_knot[i])
            continue;
        Estimate reliability =
            estimate_reliability(sample, options, paper_age(paper, i * LINE_STEP));
        if (isnan(reliability.lower) || isnan(reliability.upper))
            continue;
        above[i] = paper_y(paper, fabs(log(reliability.lower))) - ys[i];
        below[i] = paper_y(paper, fabs(log(reliability.upper))) - ys[i];
        for (int between = last + 1; last >= 0 && between < i; between++) {
            double share = (double)(between - last) / (i - last);
            above[between] = above[last] + share * (above[i] - above[last]);
            below[between] = below[last] + share * (below[i] - below[last]);
        }
        first = first < 0 ? i : first;
        last = i;
    }
    if (last == first)
        return false;
    for (int i = first; i <= last; i++) {
        above[i] += ys[i];
        below[i] += ys[i];
    }
    draw_band(svg, above, below, first, last);
    return true;
}

bool draw_survivors(StringInfo svg, const Paper *paper, const LifeSample *sample)
{
    double last_x = -INFINITY;
    for (size_t row = 0; row < sample->count; row++) {
        host_poll_sometimes(row);
        Observation seen = sample_get(sample, row);
        double x = paper_x(paper, seen.age);
        if (seen.failed || x < 0 || x < last_x + LEAST_POINT_GAP)
            continue;
        if (last_x < 0)
            appendStringInfoString(svg, "<path class=\"survivors\" " SURVIVOR_STYLE " d=\"");
        appendStringInfo(svg, "M%.1f %dv-8", x, FRAME_HEIGHT);
        last_x = x;
    }
    if (last_x >= 0)
        appendStringInfoString(svg, "\"/>\n");
    return last_x >= 0;
}
