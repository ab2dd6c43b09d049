#include <math.h>
#include <stdio.h>

#include "core/fleet/model/forecast.h"
#include "core/fleet/model/fit.h"
#include "harness.h"
#include "simulated_fleet.h"

static void check_coverage(const char *name, Truth truth, int runs)
{
    static const int years[] = {0, 4, 9};
    double held[3] = {0};
    double failures = 0;
    for (int run = 0; run < runs; run++) {
        SimulatedFleet simulated = simulate_fleet(&truth);
        CountForecast forecasts[SIMULATED_YEARS];
        fit_fleet(&simulated.fleet);
        failures += simulated.fleet.classes->failures;
        forecast_class(&simulated.fleet, simulated.fleet.classes, SIMULATED_YEARS, forecasts);
        for (int i = 0; i < 3; i++) {
            ErrorBand band = prediction_interval(&forecasts[years[i]], 0.9);
            double count = simulated.later_failures[years[i]];
            held[i] += band.lower <= count && count <= band.upper;
        }
        host_free_all();
    }
    printf("# %s, %.0f failures on record: years 1, 5, 10 covered %.3f, %.3f, %.3f\n", name,
           failures / runs, held[0] / runs, held[1] / runs, held[2] / runs);
    /* Bounds are whole numbers, so small counts are covered a little more often than asked. */
    for (int i = 0; i < 3; i++)
        CHECK(held[i] / runs >= 0.87 && held[i] / runs <= 0.97);
}

TEST(a_90_percent_interval_holds_about_90_percent_of_outcomes)
{
    check_coverage("repairable",
                   (Truth){.assets = 300, .shape = 2.5, .scale = 14, .heterogeneity = 1}, 600);
    check_coverage("small", (Truth){.assets = 40, .shape = 3, .scale = 20, .heterogeneity = 0.5},
                   600);
    check_coverage("single life",
                   (Truth){.assets = 600, .shape = 3, .scale = 22, .single_life = true}, 600);
    check_coverage("maintained", (Truth){150, 3, 11, 0.5, false, 1, {0.4}, MEMORY_TOTAL, 0, false},
                   300);
}

/* By summing the terms, each from the one before, of any of the three distributions. */
static double summed_cdf(double count, const CountForecast *forecast)
{
    double mean = forecast->mean;
    double dispersion = forecast->extra_variance / (mean * mean);
    double log_term = dispersion == 0 ? -mean : -log1p(dispersion * mean) / dispersion;
    double sum = exp(log_term);
    for (int k = 0; k < count; k++) {
        log_term += log(mean * (1 + k * dispersion) / ((k + 1) * (1 + dispersion * mean)));
        sum += exp(log_term);
    }
    return sum;
}

/* Each bound is the least count whose probability reaches its level. */
static void check_quantiles(CountForecast forecast)
{
    ErrorBand band = prediction_interval(&forecast, 0.9);
    CHECK(summed_cdf(band.lower, &forecast) >= 0.05 - 1e-4);
    CHECK(band.lower == 0 || summed_cdf(band.lower - 1, &forecast) < 0.05 + 1e-4);
    CHECK(summed_cdf(band.upper, &forecast) >= 0.95 - 1e-4);
    CHECK(band.upper == 0 || summed_cdf(band.upper - 1, &forecast) < 0.95 + 1e-4);
}

TEST(with_a_known_model_the_bounds_are_exact_quantiles)
{
    for (int run = 0; run < 300; run++) {
        double mean = random_log_between(1e-3, 2e4);
        double units = ceil(mean / random_between(0.01, 0.9));
        double size = random_log_between(0.1, 1e7);
        check_quantiles((CountForecast){.mean = mean, .most = INFINITY});
        check_quantiles(
            (CountForecast){.mean = mean, .extra_variance = mean * mean / size, .most = INFINITY});
        check_quantiles(
            (CountForecast){.mean = mean, .extra_variance = -mean * mean / units, .most = units});
    }
}
