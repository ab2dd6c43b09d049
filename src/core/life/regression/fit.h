/* Fits ln life = intercept + the sum of each term's coefficient times its value + spread * noise.
 */
#ifndef RELIAMAINT_CORE_LIFE_REGRESSION_FIT_H
#define RELIAMAINT_CORE_LIFE_REGRESSION_FIT_H

#include "core/life/regression/estimate.h"
#include "core/life/regression/maximum.h"

typedef struct RegressionFit {
    Verdict verdict;
    double units;
    double failures;
    double dead_on_arrival;
    double *level_failures; /* by term; NaN for what is no level */
    /* Only for OUTCOME_OK. */
    double log_likelihood;
    int parameter_count;
    RegressionEstimate estimate;
} RegressionFit;

/* The family is Weibull, exponential or lognormal. */
RegressionFit fit_regression(const FactorRows *rows, FamilyId family);

#endif
