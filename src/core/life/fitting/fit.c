#include "core/life/fitting/fit.h"

#include "core/life/fitting/falling_gompertz.h"
#include "core/life/fitting/ridge_fit.h"
#include "core/numeric/sort.h"
#include "core/support/host.h"

/* The ridge solver fits each family, or the simpler one inside it, and the search does the rest. */
static const struct {
    const FitFamily *ridge;
    const Form *form;
    bool needs_search;
} solvers[FAMILY_COUNT] = {
    [FAMILY_WEIBULL] = {&weibull_fitting, NULL, false},
    [FAMILY_EXPONENTIAL] = {&exponential_fitting, NULL, false},
    [FAMILY_GOMPERTZ] = {&gompertz_fitting, &gompertz_form, false},
    [FAMILY_LOGNORMAL] = {&lognormal_fitting, NULL, false},
    [FAMILY_WEIBULL3] = {&weibull_fitting, &weibull3_form, true},
    [FAMILY_LIMITED_WEIBULL] = {&weibull_fitting, &limited_weibull_form, true},
    [FAMILY_WEIBULL_MIXTURE] = {&weibull_fitting, &weibull_mixture_form, true},
    [FAMILY_COMPETING_WEIBULL] = {&weibull_fitting, &competing_weibull_form, true},
};

/* A fit in progress. Its parts point at each other, so it is not copied. */
typedef struct Analysis {
    const LifeSample *sample;
    FitOptions options;
    RidgeFit ridge;
    Search *search;   /* NULL until it is needed */
    bool is_searched; /* whether the fit is the search's */
} Analysis;

bool has_one_shape(FamilyId family)
{
    return !(solvers[family].form && solvers[family].form->has_two_parts);
}

static bool has_evidence(const Analysis *analysis)
{
    const Census *census = &analysis->ridge.fit.census;
    return census->failures > 0 && census->oldest_at_risk > 0;
}

static Search *search_of(Analysis *analysis)
{
    if (!analysis->search)
        analysis->search = search_fit(solvers[analysis->options.family].form, analysis->sample,
                                      analysis->options, &analysis->ridge.fit);
    return analysis->search;
}

/* Whether the family has models beyond the flat end of its ridge: hazards that fall. */
static bool may_fall(const Analysis *analysis)
{
    FamilyId family = analysis->options.family;
    return solvers[family].form && !solvers[family].needs_search &&
           isnan(analysis->options.fixed_shape) && has_evidence(analysis);
}

static void analysis_begin(Analysis *analysis, const LifeSample *sample, FitOptions options)
{
    if (!has_one_shape(options.family))
        options.fixed_shape = NAN;
    analysis->sample = sample;
    analysis->options = options;
    analysis->search = NULL;
    analysis->is_searched = solvers[options.family].needs_search;
    if (analysis->is_searched)
        options.bounds = BOUNDS_FISHER;
    ridge_fit_begin(&analysis->ridge, solvers[options.family].ridge, sample, options);

    /* Without intervals there is one peak at most, so a rising fit needs no second look. */
    const LifeFit *rising = &analysis->ridge.fit;
    if (may_fall(analysis) && (rising->status != STATUS_OK || rising->census.has_intervals) &&
        falling_is_best(search_of(analysis), rising)) {
        analysis->is_searched = true;
        if (analysis->search->status != STATUS_OK)
            analysis->search->status = STATUS_NO_FINITE_ESTIMATE;
    }
}

static void analysis_end(Analysis *analysis)
{
    ridge_fit_end(&analysis->ridge);
    if (analysis->search)
        host_free(analysis->search);
}

static Status status_of(Analysis *analysis)
{
    return analysis->is_searched && has_evidence(analysis) ? search_of(analysis)->status
                                                           : analysis->ridge.fit.status;
}

static LifeFit searched_fit(Analysis *analysis)
{
    LifeFit fit = analysis->ridge.fit;
    fit.status = status_of(analysis);
    fit.shape = fit.scale = NO_ESTIMATE;
    fit.log_likelihood = fit.aic = NAN;
    if (fit.status != STATUS_OK)
        return fit;
    Search *search = analysis->search;
    fit.model = search->model;
    fit.log_likelihood = search->log_likelihood;
    fit.aic = 2 * search->free_parameters - 2 * fit.log_likelihood;
    if (may_fall(analysis)) {
        describe_falling(search, &fit);
    } else {
        fit.shape = search_parameter(search, 0);
        fit.scale = search_parameter(search, 1);
    }
    return fit;
}

LifeFit fit_life(const LifeSample *sample, FitOptions options)
{
    Analysis analysis;
    analysis_begin(&analysis, sample, options);
    LifeFit fit =
        analysis.is_searched ? searched_fit(&analysis) : ridge_fit_with_bounds(&analysis.ridge);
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

void compare_fits(const LifeSample *sample, const FamilyId *families, int count, LifeFit *fits)
{
    FitOptions options = DEFAULT_FIT_OPTIONS;
    for (int i = 0; i < count; i++) {
        options.family = families[i];
        fits[i] = fit_life(sample, options);
    }
    sort_stable(fits, count, sizeof(LifeFit), compare_aic, NULL);
}

/* For a rate that is a fixed number over the scale. */
static Estimate rate_from_scale(double numerator, Estimate scale)
{
    double rate = numerator / scale.value;
    return (Estimate){rate, numerator / scale.upper, numerator / scale.lower,
                      rate * (scale.standard_error / scale.value)};
}

static void ridge_parameters(Analysis *analysis, Estimate *parameters)
{
    LifeFit fit = ridge_fit_with_bounds(&analysis->ridge);
    double fixed_shape = analysis->ridge.options.fixed_shape;
    if (!life_families[fit.family]->shape_and_scale) {
        parameters[0] = fit.shape;
        parameters[1] = fit.scale;
    } else if (!isnan(fixed_shape)) {
        parameters[0] = rate_from_scale(fixed_shape, fit.scale);
        parameters[1] = rate_from_scale(1, fit.scale);
    } else if (fit.status == STATUS_OK) {
        /* Only the search can follow the growth through 0. */
        for (int i = 0; i < 2; i++) {
            if (search_of(analysis)->status == STATUS_OK)
                parameters[i] = search_parameter(analysis->search, i);
            parameters[i].value = fit.model.parameters[i];
        }
    }
}

Status estimate_parameters(const LifeSample *sample, FitOptions options, Estimate *parameters)
{
    Analysis analysis;
    analysis_begin(&analysis, sample, options);
    Status status = status_of(&analysis);
    for (int i = 0; i < MAX_MODEL_PARAMETERS; i++)
        parameters[i] =
            analysis.is_searched && status == STATUS_OK && i < analysis.search->surface.count
                ? search_parameter(analysis.search, i)
                : NO_ESTIMATE;
    if (!analysis.is_searched)
        ridge_parameters(&analysis, parameters);
    analysis_end(&analysis);
    return status;
}

/* One question, as each solver answers it. */
typedef struct Question {
    Estimate (*of_ridge)(RidgeFit *work, double argument);
    Estimate (*of_search)(Search *search, double argument);
    double argument;
} Question;

/* Whether the likelihood region of a rising fit goes on past a level hazard. */
static bool plausible_models_fall(const Analysis *analysis)
{
    return may_fall(analysis) && !analysis->is_searched &&
           analysis->ridge.fit.status == STATUS_OK &&
           analysis->options.bounds == BOUNDS_LIKELIHOOD &&
           analysis->ridge.region.is_open[FLAT_END];
}

static Estimate answer(const LifeSample *sample, FitOptions options, Question question)
{
    Analysis analysis;
    analysis_begin(&analysis, sample, options);
    Estimate estimate = NO_ESTIMATE;
    if (!analysis.is_searched)
        estimate = question.of_ridge(&analysis.ridge, question.argument);
    else if (status_of(&analysis) == STATUS_OK)
        estimate = question.of_search(analysis.search, question.argument);
    if (plausible_models_fall(&analysis) && search_of(&analysis)->status == STATUS_OK) {
        Estimate wider = question.of_search(analysis.search, question.argument);
        estimate.lower = fmin(estimate.lower, wider.lower);
        estimate.upper = fmax(estimate.upper, wider.upper);
    }
    analysis_end(&analysis);
    estimate.standard_error = NAN;
    return estimate;
}

Estimate estimate_reliability(const LifeSample *sample, FitOptions options, double age)
{
    Estimate log_hazard =
        answer(sample, options,
               (Question){ridge_log_cumulative_hazard, search_log_cumulative_hazard, age});
    return (Estimate){exp(-exp(log_hazard.value)), exp(-exp(log_hazard.upper)),
                      exp(-exp(log_hazard.lower)), NAN};
}

Estimate estimate_quantile(const LifeSample *sample, FitOptions options, double probability)
{
    return answer(sample, options, (Question){ridge_quantile, search_quantile, probability});
}
