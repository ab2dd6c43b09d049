/* The service life with the lowest annual cost, for an asset whose failures get minimal repair. */
#ifndef RELIAMAINT_CORE_ECONOMICS_SERVICE_LIFE_H
#define RELIAMAINT_CORE_ECONOMICS_SERVICE_LIFE_H

#include "core/economics/life_cycle_cost.h"
#include "core/support/status.h"

/* 0 or Infinity means no limit. */
typedef struct LifeLimits {
    double max_hazard;
    double max_life;
} LifeLimits;

typedef struct ServiceLife {
    /* not_converged, with NaN, when a double overflows or turnover_cost is not above 0 */
    Status status;
    double life;
    double annual_cost;
    double equivalent_age; /* at retirement, like the hazard */
    double hazard;
} ServiceLife;

ServiceLife optimal_service_life(const LifeModel *model, const LifeCycle *cycle, LifeLimits limits);

#endif
