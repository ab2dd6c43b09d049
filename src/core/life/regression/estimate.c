#include "core/life/regression/estimate.h"

#include <gsl/gsl_cdf.h>
#include <math.h>

/* Rounding can take a variance just below 0. A NaN passes. */
static double error_of(double variance)
{
    return variance < 0 ? 0 : sqrt(variance);
}

LogFigure log_hazard_ratio(const RegressionEstimate *estimate, int term)
{
    if (estimate->family == FAMILY_LOGNORMAL)
        return (LogFigure){NAN, NAN};
    int last = estimate->term_count;
    double coefficient = estimate->coefficients[term];
    double variance = covariance_at(estimate, term, term) -
                      2 * coefficient * covariance_at(estimate, term, last) +
                      coefficient * coefficient * covariance_at(estimate, last, last);
    return (LogFigure){-coefficient * estimate->shape, estimate->shape * error_of(variance)};
}

static double log_scale_at(const RegressionEstimate *estimate, const double *values)
{
    double sum = 0;
    for (int term = 0; term < estimate->term_count; term++)
        sum += estimate->coefficients[term] * values[term];
    return sum;
}

LifeModel model_at(const RegressionEstimate *estimate, const double *values)
{
    double log_scale = log_scale_at(estimate, values);
    return estimate->family == FAMILY_EXPONENTIAL
               ? (LifeModel){FAMILY_EXPONENTIAL, {exp(-log_scale)}}
               : (LifeModel){estimate->family, {estimate->shape, exp(log_scale)}};
}

LogFigure log_quantile_at(const RegressionEstimate *estimate, const double *values,
                          double probability)
{
    int last = estimate->term_count;
    /* It is also the derivative by the log of the spread. */
    double offset = estimate->family == FAMILY_LOGNORMAL
                        ? gsl_cdf_ugaussian_Pinv(probability) * estimate->shape
                        : log(-log1p(-probability)) / estimate->shape;
    double variance = offset * offset * covariance_at(estimate, last, last);
    for (int i = 0; i < last; i++) {
        if (values[i] == 0)
            continue;
        double with_all = 2 * offset * covariance_at(estimate, i, last);
        for (int j = 0; j < last; j++)
            with_all += values[j] * covariance_at(estimate, i, j);
        variance += values[i] * with_all;
    }
    return (LogFigure){log_scale_at(estimate, values) + offset, error_of(variance)};
}
