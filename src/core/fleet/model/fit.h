/* Fits a fleet. After that, no question that is put to it changes it. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_FIT_H
#define RELIAMAINT_CORE_FLEET_MODEL_FIT_H

#include "core/fleet/model/estimate/estimate.h"

/* Gives every class a model and a fit, and every asset in service its state. */
FactorDoubts fit_fleet(Fleet *fleet);

/* One that can be fitted apart from the original, whose rows it shares. */
Fleet unfitted_copy(const Fleet *unfitted);
/* The same as it stood on an earlier day. */
Fleet earlier_fleet(const Fleet *unfitted, int32_t day);

/* The share of the assets in service that have the same risk as a twentieth or more of them. */
double tied_share(const Fleet *fleet);

#endif
