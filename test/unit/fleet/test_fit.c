#include <math.h>
#include <stdio.h>

#include "core/fleet/model/class_fit.h"
#include "core/fleet/model/fit.h"
#include "core/fleet/model/forecast.h"
#include "harness.h"
#include "simulated_fleet.h"

static bool holds(ErrorBand band, double value)
{
    return band.lower <= value && value <= band.upper;
}

static void check_coverage(const char *name, Truth truth, int runs)
{
    double held[5] = {0};
    for (int run = 0; run < runs; run++) {
        Fleet fleet = simulate_fleet(&truth).fleet;
        fit_fleet(&fleet);
        ModelBounds bounds = class_bounds(fleet.classes, 0.95);
        held[0] += holds(bounds.shape, truth.shape);
        held[1] += holds(bounds.scale, truth.scale);
        held[2] += truth.single_life || holds(bounds.heterogeneity, truth.heterogeneity);
        for (int a = 0; a < truth.action_count; a++)
            held[3 + a] += holds(age_reduction_bounds(&fleet.classes->actions[a], 0.95),
                                 truth.age_reductions[a]);
        host_free_all();
    }
    printf("# %s:", name);
    for (int i = 0; i < 3 + truth.action_count; i++) {
        printf(" %.3f", held[i] / runs);
        CHECK(held[i] / runs >= 0.95 - 3.5 * sqrt(0.95 * 0.05 / runs));
    }
    printf("\n");
    CHECK(held[0] < runs || runs < 200);
}

TEST(bounds_hold_the_generating_parameters_95_times_in_100)
{
    check_coverage("repairable",
                   (Truth){.assets = 300, .shape = 2.5, .scale = 18, .heterogeneity = 1}, 400);
    check_coverage("alike", (Truth){.assets = 300, .shape = 0.8, .scale = 18}, 400);
    check_coverage("single life",
                   (Truth){.assets = 400, .shape = 3, .scale = 22, .single_life = true}, 400);
}

TEST(bounds_hold_the_generating_age_reductions)
{
    check_coverage("total", (Truth){400, 3, 8, 0.5, false, 2, {0.2, 0.7}, MEMORY_TOTAL, 0, false},
                   60);
    check_coverage("interval", (Truth){400, 3, 12, 0.5, false, 1, {0.5}, MEMORY_INTERVAL, 0, false},
                   60);
    check_coverage("on the bounds",
                   (Truth){400, 3, 8, 0.5, false, 2, {0, 1}, MEMORY_TOTAL, 0, false}, 60);
}

TEST(a_given_model_is_kept_while_its_age_reduction_is_estimated)
{
    Fleet fleet =
        simulate_fleet(&(Truth){3000, 3, 8, 0, false, 1, {0.4}, MEMORY_TOTAL, 0, false}).fleet;
    AssetClass *asset_class = fleet.classes;
    asset_class->source = SOURCE_GIVEN;
    asset_class->model = weibull_model(3, 8, 0);
    fit_fleet(&fleet);
    CHECK(asset_class->model.parameters[0] == 3 && asset_class->model.parameters[1] == 8);
    CHECK(asset_class->actions->source == SOURCE_FITTED);
    CHECK_NEAR(asset_class->actions->age_reduction, 0.4, 0.03);
}

TEST(a_constant_hazard_does_not_show_an_age_reduction)
{
    Fleet fleet =
        simulate_fleet(&(Truth){500, 1, 8, 0, false, 1, {0.4}, MEMORY_TOTAL, 0, false}).fleet;
    fleet.classes->source = SOURCE_GIVEN;
    fleet.classes->model = weibull_model(1, 8, 0);
    fit_fleet(&fleet);
    CHECK(fleet.classes->actions->source == SOURCE_NONE);
    CHECK(fleet.classes->actions->age_reduction == 0);
}

TEST(any_fleet_with_a_failure_gets_a_model)
{
    for (int run = 0; run < 1500; run++) {
        Truth truth = {(int)random_log_between(1, 60),
                       random_log_between(0.3, 6),
                       random_log_between(12, 100),
                       run % 3 ? random_log_between(0.1, 10) : 0,
                       run % 4 == 0,
                       run % 3,
                       {random_between(0, 1), random_between(0, 1)},
                       run % 2,
                       0,
                       false};
        Fleet fleet = simulate_fleet(&truth).fleet;
        const AssetClass *asset_class = fleet.classes;
        fit_fleet(&fleet);
        CHECK((asset_class->source != SOURCE_NONE) == (asset_class->failures > 0));
        CHECK(asset_class->source == SOURCE_NONE || model_is_valid(&asset_class->model));
        if (asset_class->source == SOURCE_POOLED && asset_class->failures < 4)
            CHECK(asset_class->model.parameters[0] > 0.2 && asset_class->model.parameters[0] < 6);
        host_free_all();
    }
}

static double next_year(const Fleet *fleet)
{
    CountForecast forecast;
    forecast_class(fleet, fleet->classes, 1, &forecast);
    return forecast.mean;
}

/* The n-th failure can add about 1/n to a rate, and a little more through the shape. */
TEST(one_more_failure_never_makes_the_model_jump)
{
    for (int run = 0; run < 6; run++) {
        Fleet all =
            simulate_fleet(&(Truth){.assets = 80, .shape = 2, .scale = 25, .heterogeneity = 0.7})
                .fleet;
        uint32_t counts[80];
        double before = NAN;
        double failures = 0;
        for (int i = 0; i < 80; i++) {
            counts[i] = all.assets[i].event_count;
            all.assets[i].event_count = 0;
        }
        for (int i = 0; i < 80; i++)
            while (all.assets[i].event_count < counts[i]) {
                all.assets[i].event_count++;
                Fleet fleet = earlier_fleet(&all, 0);
                fit_fleet(&fleet);
                if (++failures > 1)
                    CHECK(fabs(log(next_year(&fleet) / before)) < 0.02 + 3 / failures);
                before = next_year(&fleet);
            }
    }
}
