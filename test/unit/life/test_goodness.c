#include "core/life/fitting/fit.h"
#include "core/life/goodness/goodness.h"
#include "harness.h"
#include "simulated_lives.h"

/* The share of samples whose model is rejected at 10%. With no model given, each gets a Weibull
 * fit. */
static double rejected_share(LifeModel truth, const LifeModel *given, Watch watch, int units,
                             int turns)
{
    int rejected = 0;
    for (int turn = 0; turn < turns; turn++) {
        LifeSample sample = simulate_lives(test_rng, &truth, watch, units);
        LifeModel model = given ? *given : fit_life(&sample, DEFAULT_FIT_OPTIONS).model;
        Goodness test = goodness_of_fit(&sample, &model, 0.9);
        CHECK(given || test.fitted_parameters == 2);
        rejected += test.finding >= FINDING_SLIGHT_MISFIT;
        host_free_all();
    }
    return (double)rejected / turns;
}

/* 250 samples have a standard error of 1.9%, and all 2,000 one of 0.7%. */
static void check_false_alarms(bool is_given)
{
    LifeModel truth = weibull_model(1.7, 40, 0);
    double total = 0;
    for (Watch watch = 0; watch < WATCH_COUNT; watch++) {
        double share = rejected_share(truth, is_given ? &truth : NULL, watch, 150, 250);
        CHECK(share > 0.03 && share < 0.17);
        total += share;
    }
    CHECK_NEAR(total / WATCH_COUNT, 0.1, 0.22);
}

TEST(a_right_fit_is_rejected_as_often_as_promised)
{
    check_false_alarms(false);
}

TEST(and_so_is_a_right_model_from_elsewhere)
{
    check_false_alarms(true);
}

TEST(wrong_models_are_rejected)
{
    LifeModel too_long = weibull_model(2, 13, 0);
    for (Watch watch = 0; watch < WATCH_COUNT; watch++) {
        CHECK(rejected_share(weibull_model(2, 10, 0), &too_long, watch, 600, 10) >= 0.9);
        CHECK(rejected_share(weibull_model(5, 10, 0.015), NULL, watch, 4000, 5) >= 0.8);
    }
}

TEST(the_unit_of_age_changes_nothing)
{
    LifeModel truth = weibull_model(3, 10, 0.03);
    for (Watch watch = 0; watch < WATCH_COUNT; watch++) {
        LifeSample sample = simulate_lives(test_rng, &truth, watch, 200);
        LifeSample scaled = sample_new();
        for (size_t row = 0; row < sample.count; row++) {
            Observation seen = sample_get(&sample, row);
            sample_add(&scaled, (Observation){seen.age * 1e12, seen.weight, seen.entry * 1e12,
                                              seen.found_failed * 1e12, seen.failed});
        }
        LifeModel model = fit_life(&sample, DEFAULT_FIT_OPTIONS).model;
        LifeModel scaled_model = fit_life(&scaled, DEFAULT_FIT_OPTIONS).model;
        CHECK_NEAR(goodness_of_fit(&scaled, &scaled_model, 0.95).statistic,
                   goodness_of_fit(&sample, &model, 0.95).statistic, 1e-4);
    }
}
