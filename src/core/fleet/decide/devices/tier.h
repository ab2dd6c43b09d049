/* A device's effectiveness, from its failure record and its latest indicators, and its tier. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_DEVICES_TIER_H
#define RELIAMAINT_CORE_FLEET_DECIDE_DEVICES_TIER_H

#include "core/fleet/decide/devices/indicators.h"
#include "core/protection/operating_cost.h"

typedef struct TierRules {
    double upper_threshold;
    double lower_threshold;
    double mission_days;
    double stale_days;
} TierRules;

/* A factor that nothing is known about is NaN, and counts as 1 while another is known. */
typedef struct DeviceTier {
    double failure_rate;
    double availability;
    double dependability;
    double capability;
    double effectiveness;
    Policy policy; /* all zeros without an effectiveness */

    int measured;
    const Measurement *weakest; /* NULL unless one that counts is below 1 */
    int stale;
    const Measurement *oldest; /* NULL if there is none */
    int missing;               /* of its class's usual indicators */
    int32_t first_missing;
} DeviceTier;

DeviceTier device_tier(const Fleet *fleet, const Asset *asset, const Indicators *indicators,
                       const TierRules *rules);

#endif
