/* Which asset gets which action in which year, within each year's money and crew days. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_SCHEDULE_H
#define RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_SCHEDULE_H

#include "core/fleet/decide/whole_life/plans.h"

typedef enum Resource {
    RESOURCE_MONEY,
    RESOURCE_CREW,
    RESOURCE_COUNT
} Resource;

typedef struct Limits {
    int years;
    double amounts[RESOURCE_COUNT][MAX_SCHEDULE_YEARS]; /* Infinity for no limit */
} Limits;

typedef struct Work {
    uint32_t asset;
    Step step;
    int32_t committed_on;      /* or NEVER */
    int best_year;             /* with no limits; -1 if it would not be done at all */
    const Action *best_action; /* what would be done then */
    double cost_of_delay;
} Work;

typedef struct Schedule {
    Work *work; /* by asset, and then by year */
    size_t count;
    double cost; /* whole-life, of every asset in service that has a model */
    double bound;
} Schedule;

/* What the committed work alone takes in each year. */
Limits committed_amounts(const Fleet *fleet, Planner *planner, int years);

/* The committed work must be within the limits. */
Schedule schedule_fleet(const Fleet *fleet, Planner *planner, const Limits *limits);

#endif
