/*
 * What the classes share. Each unknown of a class is the fleet's value plus a departure of its own,
 * and both are normal. A class therefore borrows exactly as far as its own evidence is weak.
 */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_POOL_H
#define RELIAMAINT_CORE_FLEET_MODEL_ESTIMATE_POOL_H

#include "core/fleet/model/estimate/spread.h"
#include "core/fleet/model/estimate/survey.h"

#define NOT_SHARED (-1)
#define MAX_SHARED_REDUCTIONS 32

enum {
    SHARED_LEVEL,
    SHARED_SHAPE,
    SHARED_HETEROGENEITY,
    SHARED_SIZE,
    FIRST_SHARED_FACTOR
};

/* After a number's own terms. */
#define TERM_MISSING NUMBER_TERMS

typedef struct Shared {
    double value;
    double centre;      /* of its prior */
    Spread *spread;     /* of the value around the centre */
    Spread *departures; /* of the classes around the value */
} Shared;

typedef struct Pool {
    Shared *shared;
    int count;
    int first_of_factor[MAX_RISK_FACTORS]; /* then a number's terms, or levels as group_of has them
                                            */
    Spread *spreads;
    int spread_count;
    int first_reduction;
    int reduction_keys[MAX_SHARED_REDUCTIONS];
    double *covariance; /* of the values */
} Pool;

Pool new_pool(const Fleet *fleet, const FactorSurvey *surveys);

/* Actions of one name and memory share an estimate. NOT_SHARED when there is no more room. */
int share_reduction(Pool *pool, const Action *action);

#endif
