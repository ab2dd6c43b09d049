/* Turns a class's unknowns and groups into effects against its typical asset. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_EFFECTS_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_EFFECTS_H

#include "core/fleet/model/class_fit.h"
#include "core/fleet/model/estimate/groups.h"

/*
 * Each factor is scaled to a mean of 1 over the class's assets. Returns the log of what that takes
 * out, and adds its slopes by the unknowns to level_slopes.
 */
double describe_effects(ClassFit *fit, const ClassEstimate *estimate, const Pool *pool,
                        const Groupings *groupings, double *level_slopes);

#endif
