#include "core/life/fitting/ridge_fit.h"

#include "core/life/fitting/ranks.h"
#include "core/numeric/normal.h"

static bool has_fixed_shape(const RidgeFit *work)
{
    return !isnan(work->options.fixed_shape);
}

static Jet jet_of(const RidgeFit *work, QuantityKind kind, Point at)
{
    return quantity_at(&work->likelihood, (Quantity){kind, NAN}, at);
}

/* Takes the parameters as the fit's, unless double precision cannot hold their model. */
static void adopt(RidgeFit *work, double shape, double log_scale, double log_likelihood)
{
    LifeFit *fit = &work->fit;
    double scale = axis_age(work->likelihood.axis, log_scale);
    fit->model = work->likelihood.family->model(shape, scale);
    if (!model_is_valid(&fit->model)) {
        fit->status = STATUS_NO_FINITE_ESTIMATE;
        return;
    }
    log_likelihood += likelihood_offset(&work->likelihood);
    if (fit->method == METHOD_MLE && !isfinite(2 * log_likelihood)) {
        fit->status = STATUS_NOT_CONVERGED;
        return;
    }
    fit->status = STATUS_OK;
    fit->shape.value = shape;
    fit->scale.value = scale;
    fit->log_likelihood = log_likelihood;
    fit->aic = 2 * (has_fixed_shape(work) ? 1 : 2) - 2 * fit->log_likelihood;
}

static void fit_by_likelihood(RidgeFit *work)
{
    Likelihood *likelihood = &work->likelihood;
    double shape = work->options.fixed_shape;
    double drop = work->z * work->z / 2;
    work->maximum =
        has_fixed_shape(work) ? maximise_with_shape(likelihood, shape) : maximise(likelihood, drop);
    work->fit.status = work->maximum.status;
    if (work->fit.status != STATUS_OK)
        return;

    const Summit *summit = &work->maximum.ridge.summit;
    if (!has_fixed_shape(work))
        shape = exp(jet_of(work, LOG_SHAPE, summit->at).value);
    adopt(work, shape, jet_of(work, LOG_SCALE, summit->at).value, summit->value);
    if (work->fit.status == STATUS_OK && work->options.bounds == BOUNDS_LIKELIHOOD)
        work->region = likelihood_region(likelihood, &work->maximum, drop);
}

static void fit_by_ranks(RidgeFit *work)
{
    Likelihood *likelihood = &work->likelihood;
    RankLine line = regress_ranks(likelihood->sample, likelihood->axis, work->options);
    Point at = likelihood->family->point(line.shape, line.log_scale);
    adopt(work, line.shape, line.log_scale, log_likelihood_at(likelihood, at).value);
    if (work->fit.status == STATUS_OK)
        work->fit.r_squared = line.r_squared;
}

void ridge_fit_begin(RidgeFit *work, const FitFamily *family, const LifeSample *sample,
                     FitOptions options)
{
    Census census = take_census(sample);
    if (options.family == FAMILY_EXPONENTIAL)
        options.fixed_shape = 1;
    work->options = options;
    work->z = fabs(normal_two_sided(options.confidence));
    work->fit = (LifeFit){
        .status = census.failures > 0 ? STATUS_NO_FINITE_ESTIMATE : STATUS_NO_FAILURES,
        .family = options.family,
        .method = options.method,
        .shape = NO_ESTIMATE,
        .scale = NO_ESTIMATE,
        .census = census,
        .log_likelihood = NAN,
        .aic = NAN,
        .r_squared = NAN,
    };
    /* With no time at risk, a higher hazard is always more likely. */
    work->has_likelihood =
        census.oldest_at_risk > 0 && (census.failures > 0 || has_fixed_shape(work));
    if (!work->has_likelihood)
        return;
    likelihood_begin(&work->likelihood, family, sample, &census);
    if (census.failures > 0 && options.method == METHOD_MLE)
        fit_by_likelihood(work);
    else if (census.failures > 0)
        fit_by_ranks(work);
}

void ridge_fit_end(RidgeFit *work)
{
    if (work->has_likelihood)
        likelihood_end(&work->likelihood);
}

/* Weibayes: the worst model under which no failure at all has a chance of 1 - confidence. */
static Estimate bound_without_failures(RidgeFit *work, Quantity quantity)
{
    Estimate estimate = NO_ESTIMATE;
    Line line = line_of_shape(&work->likelihood, work->options.fixed_shape);
    Point worst = line_edge_without_failures(&line, log1p(-work->options.confidence));
    *(quantity.kind == LOG_CUMULATIVE_HAZARD ? &estimate.upper : &estimate.lower) =
        quantity_at(&work->likelihood, quantity, worst).value;
    return estimate;
}

/* Of the quantity itself, which is a logarithm. */
static Estimate estimate_of(RidgeFit *work, Quantity quantity)
{
    if (work->fit.status == STATUS_NO_FAILURES && work->has_likelihood)
        return bound_without_failures(work, quantity);
    if (work->fit.status != STATUS_OK || work->options.method != METHOD_MLE)
        return NO_ESTIMATE;

    Jet jet = quantity_at(&work->likelihood, quantity, work->maximum.ridge.summit.at);
    if (isinf(jet.value))
        return (Estimate){jet.value, jet.value, jet.value, NAN};
    double error = standard_error(&work->maximum, jet);
    double margin = work->z > 0 ? work->z * error : 0;
    Bounds bounds = work->options.bounds == BOUNDS_LIKELIHOOD
                        ? region_bounds(&work->region, quantity)
                        : (Bounds){jet.value - margin, jet.value + margin};
    return (Estimate){jet.value, bounds.lower, bounds.upper, error};
}

static Estimate as_age(const RidgeFit *work, Estimate logarithm)
{
    if (!work->has_likelihood)
        return NO_ESTIMATE;
    TimeAxis axis = work->likelihood.axis;
    double age = axis_age(axis, logarithm.value);
    return (Estimate){age, axis_age(axis, logarithm.lower), axis_age(axis, logarithm.upper),
                      age * logarithm.standard_error};
}

LifeFit ridge_fit_with_bounds(RidgeFit *work)
{
    LifeFit fit = work->fit;
    if (fit.method == METHOD_MLE || fit.status != STATUS_OK)
        fit.scale = as_age(work, estimate_of(work, (Quantity){LOG_SCALE, NAN}));
    if (fit.method == METHOD_MLE && !has_fixed_shape(work)) {
        Estimate logarithm = estimate_of(work, (Quantity){LOG_SHAPE, NAN});
        fit.shape.lower = exp(logarithm.lower);
        fit.shape.upper = exp(logarithm.upper);
        fit.shape.standard_error = fit.shape.value * logarithm.standard_error;
    }
    return fit;
}

Estimate ridge_log_cumulative_hazard(RidgeFit *work, double age)
{
    return estimate_of(work, (Quantity){LOG_CUMULATIVE_HAZARD, age});
}

Estimate ridge_quantile(RidgeFit *work, double probability)
{
    return as_age(work, estimate_of(work, (Quantity){LOG_QUANTILE, probability}));
}
