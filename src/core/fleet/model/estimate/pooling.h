/* What the fleet learns from its classes' fits, and hands back to them. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_POOLING_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_POOLING_H

#include "core/fleet/model/estimate/class_estimate.h"

/* One Newton step for the shared values, with every class following. Sets the pool's covariance. */
void update_shared(Pool *pool, ClassEstimate *estimates, int count);

void update_drifts(ClassEstimate *estimates, int count);

/* One step for every spread. */
void update_spreads(Pool *pool, ClassEstimate *estimates, int count);

/* Adds the doubt about the shared values to a class's covariance. */
void widen_covariance(const Pool *pool, ClassEstimate *estimate);

#endif
