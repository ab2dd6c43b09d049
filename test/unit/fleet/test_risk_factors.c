#include <math.h>
#include <stdio.h>

#include "core/fleet/model/asset_state.h"
#include "core/fleet/model/backtest.h"
#include "core/fleet/model/fit.h"
#include "harness.h"
#include "simulated_fleet.h"

static bool holds(const Ratio *ratio, double change, double truth)
{
    ErrorBand band = log_symmetric_bounds(ratio->value * change, ratio->log_error, 0.95);
    return band.lower <= truth && truth <= band.upper;
}

static void check_recovery(const char *name, Truth truth, int runs)
{
    double makers = 0;
    double trends = 0;
    double telling = 0;
    for (int run = 0; run < runs; run++) {
        Fleet fleet = simulate_fleet(&truth).fleet;
        FactorDoubts doubts = fit_fleet(&fleet);
        const FactorEffect *effects = fleet.classes->fit->effects;
        CHECK((doubts.constant | doubts.ids | doubts.too_telling) == 0);
        double mean = 0;
        for (int maker = 0; maker < 4; maker++)
            mean += true_maker_ratio(maker) * effects[0].levels[maker].ratio.assets / truth.assets;
        for (int maker = 0; maker < 4; maker++)
            makers += holds(&effects[0].levels[maker].ratio, effects[0].levels[maker].change,
                            true_maker_ratio(maker) / mean);
        telling += !holds(&effects[0].levels[1].ratio, effects[0].levels[1].change, 1);
        trends += effects[1].step > 0 &&
                  holds(&effects[1].trend, 1, pow(TRUE_RATIO_PER_UNIT, effects[1].step));
        host_free_all();
    }
    printf("# %s: makers held %.3f, the trend %.3f; the bad maker shown in %.3f\n", name,
           makers / 4 / runs, trends / runs, telling / runs);
    CHECK(makers / 4 / runs > 0.9 && trends / runs > 0.85 && telling / runs > 0.9);
}

TEST(planted_effects_lie_within_their_bounds)
{
    check_recovery("repairable",
                   (Truth){.assets = 800,
                           .shape = 2,
                           .scale = 16,
                           .heterogeneity = 0.5,
                           .factor_count = 3,
                           .has_effects = true},
                   60);
    check_recovery("single life",
                   (Truth){.assets = 1500,
                           .shape = 3,
                           .scale = 25,
                           .single_life = true,
                           .factor_count = 3,
                           .has_effects = true},
                   60);
}

/* Against the true rates, which keeps the luck of one year out of it. */
static double top_tenth(const SimulatedFleet *simulated, int factor_count)
{
    Fleet fleet = earlier_fleet(&simulated->fleet, 0);
    fleet.classes->factors = ((FactorSet)1 << factor_count) - 1;
    fit_fleet(&fleet);
    Backtest backtest = {.outcomes = NEW_ARRAY(Outcome, fleet.asset_count),
                         .count = fleet.asset_count};
    for (size_t i = 0; i < fleet.asset_count; i++) {
        backtest.outcomes[i] =
            (Outcome){.expected = asset_prospect(&fleet.states[i], (Horizon){1, 0}).failures,
                      .later_failures = simulated->rates[i]};
        backtest.actual += simulated->rates[i];
    }
    return 100 * fair_catch(&backtest, RULE_MODEL, 0.1, false);
}

TEST(true_factors_gain_and_ten_useless_ones_cost_under_a_point)
{
    enum {
        RUNS = 15
    };
    for (int assets = 300; assets <= 1200; assets *= 4) {
        double catches[3] = {0};
        for (int run = 0; run < RUNS; run++) {
            SimulatedFleet simulated = simulate_fleet(&(Truth){.assets = assets,
                                                               .shape = 2,
                                                               .scale = 25,
                                                               .heterogeneity = 0.5,
                                                               .factor_count = 13,
                                                               .has_effects = true});
            catches[0] += top_tenth(&simulated, 0) / RUNS;
            catches[1] += top_tenth(&simulated, 3) / RUNS;
            catches[2] += top_tenth(&simulated, 13) / RUNS;
            host_free_all();
        }
        printf("# %d assets: %.2f%% with no factors, %.2f%% with three true ones, %.2f%% with ten "
               "more\n",
               assets, catches[0], catches[1], catches[2]);
        CHECK(catches[1] > catches[0] + 1);
        CHECK(catches[2] > catches[1] - 1);
    }
}
