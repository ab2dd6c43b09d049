#include <gsl/gsl_randist.h>

#include "core/life/repairable/age_contrast.h"
#include "core/life/repairable/gamma_tails.h"
#include "core/life/repairable/mean_cumulative.h"
#include "core/life/repairable/trend.h"
#include "core/support/host.h"
#include "harness.h"

#define ASSETS 12

/* Assets differ in their rates and their windows. Every third has no end, and stops at its fourth
 * failure. */
static FailureLog simulate_log(double shape, double grain)
{
    LogEntry *entries = NEW_ARRAY(LogEntry, 5000);
    size_t count = 0;
    for (uint32_t asset = 0; asset < ASSETS; asset++) {
        double rate = random_log_between(0.5, 8);
        double start = asset % 2 ? random_between(0, 1) : 0;
        double end = asset % 3 ? start + random_between(0.2, 1.2) : INFINITY;
        entries[count++] = (LogEntry){start, asset, LOG_KIND_START};
        if (end < INFINITY)
            entries[count++] = (LogEntry){end, asset, LOG_KIND_END};
        double age = start;
        for (int failures = 0; end < INFINITY || failures < 4; failures++) {
            age = pow(pow(age, shape) + gsl_ran_exponential(test_rng, 1 / rate), 1 / shape);
            if (age > end)
                break;
            entries[count++] = (LogEntry){age, asset, LOG_KIND_FAILURE};
        }
    }
    for (size_t i = 0; i < count; i++)
        entries[i].age = grain * ceil(entries[i].age / grain);
    return read_failure_log(entries, count);
}

TEST(the_running_variance_is_lawless_and_nadeaus)
{
    for (int turn = 0; turn < 100; turn++) {
        FailureLog log = simulate_log(1.5, turn % 2 ? 0.1 : 1e-9);
        size_t count = count_failure_ages(&log);
        CumulativeStep *steps = NEW_ARRAY(CumulativeStep, count);
        mean_cumulative_function(&log, 0.95, steps);
        double leads[ASSETS] = {0};
        for (const CumulativeStep *step = steps; step < steps + count; step++) {
            double failures[ASSETS] = {0};
            for (size_t i = 0; i < log.count; i++)
                failures[log.failures[i].asset] += log.failures[i].age == step->age;
            double at_risk = 0;
            double variance = 0;
            for (int asset = 0; asset < ASSETS; asset++) {
                bool is_watched =
                    log.windows[asset].start <= step->age && step->age <= log.windows[asset].end;
                at_risk += is_watched;
                leads[asset] +=
                    is_watched * (failures[asset] - step->failures / step->at_risk) / step->at_risk;
                variance += leads[asset] * leads[asset];
            }
            CHECK(step->at_risk == at_risk);
            CHECK_NEAR(step->mean.standard_error, sqrt(variance), 1e-10);
        }
    }
}

static double share_judged(Trend trend, double shape, int turns)
{
    int count = 0;
    for (int turn = 0; turn < turns; turn++) {
        FailureLog log = simulate_log(shape, 1e-9);
        count += test_trend(&log, 0.95).trend == trend;
        host_free_all();
    }
    return (double)count / turns;
}

TEST(unlike_assets_raise_no_false_alarms)
{
    double alarms = 1 - share_judged(TREND_NONE, 1, 4000);
    CHECK(alarms > 0.03 && alarms < 0.06);
}

TEST(nor_do_many_unlike_assets_between_them)
{
    int alarms = 0;
    for (int turn = 0; turn < 1000; turn++) {
        LogEntry *entries = NEW_ARRAY(LogEntry, 5000);
        size_t count = 0;
        for (uint32_t asset = 0; asset < 150; asset++) {
            double start = random_between(0, 40);
            entries[count++] = (LogEntry){start, asset, LOG_KIND_START};
            entries[count++] = (LogEntry){start + 5, asset, LOG_KIND_END};
            for (int left = (int)gsl_ran_poisson(test_rng, gsl_ran_gamma(test_rng, 0.5, 4));
                 left > 0; left--)
                entries[count++] =
                    (LogEntry){start + random_between(0, 5), asset, LOG_KIND_FAILURE};
        }
        FailureLog log = read_failure_log(entries, count);
        alarms += fabs(age_contrast(&log)) > 1.96;
        host_free_all();
    }
    CHECK(alarms > 28 && alarms < 72);
}

TEST(a_trend_is_found_with_its_direction)
{
    CHECK(share_judged(TREND_WORSENING, 3, 100) > 0.9);
    CHECK(share_judged(TREND_IMPROVING, 0.3, 100) > 0.9);
}

TEST(gamma_tails_are_poisson_sums)
{
    for (int turn = 0; turn < 60; turn++) {
        int shape = (int)random_log_between(1, 1e5);
        double chance = random_log_between(1e-4, 0.5);
        double x = gamma_tail_point(shape, chance, turn % 2);
        double fewer = 0;
        for (int count = 0; count < shape; count++)
            fewer += exp(count * log(x) - x - lgamma(count + 1));
        CHECK_NEAR(turn % 2 ? fewer : 1 - fewer, chance, 1e-4);
    }
}
