/* Fitting a life model to a sample. NaN stands for a figure that the fit does not have. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_FIT_H
#define RELIAMAINT_CORE_LIFE_FITTING_FIT_H

#include "core/life/fitting/census.h"
#include "core/life/fitting/options.h"
#include "core/support/status.h"

typedef struct Estimate {
    double value;
    double lower;
    double upper;
    double standard_error;
} Estimate;

#define NO_ESTIMATE ((Estimate){NAN, NAN, NAN, NAN})

typedef struct LifeFit {
    Status status;
    FamilyId family;
    FitMethod method;
    Estimate shape;
    Estimate scale;
    Census census;
    double log_likelihood;
    double aic;
    double r_squared;
    LifeModel model; /* when the status is STATUS_OK */
} LifeFit;

/* Rank regression needs a sample that ranks.h can rank, and a family that has a paper. */
LifeFit fit_life(const LifeSample *sample, FitOptions options);

/* A fit of each family by maximum likelihood: the best AIC first, and failed fits last. */
void compare_fits(const LifeSample *sample, LifeFit fits[FAMILY_COUNT]);

/* By maximum likelihood, and without a standard error. */
Estimate estimate_reliability(const LifeSample *sample, FitOptions options, double age);
Estimate estimate_quantile(const LifeSample *sample, FitOptions options, double probability);

#endif
