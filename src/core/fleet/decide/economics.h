/* When a typical asset of a class, with exposure 1 and no maintenance, is best replaced. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_ECONOMICS_H
#define RELIAMAINT_CORE_FLEET_DECIDE_ECONOMICS_H

#include "core/fleet/data/fleet.h"

/* Both are NaN without a model or a replacement cost. Infinity means run to failure. */
double class_economic_life(const AssetClass *asset_class, double discount_rate);
double class_annual_cost(const AssetClass *asset_class, double service_life, double discount_rate);

#define LONGEST_SHOWN_LIFE 200

/* The age up to which the class's curves are worth drawing. */
double curve_range(double oldest_age, double economic_life);

#endif
