/* How much each kind of event rejuvenates an asset, by maximum likelihood. */
#ifndef RELIAMAINT_CORE_LIFE_AGE_REDUCTION_FIT_H
#define RELIAMAINT_CORE_LIFE_AGE_REDUCTION_FIT_H

#include "core/life/age_reduction/history.h"
#include "core/support/status.h"

typedef struct AgeReductionFit {
    Status status;
    double shape;
    double scale;
    double log_likelihood;
    /* By kind; NaN where the likelihood does not settle the factor. */
    double reductions[MAX_KINDS];
    double lower_bounds[MAX_KINDS];
    double upper_bounds[MAX_KINDS];
} AgeReductionFit;

/* The bounds are two-sided, from the profile likelihood ratio. */
AgeReductionFit fit_age_reductions(const History *history, double confidence);

#endif
