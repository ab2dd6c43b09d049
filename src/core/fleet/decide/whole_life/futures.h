/* The best future of a unit that has just been maintained, at each age, by policy iteration. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_FUTURES_H
#define RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_FUTURES_H

#include "core/fleet/decide/whole_life/next_action.h"

/* The setting's own table is not used. Freeing the result's tallies frees all of it. */
FutureTable solve_futures(Setting setting, double factor);

#endif
