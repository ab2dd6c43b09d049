#include "core/fleet/decide/devices/test_rates.h"

#include "core/fleet/decide/devices/service.h"
#include "core/fleet/decide/devices/test_evidence.h"
#include "core/life/fitting/fit.h"

/* A year. It is on the high side for a relay, and caps what caution alone can ask for. */
#define ASSUMED_RATE 0.1
#define FINDINGS_FOR_A_RATE 3
#define FINDINGS_FOR_AGEING 10
/* Half of chi-squared's 95% point: a rate that is constant rises this clearly 1 time in 40. */
#define AGEING_GAIN 1.92

/* repair_hours alone does not count, since devices that are never tested have it too. */
static bool has_test_setting(const Fleet *fleet, const Asset *asset)
{
    for (TestSetting setting = 0; setting < TEST_SETTING_COUNT; setting++)
        if (setting != SETTING_REPAIR_HOURS && is_set(fleet, asset, setting))
            return true;
    return false;
}

static bool is_covered(const Fleet *fleet, const AssetClass *asset_class)
{
    for (size_t i = 0; i < asset_class->members.count; i++) {
        const Asset *asset = visit_member(fleet, asset_class->members, i);
        const uint32_t *starts = &fleet->test_starts[asset - fleet->assets];
        if (starts[1] > starts[0] || has_test_setting(fleet, asset))
            return true;
    }
    return false;
}

static double bound_without_findings(double years, double confidence)
{
    return -log((1 - confidence) / 2) / years;
}

static LifeFit fit_family(const TestEvidence *evidence, FamilyId family, double confidence)
{
    FitOptions options = DEFAULT_FIT_OPTIONS;
    options.family = family;
    if (!isnan(confidence)) {
        options.bounds = BOUNDS_LIKELIHOOD;
        options.confidence = confidence;
    }
    return fit_life(&evidence->sample, options);
}

static void look_for_ageing(HiddenFailures *hidden, const TestEvidence *evidence,
                            const LifeFit *constant)
{
    static const FamilyId families[] = {FAMILY_WEIBULL, FAMILY_GOMPERTZ};
    double to_beat = constant->log_likelihood + AGEING_GAIN;
    for (size_t i = 0; i < sizeof families / sizeof families[0]; i++) {
        LifeFit fit = fit_family(evidence, families[i], NAN);
        if (fit.status != STATUS_OK || !(fit.log_likelihood > to_beat) ||
            !(model_hazard(&fit.model, 2) > model_hazard(&fit.model, 1)))
            continue;
        to_beat = fit.log_likelihood;
        hidden->source = RATE_AGEING;
        hidden->model = fit.model;
    }
}

static void set_constant(TestRates *rates, RateSource source, double rate)
{
    rates->rate = rate;
    rates->hidden.source = source;
    rates->hidden.model = (LifeModel){FAMILY_EXPONENTIAL, {rate}};
}

static void estimate_rate(TestRates *rates, TestEvidence *evidence, double confidence)
{
    /* The least that is planned by. As a floor, it never lets one more finding lower the rate. */
    double cautious =
        fmin(bound_without_findings(evidence->gap_years, PLANNING_CONFIDENCE), ASSUMED_RATE);
    set_constant(rates, RATE_CAUTIOUS, cautious);
    rates->hidden.fault_factor = evidence->gap_years / evidence->unexposed_years;
    if (evidence->failed_gaps == 0) {
        rates->lower = 0;
        rates->upper = bound_without_findings(evidence->gap_years, confidence);
        return;
    }

    /* With no pass at all the likelihood has no maximum, so it gets half of one. */
    bool all_failed = evidence->failed_gaps == evidence->gaps;
    if (all_failed)
        sample_add(&evidence->sample,
                   (Observation){.age = evidence->gap_years / evidence->gaps, .weight = 0.5});
    LifeFit constant = fit_family(evidence, FAMILY_EXPONENTIAL, confidence);
    rates->lower = 1 / constant.scale.upper;
    rates->upper = all_failed ? INFINITY : 1 / constant.scale.lower;
    if (!(1 / constant.scale.value > cautious))
        return;
    bool thin = all_failed || evidence->failed_gaps < FINDINGS_FOR_A_RATE;
    set_constant(rates, thin ? RATE_CAUTIOUS : RATE_FITTED, 1 / constant.scale.value);
    if (!thin && evidence->failed_gaps >= FINDINGS_FOR_AGEING)
        look_for_ageing(&rates->hidden, evidence, &constant);
}

TestRates class_test_rates(const Fleet *fleet, const AssetClass *asset_class, double confidence)
{
    if (!is_covered(fleet, asset_class))
        return (TestRates){0};
    TestEvidence evidence = gather_test_evidence(fleet, asset_class);
    TestRates rates = {
        .hidden = {.covered = true, .fault_factor = 1},
        .tests = evidence.tests,
        .found_failed = evidence.found_failed,
        .tested_years = evidence.gap_years,
        .lower = NAN,
        .upper = NAN,
        .revealed_rate =
            evidence.observed_years > 0 ? evidence.revealed / evidence.observed_years : NAN,
    };
    double given = asset_class->test_settings.values[SETTING_HIDDEN_FAILURE_RATE];
    if (evidence.gaps > 0)
        estimate_rate(&rates, &evidence, confidence);
    else if (isnan(given))
        set_constant(&rates, RATE_ASSUMED, ASSUMED_RATE);
    else
        set_constant(&rates, RATE_GIVEN, given);
    host_free(evidence.sample.rows);
    return rates;
}
