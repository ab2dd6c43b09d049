#include "core/life/fitting/fit.h"

#include "core/life/fitting/bounds.h"
#include "core/life/fitting/ranks.h"
#include "core/numeric/normal.h"
#include "core/numeric/sort.h"

static const FitFamily *const fit_families[FAMILY_COUNT] = {
    [FAMILY_WEIBULL] = &weibull_fitting,
    [FAMILY_EXPONENTIAL] = &exponential_fitting,
    [FAMILY_GOMPERTZ] = &gompertz_fitting,
    [FAMILY_LOGNORMAL] = &lognormal_fitting,
};

/* A fit in progress. Its parts point at each other, so it is not copied. */
typedef struct Analysis {
    FitOptions options;
    LifeFit fit;
    bool has_likelihood;
    Likelihood likelihood;
    Maximum maximum;
    double z; /* of the two-sided confidence */
    Region region;
} Analysis;

static bool has_fixed_shape(const Analysis *analysis)
{
    return !isnan(analysis->options.fixed_shape);
}

static Jet jet_of(const Analysis *analysis, QuantityKind kind, Point at)
{
    return quantity_at(&analysis->likelihood, (Quantity){kind, NAN}, at);
}

/* Takes the parameters as the fit's, unless double precision cannot hold their model. */
static void adopt(Analysis *analysis, double shape, double log_scale, double log_likelihood)
{
    LifeFit *fit = &analysis->fit;
    double scale = axis_age(analysis->likelihood.axis, log_scale);
    fit->model = analysis->likelihood.family->model(shape, scale);
    if (!model_is_valid(&fit->model)) {
        fit->status = STATUS_NO_FINITE_ESTIMATE;
        return;
    }
    fit->status = STATUS_OK;
    fit->shape.value = shape;
    fit->scale.value = scale;
    fit->log_likelihood = log_likelihood + likelihood_offset(&analysis->likelihood);
    fit->aic = 2 * (has_fixed_shape(analysis) ? 1 : 2) - 2 * fit->log_likelihood;
}

static void fit_by_likelihood(Analysis *analysis)
{
    Likelihood *likelihood = &analysis->likelihood;
    double shape = analysis->options.fixed_shape;
    double drop = analysis->z * analysis->z / 2;
    analysis->maximum = has_fixed_shape(analysis) ? maximise_with_shape(likelihood, shape)
                                                  : maximise(likelihood, drop);
    analysis->fit.status = analysis->maximum.status;
    if (analysis->fit.status != STATUS_OK)
        return;

    const Summit *summit = &analysis->maximum.ridge.summit;
    if (!has_fixed_shape(analysis))
        shape = exp(jet_of(analysis, LOG_SHAPE, summit->at).value);
    adopt(analysis, shape, jet_of(analysis, LOG_SCALE, summit->at).value, summit->value);
    if (analysis->fit.status == STATUS_OK && analysis->options.bounds == BOUNDS_LIKELIHOOD)
        analysis->region = likelihood_region(likelihood, &analysis->maximum, drop);
}

static void fit_by_ranks(Analysis *analysis)
{
    Likelihood *likelihood = &analysis->likelihood;
    RankLine line = regress_ranks(likelihood->sample, likelihood->axis, analysis->options);
    Point at = likelihood->family->point(line.shape, line.log_scale);
    adopt(analysis, line.shape, line.log_scale, log_likelihood_at(likelihood, at).value);
    if (analysis->fit.status == STATUS_OK)
        analysis->fit.r_squared = line.r_squared;
}

static void analysis_begin(Analysis *analysis, const LifeSample *sample, FitOptions options)
{
    Census census = take_census(sample);
    if (options.family == FAMILY_EXPONENTIAL)
        options.fixed_shape = 1;
    analysis->options = options;
    analysis->z = fabs(normal_two_sided(options.confidence));
    analysis->fit = (LifeFit){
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
    analysis->has_likelihood =
        census.oldest_at_risk > 0 && (census.failures > 0 || has_fixed_shape(analysis));
    if (!analysis->has_likelihood)
        return;
    likelihood_begin(&analysis->likelihood, fit_families[options.family], sample, &census);
    if (census.failures > 0 && options.method == METHOD_MLE)
        fit_by_likelihood(analysis);
    else if (census.failures > 0)
        fit_by_ranks(analysis);
}

static void analysis_end(Analysis *analysis)
{
    if (analysis->has_likelihood)
        likelihood_end(&analysis->likelihood);
}

/* Weibayes: the worst model under which no failure at all has a chance of 1 - confidence. */
static Estimate bound_without_failures(Analysis *analysis, Quantity quantity)
{
    Estimate estimate = NO_ESTIMATE;
    Line line = line_of_shape(&analysis->likelihood, analysis->options.fixed_shape);
    Point worst = line_edge_without_failures(&line, log1p(-analysis->options.confidence));
    *(quantity.kind == LOG_CUMULATIVE_HAZARD ? &estimate.upper : &estimate.lower) =
        quantity_at(&analysis->likelihood, quantity, worst).value;
    return estimate;
}

/* Of the quantity itself, which is a logarithm. */
static Estimate estimate_of(Analysis *analysis, Quantity quantity)
{
    if (analysis->fit.status == STATUS_NO_FAILURES && analysis->has_likelihood)
        return bound_without_failures(analysis, quantity);
    if (analysis->fit.status != STATUS_OK || analysis->options.method != METHOD_MLE)
        return NO_ESTIMATE;

    Jet jet = quantity_at(&analysis->likelihood, quantity, analysis->maximum.ridge.summit.at);
    if (isinf(jet.value))
        return (Estimate){jet.value, jet.value, jet.value, NAN};
    double error = standard_error(&analysis->maximum, jet);
    double margin = analysis->z > 0 ? analysis->z * error : 0;
    Bounds bounds = analysis->options.bounds == BOUNDS_LIKELIHOOD
                        ? region_bounds(&analysis->region, quantity)
                        : (Bounds){jet.value - margin, jet.value + margin};
    return (Estimate){jet.value, bounds.lower, bounds.upper, error};
}

static Estimate as_age(const Analysis *analysis, Estimate logarithm)
{
    if (!analysis->has_likelihood)
        return NO_ESTIMATE;
    TimeAxis axis = analysis->likelihood.axis;
    double age = axis_age(axis, logarithm.value);
    return (Estimate){age, axis_age(axis, logarithm.lower), axis_age(axis, logarithm.upper),
                      age * logarithm.standard_error};
}

LifeFit fit_life(const LifeSample *sample, FitOptions options)
{
    Analysis analysis;
    analysis_begin(&analysis, sample, options);
    LifeFit fit = analysis.fit;
    if (options.method == METHOD_MLE || fit.status != STATUS_OK)
        fit.scale = as_age(&analysis, estimate_of(&analysis, (Quantity){LOG_SCALE, NAN}));
    if (options.method == METHOD_MLE && !has_fixed_shape(&analysis)) {
        Estimate logarithm = estimate_of(&analysis, (Quantity){LOG_SHAPE, NAN});
        fit.shape.lower = exp(logarithm.lower);
        fit.shape.upper = exp(logarithm.upper);
        fit.shape.standard_error = fit.shape.value * logarithm.standard_error;
    }
    analysis_end(&analysis);
    return fit;
}

static int compare_aic(const void *left, const void *right, void *context)
{
    (void)context;
    /* fmin turns the NaN of a failed fit into Infinity. */
    return compare_doubles(fmin(((const LifeFit *)left)->aic, INFINITY),
                           fmin(((const LifeFit *)right)->aic, INFINITY));
}

void compare_fits(const LifeSample *sample, LifeFit fits[FAMILY_COUNT])
{
    FitOptions options = DEFAULT_FIT_OPTIONS;
    for (options.family = 0; options.family < FAMILY_COUNT; options.family++)
        fits[options.family] = fit_life(sample, options);
    sort_stable(fits, FAMILY_COUNT, sizeof(LifeFit), compare_aic, NULL);
}

Estimate estimate_reliability(const LifeSample *sample, FitOptions options, double age)
{
    Analysis analysis;
    analysis_begin(&analysis, sample, options);
    Estimate log_hazard = estimate_of(&analysis, (Quantity){LOG_CUMULATIVE_HAZARD, age});
    analysis_end(&analysis);
    return (Estimate){exp(-exp(log_hazard.value)), exp(-exp(log_hazard.upper)),
                      exp(-exp(log_hazard.lower)), NAN};
}

Estimate estimate_quantile(const LifeSample *sample, FitOptions options, double probability)
{
    Analysis analysis;
    analysis_begin(&analysis, sample, options);
    Estimate age = as_age(&analysis, estimate_of(&analysis, (Quantity){LOG_QUANTILE, probability}));
    analysis_end(&analysis);
    age.standard_error = NAN;
    return age;
}
