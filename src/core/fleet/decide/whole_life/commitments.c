#include "core/fleet/decide/whole_life/commitments.h"

#include "core/fleet/data/intervals.h"
#include "core/numeric/scalar.h"

#define LATEST_COMMITMENT 200

Step committed_step(const Fleet *fleet, Planner *planner, const Commitment *commitment)
{
    if (!commitment)
        return (Step){NULL, 0};
    const Asset *asset = &fleet->assets[commitment->asset];
    const AssetClass *asset_class = &fleet->classes[asset->class_index];
    const Action *action = commitment->action < asset_class->action_count
                               ? &asset_class->actions[commitment->action]
                               : &rules_of(planner, asset)->replacement;
    int32_t done = last_done(fleet, asset, action);
    if (years_between(done, commitment->day) < 1 &&
        (done > asset->installed || commitment->day <= done))
        return (Step){NULL, 0};
    return (Step){action, (int)clamp(floor(years_between(fleet->as_of, commitment->day) +
                                           0.75 / DAYS_PER_YEAR),
                                     0, LATEST_COMMITMENT)};
}

Limits committed_amounts(const Fleet *fleet, Planner *planner, int years)
{
    Limits taken = {.years = years};
    for (const Commitment *commitment = fleet->commitments;
         commitment < fleet->commitments + fleet->commitment_count; commitment++) {
        Step step = committed_step(fleet, planner, commitment);
        host_poll();
        for (Resource r = 0; step.action && step.year < years && r < RESOURCE_COUNT; r++)
            taken.amounts[r][step.year] +=
                amount_of(step.action, &fleet->assets[commitment->asset], r);
    }
    return taken;
}
