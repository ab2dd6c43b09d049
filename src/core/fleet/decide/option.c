#include "core/fleet/decide/option.h"

AssetState state_after(const AssetState *state, const Action *action)
{
    AssetState treated = *state;
    treated.wear = wear_after(state->wear, action);
    if (action_renews(action)) {
        treated.own_factor = treated.condition = 1;
        treated.boost = 0;
    }
    return treated;
}

Option asset_option(const AssetState *state, const Prospect *before, const Action *action,
                    Horizon horizon)
{
    AssetState treated = state_after(state, action);
    Prospect after = asset_prospect(&treated, horizon);
    double cost = action->cost + action->cost_per_exposure * state->asset->exposure;
    return (Option){
        action, cost,
        value_action(before, &after, cost, state->asset->failure_cost, state->asset->energy)};
}
