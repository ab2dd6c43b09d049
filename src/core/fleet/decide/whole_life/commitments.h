/* Work that is already decided. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_COMMITMENTS_H
#define RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_COMMITMENTS_H

#include "core/fleet/decide/whole_life/plans.h"

/* The commitment may be NULL. Overdue work is done now, unless the events show that it has been. */
Step committed_step(const Fleet *fleet, Planner *planner, const Commitment *commitment);

/* What the committed work alone takes in each year. */
Limits committed_amounts(const Fleet *fleet, Planner *planner, int years);

#endif
