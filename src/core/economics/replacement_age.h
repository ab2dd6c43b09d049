/* Age replacement: a unit is renewed when it fails or reaches a set age, whichever comes first. */
#ifndef RELIAMAINT_CORE_ECONOMICS_REPLACEMENT_AGE_H
#define RELIAMAINT_CORE_ECONOMICS_REPLACEMENT_AGE_H

#include "core/life/model/life_model.h"
#include "core/support/status.h"

typedef struct ReplacementCosts {
    double replacement_cost; /* a planned replacement; greater than 0 */
    double failure_cost;     /* a failure, with the replacement that follows it */
    double discount_rate;
} ReplacementCosts;

typedef struct ReplacementAge {
    Status status; /* ok or run_to_failure; not_converged, with NaN, when a double overflows */
    double age;
    double cost_rate;
    double run_to_failure_cost_rate;
} ReplacementAge;

/* The age may be infinite. */
double replacement_cost_rate(const LifeModel *model, const ReplacementCosts *costs, double age);

ReplacementAge optimal_replacement_age(const LifeModel *model, const ReplacementCosts *costs);

#endif
