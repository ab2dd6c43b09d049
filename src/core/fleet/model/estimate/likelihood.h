/*
 * The likelihood of a class's records, when each life has a gamma factor of mean 1 and variance θ.
 * A life with n failures, where m were expected, adds
 *     the sum of ln rate at its failures + the sum over j < n of ln(1 + jθ) - (n + 1/θ) ln(1 + θm).
 */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_LIKELIHOOD_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_LIKELIHOOD_H

#include "core/fleet/model/estimate/design.h"
#include "core/numeric/newton.h"

/* What passes between a class's fit and the gamma factors of groups; one for each asset. */
typedef struct Exchange {
    double factor;   /* what the other assets of its groups say of it */
    double variance; /* of that, over its square */
    double failures;
    double expected; /* without the factor */
} Exchange;

/*
 * Adds the log-likelihood of every stride-th member to the point, and updates their failures and
 * expected. The exchanges may be NULL. The class's actions get the point's age reductions.
 */
void add_likelihood(const Design *design, Exchange *exchanges, size_t stride, NewtonPoint *point);

/*
 * The slopes of the log of the class's failures in the coming year, with each asset's own factor
 * following the unknowns. Returns the mean age of those failures.
 */
double slopes_of_total(const Design *design, const Exchange *exchanges, const double *x,
                       double *slopes);

static inline double heterogeneity_at(const Design *design, const double *x)
{
    return design->heterogeneity == NO_UNKNOWN ? design->asset_class->heterogeneity
                                               : exp(x[design->heterogeneity]);
}

/* Of the product of two independent factors of mean 1. */
static inline double joint_variance(double one, double other)
{
    return one + other + one * other;
}

#endif
