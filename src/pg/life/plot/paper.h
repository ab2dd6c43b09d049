/* Probability paper: the scales that straighten a family's distribution, and their grid. */
#ifndef RELIAMAINT_PG_LIFE_PLOT_PAPER_H
#define RELIAMAINT_PG_LIFE_PLOT_PAPER_H

#include "pg/support/glue.h"

#include "lib/stringinfo.h"

#include "core/life/curves/plot_points.h"

/* In pixels, with the origin at the frame's top left. */
#define FRAME_WIDTH 640
#define FRAME_HEIGHT 400

typedef struct Paper {
    const char *name;
    bool has_log_ages;
    double (*height_of)(double level); /* of a cumulative hazard */
    double left, right, bottom, top;   /* on those scales */
} Paper;

/* It takes in the points, the ages up to the oldest, and what of the model lies near. That may be
 * NULL. */
Paper choose_paper(FamilyId family, const PlotPoints *points, double youngest, double oldest,
                   const LifeModel *model);

/* Far outside the frame these stop, so they are always finite. */
double paper_x(const Paper *paper, double age);
double paper_y(const Paper *paper, double level);
double paper_age(const Paper *paper, double x);

void draw_grid(StringInfo svg, const Paper *paper);

#endif
