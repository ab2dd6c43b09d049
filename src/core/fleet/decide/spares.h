/* The spares that a class needs for its failures within the coming lead time. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_SPARES_H
#define RELIAMAINT_CORE_FLEET_DECIDE_SPARES_H

#include "core/economics/spares.h"
#include "core/fleet/data/fleet.h"

typedef struct ClassSpares {
    double demand;
    Stock stock;
} ClassSpares;

/* The class must have a model. */
ClassSpares class_spares(const Fleet *fleet, const AssetClass *asset_class, double lead_time_days,
                         double service_level);

#endif
