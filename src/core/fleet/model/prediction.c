/*
 * The distribution of a count. At given parameters it is the negative binomial, Poisson or
 * binomial with the right mean and variance. The doubt about the level then spreads the mean
 * lognormally. Nothing is drawn at random, so the bounds repeat exactly.
 */
#include "core/fleet/model/prediction.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_gamma.h>
#include <math.h>

#include "core/support/host.h"
#include "core/numeric/scalar.h"

#define WIDEST_DOUBT 2.0   /* in logs: a factor of 27 either way at 90% says all there is to say */
#define FARTHEST_ERROR 5.0 /* standard errors of the level */
/* Weather, policy and record keeping move every class at once. */
#define SHARE_BETWEEN_CLASSES 0.5
/* The drift rests on about ten periods: this is the variance of Student's t with 9 degrees. */
#define ESTIMATED_DEVIATIONS (9.0 / 7)

void add_forecast(CountForecast *total, const CountForecast *part)
{
    total->mean += part->mean;
    total->cost += part->cost;
    total->age_sum += part->age_sum;
    total->extra_variance += part->extra_variance;
    total->own_variance += part->own_variance;
    total->shared_deviation += part->shared_deviation;
    total->most += part->most;
}

void add_class_doubt(CountForecast *forecast, const Fleet *fleet, const AssetClass *asset_class,
                     double start, double years)
{
    const ClassFit *fit = asset_class->fit;
    const FitErrors *errors = &fit->errors;
    if (fit->calendar.count == 0 || !isnormal(forecast->mean) || forecast->mean > 1e100)
        return;
    /* The shape's error grows as the failures move away from the ages of the first year's. */
    double by_shape = errors->log_shape * asset_class->model.parameters[0] *
                      log(forecast->age_sum / forecast->mean / errors->mean_age);
    double of_fit = pow(errors->log_total, 2) +
                    by_shape * (by_shape + 2 * errors->total_shape_correlation * errors->log_total);
    double since_records = fmax(years_between(fit->calendar.last_days[1], fleet->as_of), 0) + start;
    double of_time = ESTIMATED_DEVIATIONS * (pow(fit->drift, 2) * (since_records + years / 3) +
                                             pow(fit->shock, 2) / fmax(years, 0.25));
    forecast->own_variance =
        pow(forecast->mean, 2) * (fmax(of_fit, 0) + (1 - SHARE_BETWEEN_CLASSES) * of_time);
    forecast->shared_deviation = forecast->mean * sqrt(SHARE_BETWEEN_CLASSES * of_time);
}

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

static double predictive_cdf(const CountForecast *forecast, double count)
{
    double mean = forecast->mean;
    double dispersion = forecast->extra_variance / mean / mean;
    double doubt =
        fmin(hypot(sqrt(forecast->own_variance), forecast->shared_deviation) / mean, WIDEST_DOUBT);
    /* Nodes lie close enough that the distributions at neighbouring ones overlap. */
    double relative_spread = clamp(sqrt(fmax(1 / mean + dispersion, 0)), 1e-9, 1);
    double step = clamp(0.5 * relative_spread / fmax(doubt, 1e-9), 0.05, 0.5);
    int reach = doubt > 0 ? (int)(FARTHEST_ERROR / step) : 0;
    double sum = 0;
    double weights = 0;
    host_poll();
    for (int node = -reach; node <= reach; node++) {
        double z = node * step;
        double weight = exp(-z * z / 2);
        double varied = mean * exp(z * doubt - fmin(doubt * doubt, 1) / 2);
        /* Single lives are a binomial of a fixed size only while the mean stays well below it. */
        double held = dispersion < 0 && varied > mean ? dispersion * mean / varied : dispersion;
        sum += weight * count_cdf(count, varied, held);
        weights += weight;
    }
    return sum / weights;
}

/* The least count whose cumulative probability reaches the target. */
static double predictive_quantile(const CountForecast *forecast, double probability)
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

ErrorBand prediction_interval(const CountForecast *forecast, double confidence)
{
    if (forecast->mean < 1e-100)
        return (ErrorBand){0, 0};
    if (!(forecast->mean < 1e14))
        return (ErrorBand){0, INFINITY};
    return (ErrorBand){predictive_quantile(forecast, (1 - confidence) / 2),
                       predictive_quantile(forecast, (1 + confidence) / 2)};
}
