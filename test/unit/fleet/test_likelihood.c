#include <math.h>

#include "core/fleet/model/class_fit.h"
#include "core/fleet/model/estimate/likelihood.h"
#include "harness.h"
#include "simulated_fleet.h"

static Design design_of(Fleet *fleet)
{
    FactorSurvey *surveys = survey_factors(fleet);
    Pool pool = new_pool(fleet, surveys);
    return design_class(fleet, fleet->classes, surveys, &pool);
}

static NewtonPoint likelihood_at(const Design *design, const double *x, int moved, double step)
{
    NewtonPoint point = new_newton_point(design->count);
    for (int j = 0; j < design->count; j++)
        point.x[j] = x[j] + (j == moved ? step : 0);
    add_likelihood(design, NULL, 1, &point);
    return point;
}

static double *random_unknowns(const Design *design)
{
    double *x = NEW_ARRAY(double, design->count);
    for (int j = 0; j < design->count; j++)
        x[j] = random_between(0.1, 0.5);
    x[design->level] = -2;
    return x;
}

/* Each asset's counts by period are negative multinomial. No maintenance, and no factors. */
static double textbook_likelihood(const Design *design, const double *x)
{
    const Fleet *fleet = design->fleet;
    double shape = exp(x[LOG_SHAPE]);
    double k = exp(-x[design->heterogeneity]);
    double total = 0;
    for (const Asset *asset = fleet->assets; asset < fleet->assets + fleet->asset_count; asset++) {
        double rate = exp(x[design->level] +
                          x[design->size] * (log(asset->exposure) - design->mean_log_exposure)) *
                      asset->exposure;
        double m = 0;
        for (int p = 1; p <= design->calendar.count; p++) {
            double until = design->calendar.last_days[p];
            double after =
                fmax(p < design->calendar.count ? design->calendar.last_days[p + 1] : -1e9,
                     fmax(asset->installed, asset->records_from));
            if (until <= after)
                continue;
            double expected = rate * exp(x[p]) * pow(design->reference_age, 1 - shape) / shape *
                              (pow((until - asset->installed) / 365.25, shape) -
                               pow((after - asset->installed) / 365.25, shape));
            m += expected;
            total += count_failures(fleet, asset, after - (after == asset->records_from), until) *
                     log(expected / asset->exposure);
        }
        total += lgamma(k + asset->event_count) - lgamma(k) + k * log(k) -
                 (k + asset->event_count) * log(k + m);
    }
    return total;
}

TEST(the_likelihood_is_the_negative_multinomial)
{
    for (int run = 0; run < 20; run++) {
        /* Some assets have hundreds of failures. */
        Fleet fleet =
            simulate_fleet(
                &(Truth){.assets = 50, .shape = 2, .scale = run % 2 ? 15 : 2, .heterogeneity = 1})
                .fleet;
        Design design = design_of(&fleet);
        double *x = random_unknowns(&design);
        CHECK_NEAR(likelihood_at(&design, x, 0, 0).value, textbook_likelihood(&design, x), 1e-7);
    }
}

static void add_readings(Fleet *fleet)
{
    fleet->factors[1].kind = FACTOR_READING;
    fleet->readings = NEW_ARRAY(Reading, 2 * fleet->asset_count);
    fleet->reading_starts = NEW_ARRAY(uint32_t, fleet->asset_count + 1);
    for (size_t i = 0; i < 2 * fleet->asset_count; i++) {
        int32_t installed = fleet->assets[i / 2].installed;
        fleet->readings[i] =
            (Reading){(int32_t)(installed * (i % 2 ? 0.1 : 0.3)), 1, random_between(1, 9)};
        fleet->reading_starts[i / 2 + 1] = i + 1;
    }
}

TEST(derivatives_agree_with_differences)
{
    const double h = 1e-5;
    for (int run = 0; run < 12; run++) {
        /* Under interval memory the age is linear in the reductions, so no term is left out. */
        Truth truth = {60,      2,          run == 1 ? 2 : 12, 0.5, run % 4 == 0,
                       run % 3, {0.3, 0.6}, MEMORY_INTERVAL,   5,   true};
        Fleet fleet = simulate_fleet(&truth).fleet;
        if (run % 2 == 0)
            add_readings(&fleet);
        Design design = design_of(&fleet);
        double *x = random_unknowns(&design);
        NewtonPoint point = likelihood_at(&design, x, 0, 0);
        for (int i = 0; i < design.count; i++) {
            NewtonPoint up = likelihood_at(&design, x, i, h);
            NewtonPoint down = likelihood_at(&design, x, i, -h);
            CHECK(fabs((up.value - down.value) / (2 * h) - point.gradient[i]) <
                  1e-4 * (1 + fabs(point.gradient[i])));
            for (int j = 0; j <= i; j++) {
                double slope = (up.gradient[j] - down.gradient[j]) / (2 * h);
                if (i == j && (i == LOG_SHAPE || i == design.heterogeneity))
                    slope -= fmax(point.gradient[i], 0);
                CHECK(fabs(slope - *curvature_at(&point, i, j)) < 1e-4 * (1 + fabs(slope)));
            }
        }
    }
}
