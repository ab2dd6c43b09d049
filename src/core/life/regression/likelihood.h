/*
 * The log-likelihood of a regression, in unknowns that make it concave unless units enter late.
 *
 * A life's score is z = steepness y + the sum of each term's unknown times its value, where y is
 * the scaled log of the age. The steepness is the last unknown. The score has the smallest extreme
 * value distribution for Weibull and exponential lives, and the normal one for lognormal lives.
 */
#ifndef RELIAMAINT_CORE_LIFE_REGRESSION_LIKELIHOOD_H
#define RELIAMAINT_CORE_LIFE_REGRESSION_LIKELIHOOD_H

#include "core/life/regression/design.h"
#include "core/numeric/newton.h"

typedef enum ScoreLaw {
    SCORE_EXTREME_VALUE,
    SCORE_NORMAL,
    /* No likelihood: the Hessian is then minus the plain cross products of the terms' values. */
    SCORE_FLAT
} ScoreLaw;

typedef struct RegressionLikelihood {
    const Design *design;
    ScoreLaw law;
    double weight_unit;      /* the likelihood is divided by it, so that a failure counts about 1 */
    double failure_log_ages; /* their weighted sum of ln(age / oldest), from any evaluation */
    double *columns;
    int *terms;
} RegressionLikelihood;

/* The design has a failure. */
RegressionLikelihood new_regression_likelihood(const Design *design, ScoreLaw law);
void free_regression_likelihood(RegressionLikelihood *likelihood);

/* For a NewtonProblem whose context is a RegressionLikelihood. */
void evaluate_regression(NewtonPoint *point, void *context);

/* An evaluation's value as the log-likelihood of the ages themselves, at their own weights. */
double true_log_likelihood(const RegressionLikelihood *likelihood, double value);

#endif
