/*
 * Whole-life values for a fleet. A value is the least expected present cost of all later actions
 * and failures, for ever. Assets of a class whose costs stand in nearly the same ratios share a
 * table of futures, which each then prices at its own costs.
 */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_PLANNER_H
#define RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_PLANNER_H

#include "core/fleet/decide/whole_life/next_action.h"

typedef struct Planner Planner;

/* The rate must be above 0. */
Planner *new_planner(const Fleet *fleet, double discount_rate);

/* An asset in service, and the units that will follow it. Valid until the next one is asked for. */
typedef struct Position {
    const AssetState *state;
    UnitState unit;  /* today */
    Setting present; /* for this unit */
    Setting renewed; /* for a later one */
} Position;

Position position_of(Planner *planner, const Asset *asset);
const Rules *rules_of(Planner *planner, const Asset *asset);

static inline double cost_for(const Action *action, const Asset *asset)
{
    return action->cost + action->cost_per_exposure * asset->exposure;
}

/* A position on its way through the years of a plan. */
typedef struct Course {
    UnitState unit;
    bool is_renewed;
    double cost;     /* so far, discounted; a failed unit's successors are in it */
    double weight;   /* the discount so far, times the survival */
    double survival; /* the chance that no failure has taken the plan's place */
} Course;

static inline Course begin_course(const Position *position)
{
    return (Course){position->unit, false, 0, 1, 1};
}

static inline const Setting *setting_of(const Position *position, const Course *course)
{
    return course->is_renewed ? &position->renewed : &position->present;
}

void course_act(const Position *position, Course *course, const Action *action);
YearOutcome course_year(const Position *position, Course *course);
/* The whole value if nothing is done until that year, and the best from then on. */
double course_value(const Position *position, Course course, int free_from);

/* The best next action, with no limits. */
typedef struct Verdict {
    const Action *action; /* NULL: it is best never to act */
    int wait;
    double value;
    double cost_of_delay; /* 0 unless the time is now */
} Verdict;

Verdict verdict_on(const Position *position);

#endif
