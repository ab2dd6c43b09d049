/* The fit of a family with a level and a slope, by the solver that follows their ridge. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_RIDGE_FIT_H
#define RELIAMAINT_CORE_LIFE_FITTING_RIDGE_FIT_H

#include "core/life/fitting/bounds.h"
#include "core/life/fitting/life_fit.h"

/* A fit in progress. Its parts point at each other, so it is not copied. */
typedef struct RidgeFit {
    FitOptions options;
    LifeFit fit;
    bool has_likelihood;
    Likelihood likelihood;
    Maximum maximum;
    double z; /* of the two-sided confidence */
    Region region;
} RidgeFit;

/* Leaves the estimates in work->fit, without their bounds. */
void ridge_fit_begin(RidgeFit *work, const FitFamily *family, const LifeSample *sample,
                     FitOptions options);
void ridge_fit_end(RidgeFit *work);

/* The fit with the bounds of its shape and scale. */
LifeFit ridge_fit_with_bounds(RidgeFit *work);

Estimate ridge_log_cumulative_hazard(RidgeFit *work, double age);
Estimate ridge_quantile(RidgeFit *work, double probability);

#endif
