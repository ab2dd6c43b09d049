/*
 * With no trend, an asset's failures lie evenly over its own window, whatever its own rate. Each
 * statistic adds up the assets' own, so assets that differ raise no false alarm.
 */
#include "core/life/repairable/trend.h"

#include <gsl/gsl_cdf.h>

#include "core/life/repairable/age_contrast.h"
#include "core/life/repairable/gamma_tails.h"
#include "core/support/host.h"

/* With fewer, Laplace's statistic is too far from normal. */
#define FEWEST_FAILURES 3
/* The comparison between assets is a third chance of a false alarm, so it gets little of the level.
 */
#define BETWEEN_ASSETS_SHARE 0.2

static void add_up_statistics(const FailureLog *records, TrendTest *test)
{
    bool *has_closed = NEW_ARRAY(bool, records->assets + 1);
    double longest = 0; /* the unit of the two sums, so that no square overflows */
    double lateness = 0;
    double variance = 0;
    for (size_t i = 0; i < records->count; i++) {
        host_poll_sometimes(i);
        LogEntry failure = records->failures[i];
        Window window = records->windows[failure.asset];
        if (failure.age == window.start)
            continue;
        /* The failure that closes a window could have been nowhere else in it. */
        if (window.ends_at_failure && failure.age == window.end && !has_closed[failure.asset]) {
            has_closed[failure.asset] = true;
            continue;
        }
        double length = window.end - window.start;
        if (length > longest) {
            lateness *= longest / length;
            variance *= (longest / length) * (longest / length);
            longest = length;
        }
        double share = length / longest;
        lateness += (failure.age - window.start) / longest - share / 2;
        variance += share * share / 12;
        test->mil_hdbk += 2 * (log(length) - log(failure.age - window.start));
        test->failures++;
    }
    test->laplace = lateness / sqrt(variance);
    host_free(has_closed);
}

/* Under minimal repair, a failure adds its hazard alone, and each window its time at risk. */
static LifeFit fit_power_law(const FailureLog *records, double confidence)
{
    LifeSample sample = sample_new();
    double *reached = NEW_ARRAY(double, records->assets + 1);
    for (size_t i = 0; i < records->count; i++) {
        host_poll_sometimes(i);
        LogEntry failure = records->failures[i];
        double entry = fmax(reached[failure.asset], records->windows[failure.asset].start);
        sample_add(&sample, (Observation){failure.age, 1, entry, 0, true});
        reached[failure.asset] = failure.age;
    }
    for (size_t asset = 0; asset < records->assets; asset++) {
        host_poll_sometimes(asset);
        double entry = fmax(reached[asset], records->windows[asset].start);
        if (records->windows[asset].end > entry)
            sample_add(&sample, (Observation){records->windows[asset].end, 1, entry, 0, false});
    }
    FitOptions options = DEFAULT_FIT_OPTIONS;
    options.confidence = confidence;
    LifeFit fit = fit_life(&sample, options);
    host_free(reached);
    host_free(sample.rows);
    return fit;
}

/* Hochberg's rule, so that asking two tests raises no more false alarms than asking one. */
static Trend judge(const TrendTest *test, bool mil_hdbk_worsens, double level)
{
    bool laplace_worsens = test->laplace > 0;
    bool both = fmax(test->laplace_p, test->mil_hdbk_p) < level;
    if (test->failures < FEWEST_FAILURES)
        return TREND_TOO_FEW_FAILURES;
    if (both && laplace_worsens != mil_hdbk_worsens)
        return TREND_MIXED;
    if (!both && fmin(test->laplace_p, test->mil_hdbk_p) >= level / 2)
        return TREND_NONE;
    bool worsens = test->laplace_p < test->mil_hdbk_p ? laplace_worsens : mil_hdbk_worsens;
    return worsens ? TREND_WORSENING : TREND_IMPROVING;
}

TrendTest test_trend(const FailureLog *records, double confidence)
{
    TrendTest test = {.power_law = fit_power_law(records, confidence)};
    add_up_statistics(records, &test);
    if (test.failures == 0) {
        test.laplace = test.laplace_p = test.mil_hdbk = test.mil_hdbk_p = test.between_assets_p =
            NAN;
        return test;
    }
    double below = gamma_tail(test.failures, test.mil_hdbk / 2, false);
    double above = gamma_tail(test.failures, test.mil_hdbk / 2, true);
    test.laplace_p = 2 * gsl_cdf_ugaussian_Q(fabs(test.laplace));
    test.mil_hdbk_p = fmin(2 * fmin(below, above), 1);
    test.trend = judge(&test, below < above, 1 - confidence);

    double contrast = age_contrast(records);
    test.between_assets_p = isnan(contrast) ? NAN : 2 * gsl_cdf_ugaussian_Q(fabs(contrast));
    if (test.trend == TREND_NONE && test.between_assets_p < BETWEEN_ASSETS_SHARE * (1 - confidence))
        test.trend = contrast > 0 ? TREND_OLDER_FAIL_MORE : TREND_YOUNGER_FAIL_MORE;
    return test;
}
