/* Properties of fits. */
#include <float.h>

#include "core/life/fitting/kaplan_meier.h"
#include "fitting_cases.h"

/* Those with one shape and one scale. test_search.c has the rest. */
#define SIMPLE_FAMILIES (FAMILY_LOGNORMAL + 1)

static LifeSample random_sample(int count, bool late, bool inspected)
{
    LifeModel model = random_model_of(gsl_rng_uniform_int(test_rng, SIMPLE_FAMILIES), 1);
    LifeSample sample = sample_new();
    for (int i = 0; i < count; i++) {
        double entry = late ? model_quantile(&model, random_between(0, 0.7)) : 0;
        double life = entry + model_span_to_level(&model, entry, -log(random_between(0, 1)));
        double end = entry + model_span_to_level(&model, entry, random_between(0.1, 3));
        Observation seen = {fmin(life, end), 1 + coin(0.2), entry, 0, life <= end};
        if (seen.failed && inspected && coin(0.7))
            seen = failure_between(coin(0.2) ? 0 : life * random_between(0.7, 1),
                                   life * random_between(1, 1.3), entry, seen.weight);
        sample_add(&sample, seen);
    }
    return sample;
}

static double log_likelihood(const LifeSample *sample, FamilyId family, double shape, double scale)
{
    LifeModel model = {family, {shape, scale}};
    if (family == FAMILY_GOMPERTZ || family == FAMILY_EXPONENTIAL)
        model = (LifeModel){family, {shape / scale, 1 / scale}};
    return model_log_likelihood(sample, &model);
}

/* The log-likelihood with the logs of the fit's shape and scale moved. */
static double moved(const LifeSample *sample, const LifeFit *fit, double by_shape, double by_scale)
{
    return log_likelihood(sample, fit->family, fit->shape.value * exp(by_shape),
                          fit->scale.value * exp(by_scale));
}

TEST(no_model_nearby_or_far_is_more_likely)
{
    for (int turn = 0; turn < 600; turn++) {
        LifeSample sample = random_sample((int)random_log_between(3, 60), coin(0.5), coin(0.5));
        FitOptions options = options_for(turn % SIMPLE_FAMILIES, BOUNDS_FISHER);
        bool is_fixed = options.family == FAMILY_EXPONENTIAL || coin(0.3);
        options.fixed_shape = is_fixed ? random_log_between(0.1, 10) : NAN;
        LifeFit fit = fit_life(&sample, options);
        CHECK(fit.status != STATUS_NOT_CONVERGED);
        if (fit.status != STATUS_OK)
            continue;
        double rounding = 1e-9 * (1 + fabs(fit.log_likelihood));
        CHECK(fabs(moved(&sample, &fit, 0, 0) - fit.log_likelihood) < rounding);
        for (int i = 0; i < 20; i++) {
            double reach = random_log_between(1e-4, 3);
            double by_shape = is_fixed ? 0 : random_between(-reach, reach);
            CHECK(!(moved(&sample, &fit, by_shape, random_between(-reach, reach)) >
                    fit.log_likelihood + rounding));
        }
    }
}

TEST(standard_errors_match_a_numerical_hessian)
{
    const double h = 1e-4;
    for (int turn = 0; turn < 120; turn++) {
        LifeSample sample = random_sample(150, coin(0.5), coin(0.5));
        LifeFit fit = fit_life(&sample, options_for(turn % SIMPLE_FAMILIES, BOUNDS_FISHER));
        if (fit.status != STATUS_OK || !(fit.shape.standard_error < fabs(fit.shape.value) / 2))
            continue;
        double top = moved(&sample, &fit, 0, 0);
        double shape = (2 * top - moved(&sample, &fit, h, 0) - moved(&sample, &fit, -h, 0)) / h / h;
        double scale = (2 * top - moved(&sample, &fit, 0, h) - moved(&sample, &fit, 0, -h)) / h / h;
        double both = (2 * top - moved(&sample, &fit, h, h) - moved(&sample, &fit, -h, -h)) / h / h;
        double determinant = shape * scale - pow((both - shape - scale) / 2, 2);
        CHECK_NEAR(fit.shape.standard_error / fabs(fit.shape.value), sqrt(scale / determinant),
                   1e-4);
        CHECK_NEAR(fit.scale.standard_error / fabs(fit.scale.value), sqrt(shape / determinant),
                   1e-4);
    }
}

TEST(both_kinds_of_bounds_agree_on_much_data)
{
    for (int turn = 0; turn < 48; turn++) {
        LifeSample sample = random_sample(40, coin(0.5), coin(0.5));
        for (size_t i = 0; CHECK(sample.width > COLUMN_WEIGHT) && i < sample.count; i++)
            sample.rows[i * sample.width + COLUMN_WEIGHT] *= 1e7;
        FitOptions fisher = options_for(turn % SIMPLE_FAMILIES, BOUNDS_FISHER);
        fisher.fixed_shape = coin(0.3) ? 0.5 : NAN;
        FitOptions ratio = fisher;
        ratio.bounds = BOUNDS_LIKELIHOOD;
        Estimate life = estimate_quantile(&sample, fisher, 0.2);
        if (isnan(life.value))
            continue;
        Estimate other = estimate_quantile(&sample, ratio, 0.2);
        CHECK_NEAR(other.upper - other.lower, life.upper - life.lower, 1e-3);
        Estimate alive = estimate_reliability(&sample, fisher, life.value);
        other = estimate_reliability(&sample, ratio, life.value);
        CHECK_NEAR(alive.value, 0.8, 1e-10);
        CHECK_NEAR(other.upper - other.lower, alive.upper - alive.lower, 1e-3);
    }
}

static void check_scaled(Estimate got, Estimate expected, double factor)
{
    CHECK_NEAR(got.value, expected.value * factor, 1e-8);
    CHECK_NEAR(got.lower, expected.lower * factor, 1e-6);
    CHECK_NEAR(got.upper, expected.upper * factor, 1e-6);
}

TEST(the_unit_of_time_changes_only_the_scale)
{
    static const double factors[] = {1e-9, 1e12, 1e-200};
    for (int turn = 0; turn < 72; turn++) {
        LifeSample sample = random_sample(30, coin(0.5), coin(0.5));
        LifeSample other = rescaled(&sample, factors[turn % 3]);
        FitOptions options = options_for(turn % SIMPLE_FAMILIES, coin(0.5));
        LifeFit fit = fit_life(&sample, options);
        LifeFit other_fit = fit_life(&other, options);
        if (!CHECK(fit.status == other_fit.status) || fit.status != STATUS_OK)
            continue;
        check_scaled(other_fit.scale, fit.scale, factors[turn % 3]);
        if (options.family != FAMILY_EXPONENTIAL)
            check_scaled(other_fit.shape, fit.shape, 1);
    }
}

/* So many rows start from a pilot fit, and do not keep their logarithms. */
TEST(a_large_sample_solves_the_score_equation)
{
    for (int late = 0; late <= 1; late++) {
        LifeSample sample = sample_new();
        for (int i = 0; i < 300000; i++) {
            double entry = late * random_between(0, 1);
            double life = sqrt(entry * entry - log(random_between(0, 1)));
            sample_add(&sample,
                       (Observation){fmin(life, entry + 1), 1, entry, 0, life < entry + 1});
        }
        LifeFit fit = fit_life(&sample, DEFAULT_FIT_OPTIONS);
        long double expected = 0, score = 0;
        for (size_t i = 0; i < sample.count; i++) {
            Observation seen = sample_get(&sample, i);
            double end = pow(seen.age / fit.scale.value, fit.shape.value);
            double start = pow(seen.entry / fit.scale.value, fit.shape.value);
            expected += end - start;
            score +=
                seen.failed * (1 + log(end)) - end * log(end) + (late ? start * log(start) : 0);
        }
        CHECK_NEAR((double)expected, fit.census.failures, 1e-12);
        CHECK(fabsl(score) < 1e-12 * fit.census.failures);
    }
}

TEST(a_large_sample_is_fitted_by_the_other_families_too)
{
    LifeSample sample = sample_new();
    for (int i = 0; i < 140000; i++)
        sample_add(&sample, (Observation){cbrt(random_between(0, 1)), 1, .failed = coin(0.5)});
    for (FamilyId family = FAMILY_EXPONENTIAL; family < SIMPLE_FAMILIES; family++) {
        LifeFit fit = fit_life(&sample, options_for(family, BOUNDS_FISHER));
        CHECK_NEAR(moved(&sample, &fit, 0, 0), fit.log_likelihood, 1e-11);
        /* At a maximum, equal small steps to either side lose the same. */
        double by_shape = family == FAMILY_EXPONENTIAL ? 0 : 1e-5;
        CHECK_NEAR(moved(&sample, &fit, by_shape, 1e-5), moved(&sample, &fit, -by_shape, -1e-5),
                   1e-11);
    }
}

static double extreme_number(void)
{
    static const double numbers[] = {DBL_TRUE_MIN,    DBL_MIN, 1e-300, 1e-20, 0.5,   1,
                                     1 + DBL_EPSILON, 2,       3,      1e15,  1e300, DBL_MAX};
    return numbers[gsl_rng_uniform_int(test_rng, sizeof numbers / sizeof *numbers)];
}

static LifeSample extreme_sample(bool inspected)
{
    LifeSample sample = sample_new();
    do {
        double first = coin(0.2) ? 0 : extreme_number();
        double second = extreme_number();
        double age = fmin(first, second);
        double entry = coin(0.6) ? 0 : fmin(extreme_number(), age);
        double weight = coin(0.6) ? 1 : fmin(extreme_number(), MAX_WEIGHT);
        sample_add(&sample, inspected && coin(0.4)
                                ? failure_between(age, fmax(first, second), entry, weight)
                                : (Observation){age, weight, entry, 0, coin(0.6)});
    } while (coin(0.7));
    return sample;
}

static bool is_ordered(Estimate estimate, double highest)
{
    return 0 <= estimate.lower && estimate.lower <= estimate.value &&
           estimate.value <= estimate.upper && estimate.upper <= highest;
}

TEST(extreme_samples_get_a_whole_answer_or_none)
{
    for (int turn = 0; turn < 3200; turn++) {
        LifeSample sample = extreme_sample(true);
        FitOptions options = options_for(turn % FAMILY_COUNT, coin(0.15));
        options.fixed_shape = coin(0.3) ? extreme_number() : NAN;
        options.confidence = coin(0.7) ? 0.95 : fmin(extreme_number(), 1 - DBL_EPSILON / 2);
        LifeFit fit = fit_life(&sample, options);
        if (fit.status != STATUS_OK) {
            CHECK(isnan(fit.shape.value) && isnan(fit.scale.value) && isnan(fit.aic));
            continue;
        }
        CHECK(model_is_valid(&fit.model) && isfinite(fit.aic));
        CHECK(fit.scale.lower <= fit.scale.value && fit.scale.value <= fit.scale.upper);
        CHECK(fit.scale.lower >= 0 || fit.family == FAMILY_GOMPERTZ);
        CHECK(is_ordered(estimate_reliability(&sample, options, extreme_number()), 1));
        CHECK(is_ordered(estimate_quantile(&sample, options, fmin(extreme_number(), 1)), INFINITY));
    }
}

TEST(extreme_samples_get_a_proper_kaplan_meier_curve)
{
    for (int turn = 0; turn < 5000; turn++) {
        LifeSample sample = extreme_sample(false);
        sample_sort(&sample);
        SurvivalCurve curve = kaplan_meier(&sample, fmin(extreme_number(), 1 - DBL_EPSILON / 2));
        for (const SurvivalStep *step = curve.steps; step < curve.steps + curve.count; step++)
            CHECK(is_ordered((Estimate){step->reliability, step->lower, step->upper, 0}, 1));
    }
}
