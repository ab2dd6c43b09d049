#include "core/fleet/model/estimate/adopt.h"

#include <float.h>

#include "core/fleet/data/observed.h"
#include "core/fleet/model/estimate/effects.h"
#include "core/fleet/model/estimate/pooling.h"

/* An age reduction with a wider standard error has learnt almost nothing beyond its prior. */
#define VAGUEST_REDUCTION 0.55

static double variance_at(const ClassEstimate *estimate, int unknown)
{
    return estimate->covariance[(size_t)unknown * estimate->design.count + unknown];
}

/* own_information is what the class's records tell of each, apart from the other classes'. */
static void adopt_reductions(const ClassEstimate *estimate, const double *own_information)
{
    const Design *design = &estimate->design;
    for (int k = 0; k < design->reduction_count; k++) {
        Action *action = &design->asset_class->actions[design->actions[k]];
        double variance = variance_at(estimate, design->first_reduction + k);
        action->standard_error = sqrt(variance);
        action->source = action->standard_error > VAGUEST_REDUCTION ? SOURCE_NONE
                         : own_information[k] * variance > 0.25     ? SOURCE_FITTED
                                                                    : SOURCE_POOLED;
        action->age_reduction =
            action->source == SOURCE_NONE ? 0 : estimate->x[design->first_reduction + k];
    }
}

/* Scales the size factor so that it adds up to the exposure, and returns the log of that scale. */
static double adopt_size(ClassFit *fit, const ClassEstimate *estimate, double *level_slopes)
{
    const Design *design = &estimate->design;
    if (design->size == NO_UNKNOWN)
        return 0;
    double exposure = 0;
    double size = 0;
    double log_sizes = 0;
    fit->size_power = estimate->x[design->size];
    for (size_t i = 0; i < design->members.count; i++) {
        double own = visit_member(design->fleet, design->members, i)->exposure;
        double term = log(own) - design->mean_log_exposure;
        double sized = own * exp(fit->size_power * term);
        exposure += own;
        size += sized;
        log_sizes += sized * term;
    }
    level_slopes[design->size] = log_sizes / size;
    fit->size_scale = exp(-fit->size_power * design->mean_log_exposure) * exposure / size;
    return log(size / exposure);
}

/* Returns the log of a mean year against a median one: bad years add more than good ones take off.
 */
static double adopt_calendar(ClassFit *fit, const ClassEstimate *estimate)
{
    const Calendar *calendar = &estimate->design.calendar;
    fit->calendar = *calendar;
    fit->drift = estimate->drift.walk;
    fit->shock = estimate->drift.shock * sqrt(period_start(calendar, 1));
    double log_mean = fmin(pow(estimate->drift.shock, 2), 0.25) / 2;
    for (int period = 1; period <= calendar->count; period++)
        fit->past_levels[period] = exp(estimate->x[period] - log_mean);
    return log_mean;
}

static void adopt_model(const ClassEstimate *estimate, double level, double *level_slopes)
{
    const Design *design = &estimate->design;
    AssetClass *asset_class = design->asset_class;
    FitErrors *errors = &asset_class->fit->errors;
    double shape = exp(estimate->x[LOG_SHAPE]);
    double log_ratio = (estimate->x[LOG_SHAPE] - level - log(design->reference_age)) / shape;
    asset_class->model =
        weibull_model(shape, clamp(design->reference_age * exp(log_ratio), DBL_MIN, DBL_MAX), 0);
    asset_class->heterogeneity = heterogeneity_at(design, estimate->x);
    asset_class->source = design->failures >= ENOUGH_FAILURES ? SOURCE_FITTED : SOURCE_POOLED;

    /* They become the slopes of the log scale, times minus the shape. */
    level_slopes[LOG_SHAPE] = shape * log_ratio - 1;
    errors->log_scale = sqrt(fmax(covariance_of(estimate, level_slopes, level_slopes), 0)) / shape;
    errors->log_shape = sqrt(variance_at(estimate, LOG_SHAPE));
    if (design->heterogeneity != NO_UNKNOWN)
        errors->heterogeneity =
            asset_class->heterogeneity * sqrt(variance_at(estimate, design->heterogeneity));
}

static void adopt_total_error(FitErrors *errors, const ClassEstimate *estimate,
                              const Exchange *exchanges)
{
    int count = estimate->design.count;
    double *total = NEW_ARRAY(double, 2 * count);
    double *shape = total + count;
    shape[LOG_SHAPE] = 1;
    errors->mean_age = slopes_of_total(&estimate->design, exchanges, estimate->x, total);
    errors->log_total = sqrt(fmax(covariance_of(estimate, total, total), 0));
    double correlation =
        covariance_of(estimate, shape, total) / (errors->log_total * errors->log_shape);
    errors->total_shape_correlation = isfinite(correlation) ? clamp(correlation, -1, 1) : 0;
    host_free(total);
}

void adopt_estimate(ClassEstimate *estimate, const Pool *pool, const Groupings *groupings)
{
    const Design *design = &estimate->design;
    ClassFit *fit = design->asset_class->fit;
    double own_information[MAX_ESTIMATED_ACTIONS] = {0};
    for (int k = 0; k < design->reduction_count; k++) {
        int unknown = design->first_reduction + k;
        own_information[k] = 1 / variance_at(estimate, unknown) -
                             precision_of(pool->shared[design->shared[unknown]].departures);
    }
    widen_covariance(pool, estimate);

    double *level_slopes = NEW_ARRAY(double, design->count);
    level_slopes[design->level] = 1;
    double level =
        estimate->x[design->level] + describe_effects(fit, estimate, pool, groupings, level_slopes);
    if (!design->is_given) {
        level += adopt_size(fit, estimate, level_slopes) + adopt_calendar(fit, estimate);
        fit->failures = design->failures;
        adopt_model(estimate, level, level_slopes);
        adopt_total_error(&fit->errors, estimate, groupings->exchanges);
    }
    adopt_reductions(estimate, own_information);
    /* The design measured ages by a first guess of the reductions. */
    if (!design->is_given)
        fit->oldest_age = design->reduction_count > 0
                              ? oldest_equivalent_age(design->fleet, design->asset_class)
                              : design->oldest_age;
    host_free(level_slopes);
}
