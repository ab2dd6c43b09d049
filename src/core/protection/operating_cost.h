/* The cost of operating and maintaining a secondary device, and the policy that it earns. */
#ifndef RELIAMAINT_CORE_PROTECTION_OPERATING_COST_H
#define RELIAMAINT_CORE_PROTECTION_OPERATING_COST_H

#define OPERATING_HOURS_PER_YEAR 8760

/* Equation numbers are those of Wang, Ying, Tao and Yang. */
typedef struct OperatingCosts {
    double routine_cost;
    double penalty_factor;
    double repair_cost;
    double repair_rate;
    double outage_price;
    double outage_power;
    double outage_hours;
    double device_power;
    double energy_price;
    double years;
    double inflation_rate;
    double discount_rate;
} OperatingCosts;

/* Equation 16, and its derivative by each field. */
double om_annual_cost(const OperatingCosts *costs);
OperatingCosts om_cost_derivatives(const OperatingCosts *costs);

/* Equation 9. The array takes the place of routine_cost and years. */
double om_life_cost(const OperatingCosts *costs, const double *routine_costs, int years);

/* A cost or a limit that is not known is NaN, and then does not count as exceeded. */
typedef struct PolicyInputs {
    double effectiveness;
    double upper_threshold;
    double lower_threshold;
    double life_cost;
    double life_cost_limit;
    double maintenance_cost;
    double maintenance_cost_limit;
} PolicyInputs;

typedef struct Policy {
    int tier;
    const char *action;
    const char *patrol;
    const char *advice;
} Policy;

Policy om_policy(const PolicyInputs *inputs);

#endif
