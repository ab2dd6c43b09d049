#include "core/life/goodness/goodness.h"

#include <gsl/gsl_cdf.h>

#include "core/life/fitting/census.h"
#include "core/life/goodness/bent_fit.h"
#include "core/life/goodness/fitted.h"
#include "core/life/goodness/gap.h"
#include "core/numeric/scalar.h"
#include "core/support/host.h"

/* With fewer, the likelihood ratio is far from its chi-squared distribution. */
#define FEWEST_FAILURES 5
#define FAILURES_PER_PARAMETER 3

/* More failures can show finer detail. A model from elsewhere also has its level tested. */
static int bends_to_test(const Goodness *result)
{
    double detail = clamp(floor(log2(result->failures) / 2), 1, MAX_TESTED_BENDS - 1);
    return (int)detail + (result->fitted_parameters == 0);
}

static void test_bends(Goodness *result, const Bands *bands, Bends *bends, BentFit *fit)
{
    int fitted = bends->fitted;
    fit_bends(bands, bends, fit);
    double refitted_gain = fit->gain;
    add_tested_bends(bends, bands, bends_to_test(result));
    result->degrees = bends->count - fitted;
    if (result->degrees == 0) {
        result->finding = FINDING_TOO_FEW_AGES;
        return;
    }
    fit_bends(bands, bends, fit);
    /* Bartlett's correction: with few failures the ratio runs above its chi-squared mean. */
    double excess = (fitted + bends->count) / (6 * result->failures);
    result->statistic = fmax(2 * (fit->gain - refitted_gain), 0) / (1 + excess);
    result->p_value = gsl_cdf_chisq_Q(fmin(result->statistic, 1e6), result->degrees);
    result->finding = FINDING_CONSISTENT;
}

/* Few failures say nothing of the hazard's course, but their number can still be far out. */
static void test_count(Goodness *result, double expected)
{
    double capped = fmin(expected, 1e6);
    double so_few = gsl_cdf_gamma_Q(capped, result->failures + 1, 1);
    double so_many = result->failures > 0 ? gsl_cdf_gamma_P(capped, result->failures, 1) : 1;
    result->degrees = 1;
    result->statistic = fmax(count_deviance(result->failures, expected), 0);
    result->p_value = fmin(2 * fmin(so_few, so_many), 1);
}

static void describe_gap(Goodness *result, Gap gap, const Bands *bands, const LifeModel *model,
                         const LifeSample *sample, double oldest)
{
    double youngest = INFINITY;
    for (size_t row = 0; row < sample->count && youngest > 0; row++) {
        host_poll_sometimes(row);
        youngest = fmin(youngest, sample_get(sample, row).entry);
    }
    double from = model_span_to_level(model, 0, bands->edges[gap.first]);
    double to = model_span_to_level(model, 0, bands->edges[gap.end]);
    result->from_age = gap.first == 0 ? youngest : clamp(from, youngest, oldest);
    result->to_age = gap.end == BAND_COUNT ? oldest : clamp(to, youngest, oldest);
    result->observed = gap.observed;
    result->expected = gap.expected;
    result->gap_is_first = gap.first == 0;
    result->gap_is_last = gap.end == BAND_COUNT;
}

static void test_model(Goodness *result, const LifeSample *sample, const LifeModel *model,
                       const Bands *bands, double oldest)
{
    Bends bends = {0};
    for (int i = 0; i < life_families[model->family]->parameter_count; i++)
        if (was_fitted(sample, model, i)) {
            result->fitted_parameters++;
            add_parameter_bend(&bends, bands, model, i);
        }
    Gap gap = {0, BAND_COUNT, result->failures, bands->expected};
    if (result->failures >=
        fmax(FEWEST_FAILURES, FAILURES_PER_PARAMETER * result->fitted_parameters)) {
        BentFit fit = {0};
        test_bends(result, bands, &bends, &fit);
        if (result->degrees > 0)
            gap = widest_gap(bands, fit.factors);
    } else if (result->fitted_parameters == 0) {
        test_count(result, bands->expected);
    }
    if (result->degrees > 0)
        describe_gap(result, gap, bands, model, sample, oldest);
}

Goodness goodness_of_fit(const LifeSample *sample, const LifeModel *model, double confidence)
{
    Census census = take_census(sample);
    Goodness result = {.finding = FINDING_TOO_FEW_FAILURES,
                       .statistic = NAN,
                       .p_value = NAN,
                       .failures = census.failures,
                       .from_age = NAN,
                       .to_age = NAN,
                       .observed = NAN,
                       .expected = NAN};
    Bands bands = find_bands(sample, model, census.has_intervals);
    if (!isnan(bands.impossible_age)) {
        result.finding = FINDING_IMPOSSIBLE;
        result.statistic = INFINITY;
        result.p_value = 0;
        result.from_age = result.to_age = bands.impossible_age;
    } else if (bands.expected > 0) {
        test_model(&result, sample, model, &bands, census.greatest_age);
        if (result.p_value < 1 - confidence)
            result.finding = is_slight(result.observed, result.expected) ? FINDING_SLIGHT_MISFIT
                                                                         : FINDING_MISFIT;
    }
    bands_free(&bands);
    return result;
}
