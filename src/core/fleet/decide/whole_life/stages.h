/*
 * Just after a maintenance, the other kinds may still be waiting out their intervals. Each set of
 * such waits is a stage, and has its own row in a table of futures.
 */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_STAGES_H
#define RELIAMAINT_CORE_FLEET_DECIDE_WHOLE_LIFE_STAGES_H

#include "core/fleet/decide/whole_life/rules.h"

/*
 * Sets the rules' stages. Where there would be too many, the shortest intervals are not followed:
 * those kinds are taken to wait their interval after any maintenance.
 */
void set_stages(Rules *rules);

/* The stage that the unit is in once this maintenance is done. */
static inline int stage_after(const Rules *rules, const UnitState *unit, int choice)
{
    int stage = 0;
    for (int i = 0; i < rules->clock_count; i++) {
        int c = rules->clocks[i];
        int waits = rules->intervals[c];
        int wait = unit->ready_in[c] - unit->year;
        if (c != choice)
            stage = stage * waits + (wait < 1 ? 1 : wait > waits ? waits : wait) - 1;
    }
    return rules->first_stages[choice] + stage;
}

/* A unit that is in this stage in year 0, with no wear yet. */
UnitState unit_in_stage(const Rules *rules, int stage, double factor);

#endif
