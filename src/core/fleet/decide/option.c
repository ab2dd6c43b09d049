#include "core/fleet/decide/option.h"

#include "core/economics/successors.h"

Prospect position_prospect(const AssetState *state, Prospect own, Horizon horizon)
{
    if (!has_successors(state->asset_class))
        return own;
    Succession succession = {asset_unit(state), state->position, state->survival};
    return with_successors(own, &succession, horizon);
}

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
    Prospect untreated = position_prospect(state, *before, horizon);
    Prospect after = position_prospect(&treated, asset_prospect(&treated, horizon), horizon);
    double cost = action->cost + action->cost_per_exposure * state->asset->exposure;
    return (Option){
        action, cost,
        value_action(&untreated, &after, cost, state->asset->failure_cost, state->asset->energy)};
}
