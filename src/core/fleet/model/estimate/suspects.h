/* Spots a risk factor that tells too well who has failed, as one filled in afterwards does. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_SUSPECTS_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_SUSPECTS_H

#include "core/fleet/model/estimate/groups.h"

/* The estimates must have been adopted. */
FactorSet find_suspect_factors(const ClassEstimate *estimates, int count);

#endif
