/* Which asset gets which action in which year, within each year's money and crew days. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_SCHEDULE_H
#define RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_SCHEDULE_H

#include "core/fleet/decide/whole_life/menu.h"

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

/* The committed work must be within the limits. */
Schedule schedule_fleet(const Fleet *fleet, Planner *planner, const Limits *limits);

#endif
