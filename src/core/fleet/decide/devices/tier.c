#include "core/fleet/decide/devices/tier.h"

#include "core/fleet/decide/devices/service.h"
#include "core/protection/effectiveness.h"

static bool is_weaker(const Measurement *measured, const Measurement *weakest)
{
    if (!weakest)
        return measured->utility < 1;
    return measured->utility != weakest->utility ? measured->utility < weakest->utility
                                                 : measured->weight > weakest->weight;
}

static void weigh_indicators(DeviceTier *tier, const Measurement *latest, double stale_before)
{
    WeightedMean mean = {0};
    for (const Measurement *measured = latest; measured < latest + tier->measured; measured++) {
        if (measured->weight == 0)
            continue;
        mean = weighted_mean_merge(mean, (WeightedMean){measured->weight, 1, measured->utility});
        tier->stale += measured->day < stale_before;
        if (is_weaker(measured, tier->weakest))
            tier->weakest = measured;
        if (!tier->oldest || measured->day < tier->oldest->day)
            tier->oldest = measured;
    }
    tier->capability = mean.weights > 0 ? mean.weighted_values / mean.weights : NAN;
}

static void find_missing(DeviceTier *tier, const Measurement *latest, UsualIndicators usual)
{
    if (tier->measured == 0) {
        tier->missing = usual.count;
        return;
    }
    for (int u = 0, m = 0; u < usual.count; u++) {
        while (m < tier->measured && latest[m].indicator < usual.indicators[u])
            m++;
        bool has_it = m < tier->measured && latest[m].indicator == usual.indicators[u];
        if (!has_it && tier->missing++ == 0)
            tier->first_missing = usual.indicators[u];
    }
}

DeviceTier device_tier(const Fleet *fleet, const Asset *asset, const Indicators *indicators,
                       const TierRules *rules)
{
    const uint32_t *starts = &indicators->starts[asset - fleet->assets];
    const Measurement *latest = indicators->latest + starts[0];
    double mission = rules->mission_days / DAYS_PER_YEAR;
    double rate = revealed_failure_rate(fleet, asset, mission);
    DeviceTier tier = {.failure_rate = rate,
                       .availability = 1 / (1 + rate * repair_years(fleet, asset)),
                       .dependability = exp(-rate * mission),
                       .measured = (int)(starts[1] - starts[0])};
    weigh_indicators(&tier, latest, fleet->as_of - rules->stale_days);
    find_missing(&tier, latest, indicators->usual[asset->class_index]);

    double up = tier.availability * tier.dependability;
    tier.effectiveness = isnan(up)                ? tier.capability
                         : isnan(tier.capability) ? up
                                                  : up * tier.capability;
    if (!isnan(tier.effectiveness))
        tier.policy = om_policy(&(PolicyInputs){tier.effectiveness, rules->upper_threshold,
                                                rules->lower_threshold, NAN, NAN, NAN, NAN});
    return tier;
}
