/* A small inline SVG chart whose axes start at 0. Values beyond them are cut off. */
#ifndef RELIAMAINT_PG_REPORT_CHART_H
#define RELIAMAINT_PG_REPORT_CHART_H

#include "pg/report/html.h"

typedef struct Chart {
    StringInfo page;
    double x_end;
    double y_end;
} Chart;

/* The labels are the report's own, and are not escaped. */
Chart begin_chart(StringInfo page, const char *heading, const char *x_label, double x_end,
                  double y_most);
void end_chart(const Chart *chart);

void chart_line(const Chart *chart, const double *x, const double *y, int count);
void chart_band(const Chart *chart, const double *x, const double *lower, const double *upper,
                int count);
void chart_point(const Chart *chart, double x, double y, double lower, double upper);
void chart_marker(const Chart *chart, double x, const char *label);

#endif
