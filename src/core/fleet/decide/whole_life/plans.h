/* The plans that could be best for one position, under any limits on the years of a schedule. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_PLANS_H
#define RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_PLANS_H

#include "core/fleet/decide/whole_life/planner.h"

#define MAX_SCHEDULE_YEARS 50

typedef enum Resource {
    RESOURCE_MONEY,
    RESOURCE_CREW,
    RESOURCE_COUNT
} Resource;

typedef struct Limits {
    int years;
    double amounts[RESOURCE_COUNT][MAX_SCHEDULE_YEARS]; /* Infinity for no limit */
} Limits;

static inline double amount_of(const Action *action, const Asset *asset, Resource resource)
{
    return resource == RESOURCE_MONEY ? cost_for(action, asset) : action->crew_days;
}

/* What a step is charged for the limits that it uses. One that does not fit them is ruled out. */
typedef struct Tariff {
    Limits room;
    double prices[RESOURCE_COUNT][MAX_SCHEDULE_YEARS];
} Tariff;

/* 0 without a tariff, and Infinity if the step does not fit. */
double charge_for(const Tariff *tariff, const Asset *asset, const Action *action, int year);

/* Work in a year, counted from 0. */
typedef struct Step {
    const Action *action; /* NULL for none */
    int year;
} Step;

/* Its last step, after those of an earlier plan. */
typedef struct Plan {
    Course course; /* just after that step */
    Step step;
    int earlier;  /* -1 for the first plan, which has only the committed work */
    double value; /* with the charges for its steps, if there is a tariff */
} Plan;

typedef struct PlanList {
    Plan *plans;
    int count;
    int room;
    int most_at_a_depth;  /* of plans with the same number of steps, beyond the single ones */
    const Tariff *tariff; /* or NULL */
    double ceiling;       /* only plans that may come below it are wanted */
    double least_dropped; /* no plan that was thinned out is lower; Infinity if there was none */
} PlanList;

/* Fills the list anew. No other work comes before the committed step. */
void list_plans(PlanList *list, const Position *position, Step committed, int years);

/* Writes the plan's steps, without the committed one, and counts them. */
int steps_of(const PlanList *list, int index, Step *steps);

#endif
