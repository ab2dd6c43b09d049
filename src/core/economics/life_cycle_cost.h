/* The cost of owning a repairable asset, from purchase to disposal, under regular maintenance. */
#ifndef RELIAMAINT_CORE_ECONOMICS_LIFE_CYCLE_COST_H
#define RELIAMAINT_CORE_ECONOMICS_LIFE_CYCLE_COST_H

#include "core/life/equivalent_age.h"
#include "core/life/model/life_model.h"

/* Values that repeat, one for each maintenance in turn. With none, every value is 0. */
typedef struct Rotation {
    int count;
    const double *values;
} Rotation;

/* Whatever is left at 0 is absent: no maintenance, no disposal cost, no discounting. */
typedef struct LifeCycle {
    double investment;
    double operating_cost; /* per unit of time */
    double failure_cost;
    double disposal_cost; /* negative for a salvage value */
    double commissioning_cost;
    double maintenance_interval;
    Rotation maintenance_costs;
    Rotation age_reductions;
    double decay;
    Memory memory;
    double discount_rate;
} LifeCycle;

/* Present values at installation, apart from the last two. */
typedef struct CostBreakdown {
    double investment; /* with commissioning */
    double operation;
    double maintenance;
    double failure;
    double disposal;
    double total;
    double annual_cost;
    double expected_failures;
} CostBreakdown;

/* The part of a life from one maintenance, or from installation, to the next. */
typedef struct Stretch {
    int index; /* the number of maintenances so far */
    double start;
    double age;          /* the equivalent age at its start */
    double weight;       /* the discount factor at its start */
    double opening_cost; /* of the maintenance at its start, not discounted */
    double maintenance;  /* the present value of all maintenance so far */
    double failures;     /* the discounted number of failures before its start */
} Stretch;

#define FIRST_STRETCH ((Stretch){.weight = 1})

/* Moves on to the next one, given the failures of this one. */
void stretch_advance(Stretch *stretch, const LifeCycle *cycle, double discount, double failures);

/* The number of maintenances strictly before the end of a life. */
double maintenances_within(const LifeCycle *cycle, double service_life);

/* The life is finite, and holds at most MAX_MAINTENANCES. */
CostBreakdown life_cycle_cost(const LifeModel *model, const LifeCycle *cycle, double service_life);

/* What buying an asset and disposing of it at once would cost. */
static inline double turnover_cost(const LifeCycle *cycle)
{
    return cycle->investment + cycle->commissioning_cost + cycle->disposal_cost;
}

#endif
