/*
 * How much more recent failures count, and for how long. Each choice on a grid predicts every past
 * period of every asset from the periods before it, and the choices are weighed by how well they
 * did.
 */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_RECENCY_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_RECENCY_H

#include "core/fleet/model/estimate/groups.h"

/* The estimates must have been adopted. */
void estimate_recency(const ClassEstimate *estimates, int count, const Groupings *groupings);

#endif
