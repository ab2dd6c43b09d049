/* Finds the maximum of a regression's likelihood, or the reason that it has none. */
#ifndef RELIAMAINT_CORE_LIFE_REGRESSION_MAXIMUM_H
#define RELIAMAINT_CORE_LIFE_REGRESSION_MAXIMUM_H

#include "core/life/model/life_model.h"
#include "core/life/regression/design.h"
#include "core/numeric/newton.h"

typedef enum Outcome {
    OUTCOME_OK,
    OUTCOME_NO_FAILURES,
    OUTCOME_COLLINEAR,
    OUTCOME_NO_FINITE_ESTIMATE,
    OUTCOME_NOT_CONVERGED
} Outcome;

typedef struct Verdict {
    Outcome outcome;
    int term; /* the one to blame, or 0 for none */
} Verdict;

typedef struct RegressionMaximum {
    Verdict verdict;
    NewtonPoint point; /* in the unknowns of likelihood.h */
    double log_likelihood;
    double *axes; /* see newton_error_axes */
    int axis_count;
} RegressionMaximum;

/* The family is Weibull, exponential or lognormal. */
RegressionMaximum find_regression_maximum(const Design *design, FamilyId family);
void free_regression_maximum(RegressionMaximum *maximum);

#endif
