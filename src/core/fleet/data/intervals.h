/* How soon an action may be done again. */
#ifndef RELIAMAINT_CORE_FLEET_DATA_INTERVALS_H
#define RELIAMAINT_CORE_FLEET_DATA_INTERVALS_H

#include "core/fleet/data/fleet.h"

/* Gives each of the class's actions that has no min_interval a low quantile of its gaps on record.
 */
void settle_intervals(const Fleet *fleet, AssetClass *asset_class);

/* The last day, up to as_of, of this action or of a renewal; NULL asks for a renewal alone. */
int32_t last_done(const Fleet *fleet, const Asset *asset, const Action *action);

/* Whether the action, or a renewal on record, came less than the action's min_interval ago. */
bool is_just_done(const Fleet *fleet, const Asset *asset, const Action *action);

/* In years. Dates a few days short of an interval, as work in the same month has, count as a whole
 * one. */
#define INTERVAL_SLACK 0.01

#endif
