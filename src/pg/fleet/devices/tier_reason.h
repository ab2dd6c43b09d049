/* Why a device is in its tier, in plain sentences. */
#ifndef RELIAMAINT_PG_FLEET_DEVICES_TIER_REASON_H
#define RELIAMAINT_PG_FLEET_DEVICES_TIER_REASON_H

#include "core/fleet/decide/devices/tier.h"

char *tier_reason(const DeviceTier *tier, const TierRules *rules, const char *const *names,
                  uint32_t unusable_rows);

#endif
