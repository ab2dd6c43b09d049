/* What a unit is expected to cost over a horizon, and what an action on it would save. */
#ifndef RELIAMAINT_CORE_ECONOMICS_ACTION_VALUE_H
#define RELIAMAINT_CORE_ECONOMICS_ACTION_VALUE_H

#include <math.h>

#include "core/economics/discount.h"
#include "core/life/model/life_model.h"

/* A unit whose hazard is factor times the model's, from an equivalent age on. */
typedef struct Unit {
    const LifeModel *model;
    bool repairable;
    double age;
    double factor;
} Unit;

typedef struct Horizon {
    double length;
    double discount_rate;
} Horizon;

typedef struct Prospect {
    double hazard;
    double failures;
    double discounted_failures;
} Prospect;

typedef struct ActionValue {
    double hazard_before;
    double hazard_after;
    double failures_avoided;
    double risk_reduction;
    double eens_reduction;
    double lcc_change;
    double cost_per_mwh; /* NaN unless energy is saved */
} ActionValue;

/* The hazard's integral if the unit is repairable, else the probability of its one failure. */
double unit_failures(const Unit *unit, double span);
Prospect unit_prospect(const Unit *unit, Horizon horizon);

/* energy_per_failure is NaN when unknown. */
ActionValue value_action(const Prospect *before, const Prospect *after, double cost,
                         double failure_cost, double energy_per_failure);

#endif
