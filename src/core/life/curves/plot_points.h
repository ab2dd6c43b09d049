/* Where a sample's failures go on probability paper. Units dead on arrival are left out, as in a
 * fit. */
#ifndef RELIAMAINT_CORE_LIFE_CURVES_PLOT_POINTS_H
#define RELIAMAINT_CORE_LIFE_CURVES_PLOT_POINTS_H

#include "core/life/model/life_model.h"
#include "core/life/sample/sample.h"

typedef struct PlotPoint {
    double age;
    double level; /* the cumulative hazard: finite and above 0 */
} PlotPoint;

typedef enum PointMethod {
    POINTS_MEDIAN_RANKS,
    POINTS_KAPLAN_MEIER, /* halfway up each step */
    POINTS_TURNBULL      /* and at the top of those that span an interval */
} PointMethod;

typedef struct PlotPoints {
    PointMethod method;
    size_t count;
    PlotPoint *items; /* rising in both age and level */
    double from_age;  /* above 0 if too few units were watched before it to say anything */
    double
        last_level; /* that the survivors keep up to the oldest age; Infinity if there are none */
} PlotPoints;

/* With late entry, the model supplies the hazard that the records miss. It may be NULL. */
PlotPoints find_plot_points(const LifeSample *sample, const LifeModel *model);

#endif
