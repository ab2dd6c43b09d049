/* Fitting a life model to a sample. */
#ifndef RELIAMAINT_CORE_LIFE_FITTING_FIT_H
#define RELIAMAINT_CORE_LIFE_FITTING_FIT_H

#include "core/life/fitting/life_fit.h"

/* Rank regression needs a sample that ranks.h can rank, and a family that has a paper. */
LifeFit fit_life(const LifeSample *sample, FitOptions options);

/* Whether the family has one shape, which the options may fix. */
bool has_one_shape(FamilyId family);

/* A fit of each family by maximum likelihood: the best AIC first, and failed fits last. */
void compare_fits(const LifeSample *sample, const FamilyId *families, int count, LifeFit *fits);

/* By maximum likelihood, for MAX_MODEL_PARAMETERS in the family's order. Gives the status. */
Status estimate_parameters(const LifeSample *sample, FitOptions options, Estimate *parameters);

/* By maximum likelihood, and without a standard error. */
Estimate estimate_reliability(const LifeSample *sample, FitOptions options, double age);
Estimate estimate_quantile(const LifeSample *sample, FitOptions options, double probability);

#endif
