#include <math.h>

#include "core/economics/renewals.h"
#include "harness.h"

enum {
    STEPS = 400
};

/* Smith and Leadbetter's power series for a Weibull life of scale 1. */
static double weibull_series(double shape, double time)
{
    double moments[60];
    double terms[60];
    double sum = 0;
    for (int k = 1; k < 60; k++) {
        terms[k] = moments[k] = exp(lgamma(k * shape + 1) - lgamma(k + 1));
        for (int j = 1; j < k; j++)
            terms[k] -= moments[j] * terms[k - j];
        sum += (k % 2 ? 1 : -1) * terms[k] * exp(k * shape * log(time) - lgamma(k * shape + 1));
    }
    return sum;
}

TEST(the_renewal_curve_matches_the_weibull_series)
{
    const double shapes[] = {0.3, 0.5, 0.8, 1.2, 2, 3};
    const double scales[] = {4, 15, 40};
    double failures[STEPS + 1];
    for (int s = 0; s < 6; s++)
        for (int c = 0; c < 3; c++) {
            LifeModel model = weibull_model(shapes[s], scales[c] * pow(3, 1 / shapes[s]), 0);
            renewal_curve(&model, 3, 0.125, STEPS, failures);
            for (int i = 1; i <= STEPS && i * 0.125 < 2 * scales[c]; i += 3)
                CHECK_NEAR(1 + failures[i], 1 + weibull_series(shapes[s], i * 0.125 / scales[c]),
                           2e-6);
        }
}

TEST(a_constant_hazard_renews_at_its_rate)
{
    const double rates[] = {1e-30, 1e-4, 0.03, 1, 50, 1e6, 1e100};
    double failures[STEPS + 1];
    LifeModel model = weibull_model(1, 1, 0);
    for (int r = 0; r < 7; r++)
        for (int count = 1; count <= STEPS; count *= 20) {
            renewal_curve(&model, rates[r], 0.125, count, failures);
            CHECK_NEAR(failures[count], rates[r] * count * 0.125, 1e-10);
        }
}

TEST(lives_far_shorter_than_a_step_follow_the_asymptote)
{
    const double shapes[] = {0.5, 2, 4};
    double failures[STEPS + 1];
    for (int s = 0; s < 3; s++) {
        LifeModel model = weibull_model(shapes[s], 1e-3, 0);
        double mean = tgamma(1 + 1 / shapes[s]);
        double offset = tgamma(1 + 2 / shapes[s]) / (2 * mean * mean) - 1;
        renewal_curve(&model, 1, 0.125, STEPS, failures);
        CHECK_NEAR(failures[4], 500 / mean + offset, 1e-5);
        CHECK_NEAR(failures[STEPS], 50000 / mean + offset, 1e-6);
    }
}

TEST(any_renewal_curve_is_finite_and_never_falls)
{
    double failures[STEPS + 1];
    for (int trial = 0; trial < 200; trial++) {
        LifeModel model = trial % 4 ? random_model(random_log_between(1e-6, 1e4))
                                    : weibull_model(random_log_between(1e-4, 1e6),
                                                    random_log_between(1e-300, 1e300), 0);
        double factor = trial % 5 ? random_log_between(1e-3, 1e3) : trial % 2 ? 0 : INFINITY;
        renewal_curve(&model, factor, 0.125, STEPS, failures);
        bool rising = failures[0] == 0;
        for (int i = 0; i < STEPS; i++)
            rising = rising && failures[i + 1] >= failures[i];
        CHECK(rising && isfinite(failures[STEPS]));
    }
}
