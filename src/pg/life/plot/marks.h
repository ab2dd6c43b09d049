/* What is drawn on the paper. Each has a bounded size, however large the sample. */
#ifndef RELIAMAINT_PG_LIFE_PLOT_MARKS_H
#define RELIAMAINT_PG_LIFE_PLOT_MARKS_H

#include "pg/life/plot/paper.h"

#include "core/life/fitting/options.h"

/* Attributes of a path, which the key shares. */
#define POINT_STYLE "stroke=\"#1c2530\" stroke-width=\"5\" stroke-linecap=\"round\""
#define FIT_STYLE "fill=\"none\" stroke=\"#1f66b3\" stroke-width=\"2\""
#define BOUNDS_STYLE "fill=\"#1f66b3\" fill-opacity=\"0.16\""
#define OTHER_STYLE "fill=\"none\" stroke=\"#c2571a\" stroke-width=\"2\" stroke-dasharray=\"7 4\""
#define SURVIVOR_STYLE "stroke=\"#2e8b57\""

void draw_points(StringInfo svg, const Paper *paper, const PlotPoints *points, double oldest);
void draw_model(StringInfo svg, const Paper *paper, const LifeModel *model, const char *role,
                const char *style);

/* These two say whether there was anything to draw. */
bool draw_bounds(StringInfo svg, const Paper *paper, const LifeModel *fitted,
                 const LifeSample *sample, FitOptions options);
bool draw_survivors(StringInfo svg, const Paper *paper, const LifeSample *sample);

#endif
