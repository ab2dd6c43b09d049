#include <math.h>
#include <stdio.h>

#include "core/fleet/model/estimate.h"
#include "core/fleet/model/pooling.h"
#include "harness.h"
#include "simulated_fleet.h"

static bool holds(ErrorBand band, double value)
{
    return band.lower <= value && value <= band.upper;
}

/* The negative binomial form, with gamma functions, for a fleet without maintenance. */
static double textbook_likelihood(const Fleet *fleet, double shape, double scale, double theta)
{
    double k = 1 / theta;
    double total = 0;
    for (size_t i = 0; i < fleet->asset_count; i++) {
        const Asset *asset = &fleet->assets[i];
        double age = -asset->installed / 365.25;
        double entry = fmax(asset->records_from - asset->installed, 0) / 365.25;
        double m = asset->exposure * (pow(age / scale, shape) - pow(entry / scale, shape));
        double n = asset->event_count;
        for (uint32_t e = 0; e < asset->event_count; e++) {
            double at = (fleet->events[asset->first_event + e].day - asset->installed) / 365.25;
            total += log(shape / scale) + (shape - 1) * log(at / scale);
        }
        total += lgamma(k + n) - lgamma(k) + k * log(k) - (k + n) * log(k + m);
    }
    return total;
}

TEST(the_fit_is_the_maximum_of_the_textbook_likelihood)
{
    for (int run = 0; run < 20; run++) {
        Truth truth = {.assets = run == 0 ? 40000 : 400,
                       .shape = random_log_between(0.6, 5),
                       .scale = random_between(10, 20),
                       .heterogeneity = random_log_between(0.5, 5)};
        Fleet fleet = simulate_fleet(&truth).fleet;
        fit_fleet(&fleet);
        const AssetClass *asset_class = fleet.classes;
        double x[] = {asset_class->model.parameters[0], asset_class->model.parameters[1],
                      asset_class->heterogeneity};
        double best = textbook_likelihood(&fleet, x[0], x[1], x[2]);
        CHECK(asset_class->source == SOURCE_FITTED);
        for (int probe = 0; probe < 30; probe++)
            CHECK(textbook_likelihood(&fleet, x[0] * random_between(0.9999, 1.0001),
                                      x[1] * random_between(0.9999, 1.0001),
                                      x[2] * random_between(0.9999, 1.0001)) < best + 1e-9);
    }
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
    check_coverage("total", (Truth){400, 3, 8, 0.5, false, 2, {0.2, 0.7}, MEMORY_TOTAL}, 60);
    check_coverage("interval", (Truth){400, 3, 12, 0.5, false, 1, {0.5}, MEMORY_INTERVAL}, 60);
    check_coverage("on the bounds", (Truth){400, 3, 8, 0.5, false, 2, {0, 1}, MEMORY_TOTAL}, 60);
}

TEST(a_given_model_is_kept_while_its_age_reduction_is_estimated)
{
    Fleet fleet = simulate_fleet(&(Truth){3000, 3, 8, 0, false, 1, {0.4}, MEMORY_TOTAL}).fleet;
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
    Fleet fleet = simulate_fleet(&(Truth){500, 1, 8, 0, false, 1, {0.4}, MEMORY_TOTAL}).fleet;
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
                       run % 2};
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
