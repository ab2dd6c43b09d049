/* A fitted regression, and what follows from it. */
#ifndef RELIAMAINT_CORE_LIFE_REGRESSION_ESTIMATE_H
#define RELIAMAINT_CORE_LIFE_REGRESSION_ESTIMATE_H

#include "core/life/model/life_model.h"

typedef struct RegressionEstimate {
    FamilyId family;
    double shape; /* the spread of ln life for a lognormal, else 1 over it */
    int term_count;
    const double *coefficients; /* 0 for a reference level */
    const double *covariance;   /* of the coefficients, then of ln spread; by rows */
} RegressionEstimate;

static inline double covariance_at(const RegressionEstimate *estimate, int i, int j)
{
    return estimate->covariance[i * (estimate->term_count + 1) + j];
}

/* A figure on the log scale, where its error is close to normal. */
typedef struct LogFigure {
    double value;
    double error;
} LogFigure;

/* The effect of one unit of a term on the log of the hazard. NaN for a lognormal, which has none.
 */
LogFigure log_hazard_ratio(const RegressionEstimate *estimate, int term);

/* `values` has one for each term. The model is not valid where its scale overflows. */
LifeModel model_at(const RegressionEstimate *estimate, const double *values);

/* The log of the age by which that share of such units has failed. */
LogFigure log_quantile_at(const RegressionEstimate *estimate, const double *values,
                          double probability);

#endif
