/* The actions that make the best use of a budget. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_PLAN_H
#define RELIAMAINT_CORE_FLEET_DECIDE_PLAN_H

#include "core/fleet/decide/option.h"

typedef enum PlanObjective {
    PLAN_NET_BENEFIT,
    PLAN_RISK,
    PLAN_EENS
} PlanObjective;

typedef struct Funded {
    const Asset *asset;
    Option option;
    double benefit;
} Funded;

typedef struct FleetPlan {
    Funded *funded; /* the greatest benefit first */
    size_t count;
    double cost;
    double benefit;
    double bound; /* no plan within the budget has a greater benefit */
    bool optimal;
} FleetPlan;

/* The budget may be infinite. */
FleetPlan plan_fleet(const Fleet *fleet, Horizon horizon, PlanObjective objective, double budget);

/* How many pairs of an asset in service and an action there are to weigh. */
double count_options(const Fleet *fleet);

#endif
