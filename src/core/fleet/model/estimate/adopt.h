/* Gives a class the model, age reductions and fit that its estimate stands for. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_ADOPT_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_ADOPT_H

#include "core/fleet/model/estimate/groups.h"

void adopt_estimate(ClassEstimate *estimate, const Pool *pool, const Groupings *groupings);

#endif
