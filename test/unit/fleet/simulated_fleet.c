#include "simulated_fleet.h"

#include <gsl/gsl_randist.h>
#include <math.h>

#include "core/support/host.h"
#include "harness.h"

#define RECORD_YEARS 12
#define SITES 60

static void add_event(Fleet *fleet, Asset *asset, Event event)
{
    size_t index = asset->first_event + asset->event_count++;
    if ((index & (index - 1)) == 0)
        fleet->events = host_resize(fleet->events, 2 * index + 1, sizeof(Event));
    fleet->events[index] = event;
}

double true_maker_ratio(int maker)
{
    return maker == 1 ? 2 : maker == 2 ? 0.7 : 1;
}

/* The makers took turns over the years, so that maker and age are confounded. */
static double draw_factors(const Truth *truth, Fleet *fleet, const Asset *asset,
                           const double *site_ratios)
{
    double *values = fleet->factor_values + (size_t)asset->row * truth->factor_count;
    double era = -asset->installed / (30 * DAYS_PER_YEAR);
    for (int f = 0; f < truth->factor_count; f++)
        values[f] = f % 3 == 1
                        ? random_between(0, 10)
                        : floor(fleet->factors[f].level_count *
                                (f == 0 ? (era + random_between(0, 1)) / 2 : random_between(0, 1)));
    return truth->has_effects
               ? true_maker_ratio((int)values[0]) * pow(TRUE_RATIO_PER_UNIT, values[1] - 5) *
                     site_ratios[(int)values[2]]
               : 1;
}

static void add_factors(const Truth *truth, Fleet *fleet)
{
    fleet->factor_count = truth->factor_count;
    fleet->factors = NEW_ARRAY(RiskFactor, truth->factor_count);
    fleet->factor_values = NEW_ARRAY(double, truth->assets * truth->factor_count);
    fleet->classes->factors = ((FactorSet)1 << truth->factor_count) - 1;
    for (int f = 0; f < truth->factor_count; f++)
        fleet->factors[f] =
            (RiskFactor){"factor", f % 3 == 1 ? FACTOR_NUMBER : FACTOR_CATEGORY, NULL,
                         f % 3 == 0   ? 4
                         : f % 3 == 2 ? SITES
                                      : 0};
}

/* Times are in years from as_of, which is day 0. */
static void live(const Truth *truth, Asset *asset, double ratio, SimulatedFleet *result)
{
    double theta = truth->heterogeneity;
    double rate =
        ratio * asset->exposure * (theta > 0 ? gsl_ran_gamma(test_rng, 1 / theta, theta) : 1);
    double time = asset->installed / DAYS_PER_YEAR;
    result->rates[asset->row] = rate * (pow((1 - time) / truth->scale, truth->shape) -
                                        pow(-time / truth->scale, truth->shape));
    double maintained = time;
    double due = time + random_between(1, 7);
    double age = 0;
    for (int turn = (int)gsl_rng_uniform_int(test_rng, 2);;) {
        double level =
            pow(age / truth->scale, truth->shape) + gsl_ran_exponential(test_rng, 1 / rate);
        double wait = truth->scale * pow(level, 1 / truth->shape) - age;
        if (truth->action_count > 0 && due < 0 && due < time + wait) {
            int action = turn++ % truth->action_count;
            age += due - time;
            age -= truth->age_reductions[action] *
                   (truth->memory == MEMORY_TOTAL ? age : due - maintained);
            time = maintained = due;
            due += random_between(1, 7);
            add_event(&result->fleet, asset,
                      (Event){(int32_t)ceil(time * DAYS_PER_YEAR), action, 1});
            continue;
        }
        age += wait;
        time += wait;
        if (!(time < SIMULATED_YEARS))
            return;
        int32_t day = (int32_t)ceil(time * DAYS_PER_YEAR);
        if (time > 0)
            result->later_failures[(int)time]++;
        else if (day >= asset->records_from)
            add_event(&result->fleet, asset, (Event){day, EVENT_FAILURE, 1});
        if (truth->single_life) {
            asset->retired = time > 0 ? NEVER : day;
            return;
        }
    }
}

SimulatedFleet simulate_fleet(const Truth *truth)
{
    AssetClass *asset_class = NEW_ARRAY(AssetClass, 1);
    *asset_class = (AssetClass){.repairable = !truth->single_life,
                                .actions = NEW_ARRAY(Action, truth->action_count),
                                .action_count = truth->action_count};
    for (int a = 0; a < truth->action_count; a++)
        asset_class->actions[a] = (Action){.kind = a + 1, .memory = truth->memory};

    SimulatedFleet result = {.fleet = {.classes = asset_class,
                                       .class_count = 1,
                                       .assets = NEW_ARRAY(Asset, truth->assets),
                                       .asset_count = truth->assets,
                                       .events = NEW_ARRAY(Event, 1)}};
    double site_ratios[SITES];
    for (int site = 0; truth->has_effects && site < SITES; site++)
        site_ratios[site] = gsl_ran_gamma(test_rng, 5, 0.2);
    add_factors(truth, &result.fleet);
    result.rates = NEW_ARRAY(double, truth->assets);
    uint32_t events = 0;
    for (int i = 0; i < truth->assets; i++) {
        Asset *asset = &result.fleet.assets[i];
        *asset = (Asset){.installed = (int32_t)random_between(-30 * DAYS_PER_YEAR, -30),
                         .records_from = (int32_t)(-RECORD_YEARS * DAYS_PER_YEAR),
                         .retired = NEVER,
                         .row = i,
                         .first_event = events,
                         .exposure = random_log_between(0.5, 2),
                         .failure_cost = 1,
                         .assessed_rate = NAN};
        live(truth, asset, draw_factors(truth, &result.fleet, asset, site_ratios), &result);
        events += asset->event_count;
    }
    group_fleet(&result.fleet);
    return result;
}
