/*
 * Periodic preventive maintenance. Each maintenance resets the age and multiplies the hazard by
 * hazard_growth; the last cycle ends in replacement; failures get minimal repair.
 */
#ifndef RELIAMAINT_CORE_ECONOMICS_PM_PLAN_H
#define RELIAMAINT_CORE_ECONOMICS_PM_PLAN_H

#include "core/life/model/life_model.h"
#include "core/support/status.h"

#define MAX_PM_CYCLES 10000

typedef struct PmTerms {
    double replacement_cost; /* greater than 0 */
    double pm_cost;
    double failure_cost;
    double hazard_growth; /* at least 1 */
    double repair_time;
} PmTerms;

typedef struct PmPlan {
    Status status; /* not_converged when a double overflows */
    int cycles;    /* 0, and the rest NaN, when there is no plan */
    double interval;
    double cost_rate;
    double reliability;       /* over the last cycle, which is the worst */
    double expected_failures; /* between two replacements */
} PmPlan;

/* The interval may be infinite. */
double pm_cost_rate(const LifeModel *model, const PmTerms *terms, int cycles, double interval);

PmPlan optimal_pm_plan(const LifeModel *model, const PmTerms *terms, double min_reliability,
                       int max_cycles);

#endif
