/* Estimates, for all classes together, whatever the register does not give. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_ESTIMATE_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_ESTIMATE_H

#include "core/fleet/data/fleet.h"

/* The risk factors that the user should hear about. */
typedef struct FactorDoubts {
    FactorSet constant; /* left out, like the next */
    FactorSet ids;
    FactorSet too_telling;
} FactorDoubts;

/* Every class must have a fit. One is left with SOURCE_NONE when the fleet has no failure. */
FactorDoubts estimate_fleet(Fleet *fleet);

#endif
