/*
 * The distribution of a year's count. At given parameters it is the negative binomial, Poisson or
 * binomial with the right mean and variance. The fit's error then spreads the mean lognormally.
 * Nothing is drawn at random, so the bounds repeat exactly.
 */
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_gamma.h>
#include <math.h>

#include "core/fleet/model/forecast.h"
#include "core/support/host.h"
#include "core/numeric/scalar.h"

#define FARTHEST_ERROR 5.0 /* standard errors of the fit */

/* A gamma with the first three moments, made normal by Wilson and Hilferty's cube root. */
static double large_count_cdf(double count, double mean, double dispersion)
{
    double deviation = sqrt(mean * (1 + dispersion * mean));
    double skew = (1 + 2 * dispersion * mean) / deviation;
    double z = (count + 0.5 - mean) / deviation;
    if (!isfinite(z) || fabs(z) > 1e6)
        return count + 0.5 > mean;
    if (fabs(skew) > 1e-6)
        z = 6 / skew * (cbrt(1 + skew * z / 2) - 1) + skew / 6;
    return gsl_cdf_ugaussian_P(z);
}

/* The variance is mean + dispersion mean². */
static double count_cdf(double count, double mean, double dispersion)
{
    gsl_sf_result result;
    int status = GSL_FAILURE;
    double size = 1 / fabs(dispersion);
    if (dispersion < 0 && (count >= size || mean >= size))
        return count >= size * (1 - 1e-12);

    if (size > 1e6 && mean < 1e3)
        status = gsl_sf_gamma_inc_Q_e(count + 1, mean, &result);
    else if (dispersion > 0 && fmin(mean, size) < 1e3 && count < 1e9)
        status = gsl_sf_beta_inc_e(size, count + 1, size / (size + mean), &result);
    else if (dispersion < 0 && mean < 1e3)
        status = gsl_sf_beta_inc_e(size - count, count + 1, 1 - mean / size, &result);
    /* GSL's series give up on large counts, and underflow far in a tail. */
    return status == GSL_SUCCESS ? result.val : large_count_cdf(count, mean, dispersion);
}

static double predictive_cdf(const YearForecast *forecast, double count)
{
    double mean = forecast->mean;
    double dispersion = forecast->extra_variance / mean / mean;
    double up = sqrt(forecast->fit_variance_up) / mean;
    double down = sqrt(forecast->fit_variance_down) / mean;
    /* Nodes lie close enough that the distributions at neighbouring ones overlap. */
    double relative_spread = clamp(sqrt(fmax(1 / mean + dispersion, 0)), 1e-9, 1);
    double step = clamp(0.5 * relative_spread / fmax(fmax(up, down), 1e-9), 0.05, 0.5);
    int reach = up + down > 0 ? (int)(FARTHEST_ERROR / step) : 0;
    double sum = 0;
    double weights = 0;
    host_poll();
    for (int node = -reach; node <= reach; node++) {
        double z = node * step;
        double weight = exp(-z * z / 2);
        double varied = mean * exp(z * (z > 0 ? up : down));
        /* Single lives are a binomial of a fixed size only while the mean stays well below it. */
        double held = dispersion < 0 && varied > mean ? dispersion * mean / varied : dispersion;
        sum += weight * count_cdf(count, varied, held);
        weights += weight;
    }
    return sum / weights;
}

/* The least count whose cumulative probability reaches the target. */
static double predictive_quantile(const YearForecast *forecast, double probability)
{
    const double beyond_counting = 1e15;
    double below = -1;
    double above = ceil(forecast->mean);
    while (above < fmin(forecast->most, beyond_counting) &&
           predictive_cdf(forecast, above) < probability) {
        below = above;
        above *= 2;
    }
    if (above >= beyond_counting)
        return INFINITY;
    while (above - below > 1) {
        double middle = floor((below + above) / 2);
        if (predictive_cdf(forecast, middle) < probability)
            below = middle;
        else
            above = middle;
    }
    return fmin(above, forecast->most);
}

ErrorBand prediction_interval(const YearForecast *forecast, double confidence)
{
    if (forecast->mean < 1e-100)
        return (ErrorBand){0, 0};
    if (!(forecast->mean < 1e14))
        return (ErrorBand){0, INFINITY};
    return (ErrorBand){predictive_quantile(forecast, (1 - confidence) / 2),
                       predictive_quantile(forecast, (1 + confidence) / 2)};
}
