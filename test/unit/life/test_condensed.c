/* A condensed sample must give the lognormal likelihood that its rows give. */
#include "core/life/fitting/maximum.h"
#include "fitting_cases.h"
#include "simulated_lives.h"

static Likelihood lognormal_likelihood(const LifeSample *sample)
{
    Census census = take_census(sample);
    Likelihood likelihood;
    likelihood_begin(&likelihood, &lognormal_fitting, sample, &census);
    return likelihood;
}

TEST(condensed_sums_equal_those_over_the_rows)
{
    for (Watch watch = 0; watch < WATCH_COUNT; watch++) {
        LifeModel truth = random_model_of(FAMILY_LOGNORMAL, random_log_between(1e-9, 1e12));
        LifeSample sample = simulate_lives(test_rng, &truth, watch, 5000);
        Likelihood condensed = lognormal_likelihood(&sample);
        Likelihood by_rows = condensed;
        by_rows.condensed = NULL;
        CHECK(condensed.condensed != NULL || sample.count < 512);
        for (int i = 0; i < 12; i++) {
            Point at = {i % 3 ? random_between(-1, 4) : random_log_between(10, 1e6),
                        random_log_between(1e-6, 3)};
            Jet got = log_likelihood_at(&condensed, at);
            Jet expected = log_likelihood_at(&by_rows, at);
            CHECK_NEAR(got.value, expected.value, 1e-11);
            CHECK_NEAR(got.level, expected.level, 1e-9);
            CHECK_NEAR(got.slope, expected.slope, 1e-9);
            CHECK_NEAR(got.level_level, expected.level_level, 1e-7);
            CHECK_NEAR(got.level_slope, expected.level_slope, 1e-7);
            CHECK_NEAR(got.slope_slope, expected.slope_slope, 1e-7);
        }
    }
}

TEST(a_condensed_fit_with_late_entry_is_that_of_the_rows)
{
    for (int turn = 0; turn < 3; turn++) {
        LifeModel truth = random_model_of(turn == 0 ? FAMILY_WEIBULL : FAMILY_LOGNORMAL, 40);
        LifeSample sample = simulate_lives(test_rng, &truth, WATCH_LATE_ENTRY, 4500);
        Likelihood likelihood = lognormal_likelihood(&sample);
        Maximum got = maximise(&likelihood, 2);
        likelihood.condensed = NULL;
        Maximum expected = maximise(&likelihood, 2);
        CHECK(got.status == STATUS_OK && expected.status == STATUS_OK);
        CHECK_NEAR(got.ridge.summit.at.slope, expected.ridge.summit.at.slope, 1e-9);
        CHECK_NEAR(got.ridge.summit.at.level, expected.ridge.summit.at.level, 1e-9);
    }
}

TEST(moments_at_risk_are_not_condensed)
{
    LifeSample sample = sample_new();
    for (int i = 1; i <= 5000; i++)
        sample_add(&sample, (Observation){i + 1e-9, 1, i, 0, i % 2});
    CHECK(lognormal_likelihood(&sample).condensed == NULL);
}
