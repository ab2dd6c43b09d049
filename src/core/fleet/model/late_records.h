/* Spots records that began later than the register says, which fakes wear-out. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_LATE_RECORDS_H
#define RELIAMAINT_CORE_FLEET_MODEL_LATE_RECORDS_H

#include "core/fleet/data/fleet.h"

/*
 * The day of a fitted class's first failure, if its own model gives so long a silence before it a
 * chance below one in a million. Otherwise NEVER.
 */
int32_t suspicious_first_failure(const Fleet *fleet, const AssetClass *asset_class);

#endif
