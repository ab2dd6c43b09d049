/*
 * The marginal likelihood of a Weibull process whose assets each have a gamma factor of mean 1.
 *
 * H(t) = exp(level + shape (ln t - reference)). A life with n failures, where m were expected, adds
 *     the sum of ln h at its failures + the sum over j < n of ln(1 + jθ) - (n + 1/θ) ln(1 + θm),
 * with θ the factor's variance. At θ = 0 this is the usual likelihood with late entry.
 */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_LIKELIHOOD_H
#define RELIAMAINT_CORE_FLEET_MODEL_LIKELIHOOD_H

#include "core/fleet/data/fleet.h"

#define MAX_UNKNOWNS 11

typedef struct BoxPoint {
    double x[MAX_UNKNOWNS];
    double value;
    double gradient[MAX_UNKNOWNS];
    double hessian[MAX_UNKNOWNS][MAX_UNKNOWNS];
} BoxPoint;

/* The unknowns of a fit. Age reductions follow the model's own. */
enum {
    LEVEL,
    SHAPE,
    HETEROGENEITY,
    MODEL_UNKNOWNS
};

/* The members' histories, reduced to what the likelihood needs. */
typedef struct Evidence {
    struct Life *lives;
    size_t life_count;
    struct LogSpan *spans;
    size_t span_count;
    double *lives_exceeding; /* [j]: repairable lives with more than j failures */
    size_t most_failures;
    double failures;
    double failure_log_ages;
    double exposure_years;
    double mean_log_exit;
} Evidence;

Evidence new_evidence(const Fleet *fleet, Members members);
/* Replays the histories with the present age reductions. */
void gather_evidence(Evidence *evidence, const Fleet *fleet, Members members);
void free_evidence(Evidence *evidence);

/* Sets the value and the derivatives by the model's unknowns. */
void weibull_likelihood(const Evidence *evidence, double reference, BoxPoint *point);

/* The same value, up to a constant, for a class's present model of any family. */
double given_model_likelihood(const Fleet *fleet, const AssetClass *asset_class);

#endif
