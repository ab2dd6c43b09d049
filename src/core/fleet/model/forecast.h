/* Failures in each coming year if nothing is done. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_FORECAST_H
#define RELIAMAINT_CORE_FLEET_MODEL_FORECAST_H

#include "core/fleet/model/asset_state.h"
#include "core/fleet/model/prediction.h"

/* Adds an asset's expected failures within a stretch of time, whose middle is so many years ahead.
 */
void add_asset_failures(CountForecast *forecast, const AssetState *state, double failures,
                        double ahead);

/* The class must have a model. */
void forecast_class(const Fleet *fleet, const AssetClass *asset_class, int years,
                    CountForecast *forecasts);

#endif
