/* The plans that could be best for one position, under any limits on the years of a schedule. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_PLANS_H
#define RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_PLANS_H

#include "core/fleet/decide/whole_life/planner.h"

#define MAX_SCHEDULE_YEARS 50

/* Work in a year, counted from 0. */
typedef struct Step {
    const Action *action; /* NULL for none */
    int year;
} Step;

/* Its last step, after those of an earlier plan. */
typedef struct Plan {
    Course course; /* just after that step */
    Step step;
    int earlier; /* -1 for the first plan, which has only the committed work */
    double value;
} Plan;

typedef struct PlanList {
    Plan *plans;
    int count;
    int room;
    int most_at_a_depth; /* of plans with the same number of steps, beyond the single ones */
    /* Plans with this many steps or more may be missing; 0 if none is. */
    int first_cut_depth;
} PlanList;

/* Fills the list anew. No other work comes before the committed step. */
void list_plans(PlanList *list, const Position *position, Step committed, int years);

/* Writes the plan's steps, without the committed one, and counts them. */
int steps_of(const PlanList *list, int index, Step *steps);

#endif
