/* What a class's records show by band of equivalent age, to set beside its model. */
#ifndef RELIAMAINT_CORE_FLEET_DATA_OBSERVED_H
#define RELIAMAINT_CORE_FLEET_DATA_OBSERVED_H

#include <math.h>

#include "core/fleet/data/fleet.h"

typedef struct AgeBand {
    size_t failures;
    double exposure_years;
} AgeBand;

static inline double observed_rate(const AgeBand *band)
{
    return band->exposure_years > 0 ? band->failures / band->exposure_years : NAN;
}

double oldest_equivalent_age(const Fleet *fleet, const AssetClass *asset_class);

/* Bands of equal width from age 0, which must reach the oldest equivalent age. */
AgeBand *observe_class(const Fleet *fleet, const AssetClass *asset_class, int count, double width);

#endif
