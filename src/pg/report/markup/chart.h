/* A small inline SVG chart whose y axis starts at 0. Values beyond the axes are cut off. */
#ifndef RELIAMAINT_PG_REPORT_MARKUP_CHART_H
#define RELIAMAINT_PG_REPORT_MARKUP_CHART_H

#include "pg/report/markup/html.h"

typedef struct Chart {
    StringInfo page;
    double x_start;
    double x_end;
    double y_end;
} Chart;

/* These are the report's own HTML, and are not escaped. */
typedef struct ChartLabels {
    const char *heading;
    const char *x_axis;
    const char *legend; /* or NULL */
} ChartLabels;

/* The x axis starts at 0, or at 1 to count years. */
Chart begin_chart(const Page *page, ChartLabels labels, double x_start, double x_end,
                  double y_most);
void end_chart(const Chart *chart);

/* The style is "line" or "idle". */
void chart_line(const Chart *chart, const char *style, const double *x, const double *y, int count);
void chart_band(const Chart *chart, const double *x, const double *lower, const double *upper,
                int count);
void chart_point(const Chart *chart, double x, double y, double lower, double upper);
void chart_marker(const Chart *chart, double x, const char *label);

#endif
