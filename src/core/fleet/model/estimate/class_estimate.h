/* One class's unknowns at their most probable values, given what the fleet lends it. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_CLASS_ESTIMATE_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_CLASS_ESTIMATE_H

#include "core/fleet/model/estimate/drift.h"
#include "core/fleet/model/estimate/likelihood.h"

#define LEAST_SHAPE 0.05
#define MOST_SHAPE 200.0

typedef struct ClassEstimate {
    Design design;
    Drift drift;
    double level_weight; /* of its prior; an outlying class lets go of the fleet */
    double level_shift;  /* of its prior, from the fleet's level */
    double *x;
    double *covariance;    /* while the pool is held fixed, until widen_covariance */
    NewtonPoint last_pass; /* over a large class's records; its count is 0 if there is none */
} ClassEstimate;

ClassEstimate begin_estimate(const Design *design, const Pool *pool);

/* Sets x and the covariance. False if the records cannot be fitted. */
bool climb_class(ClassEstimate *estimate, const Pool *pool, Exchange *exchanges);

/* After the exchanges have changed. */
void forget_last_pass(ClassEstimate *estimate);

/* Of a shared unknown from its prior's centre. */
static inline double departure_of(const ClassEstimate *estimate, const Pool *pool, int unknown)
{
    return estimate->x[unknown] - pool->shared[estimate->design.shared[unknown]].value -
           (unknown == estimate->design.level ? estimate->level_shift : 0);
}

static inline double prior_weight(const ClassEstimate *estimate, int unknown)
{
    return unknown == estimate->design.level ? estimate->level_weight : 1;
}

/* 0 for an unknown that is not shared. */
static inline double departure_precision(const ClassEstimate *estimate, const Pool *pool,
                                         int unknown)
{
    int shared = estimate->design.shared[unknown];
    return shared == NOT_SHARED
               ? 0
               : prior_weight(estimate, unknown) * precision_of(pool->shared[shared].departures);
}

/* Of two sums of the unknowns with these weights. */
double covariance_of(const ClassEstimate *estimate, const double *one, const double *other);

#endif
