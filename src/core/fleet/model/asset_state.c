#include "core/fleet/model/asset_state.h"

/* A nearly flat hazard would need an absurd age to reach an assessed rate. */
#define OLDEST_ASSESSED_AGE 200.0

/* The assessed rate is the asset's hazard: the nearest age on a rising curve, then a factor. */
static void apply_assessment(AssetState *state)
{
    static const LifeModel constant = {FAMILY_EXPONENTIAL, {1}};
    const LifeModel *model = state->model = state->model ? state->model : &constant;
    double rate = state->asset->assessed_rate / state->asset->exposure;
    double oldest = fmin(model_peak_age(model), OLDEST_ASSESSED_AGE);

    if (model_hazard(model, 0) < model_hazard(model, oldest))
        state->wear.age = fmin(model_age_at_hazard(model, rate), oldest);
    else /* at age 0 a falling hazard can be infinite, and no factor would help */
        state->wear.age = fmax(state->wear.age, 1 / DAYS_PER_YEAR);
    double hazard = model_hazard(model, state->wear.age);
    state->own_factor = hazard == rate ? 1 : fmin(cost_of(rate, 1 / hazard), 1e200);
    state->factor_variance = 0;
}

AssetState asset_state(const Fleet *fleet, const Asset *asset)
{
    AssetHistory history = history_begin(fleet, asset);
    const AssetClass *asset_class = history.asset_class;
    AssetState state = {.asset = asset, .asset_class = asset_class, .own_factor = 1};
    double theta = asset_class->heterogeneity;
    HistoryStretch stretch;
    while (history_next(&history, &stretch)) {
        if (stretch.starts_life)
            state.life_failures = state.life_expected = 0;
        state.life_failures += stretch.failure_count;
        if (theta > 0)
            state.life_expected += expected_in_stretch(&history, &stretch);
    }
    state.wear = history.wear;
    /* The gamma posterior: (k + n)/(k + m), with k = 1/θ. */
    state.own_factor = (1 + theta * state.life_failures) / (1 + theta * state.life_expected);
    state.factor_variance = theta / (1 + theta * state.life_failures);
    state.model = asset_class->source != SOURCE_NONE ? &asset_class->model : NULL;
    if (!isnan(asset->assessed_rate))
        apply_assessment(&state);
    return state;
}

Prospect asset_prospect(const AssetState *state, Horizon horizon)
{
    if (!state->model)
        return (Prospect){NAN, NAN, NAN};
    Unit unit = asset_unit(state);
    return unit_prospect(&unit, horizon);
}

double asset_failure_probability(const AssetState *state, const Prospect *prospect)
{
    if (!state->asset_class->repairable)
        return prospect->failures;
    return -expm1(log_mean_over_factor(0, prospect->failures, state->factor_variance));
}

Option asset_option(const AssetState *state, const Prospect *before, const Action *action,
                    Horizon horizon)
{
    AssetState treated = *state;
    treated.wear = wear_after(state->wear, action);
    if (action_renews(action))
        treated.own_factor = 1;
    Prospect after = asset_prospect(&treated, horizon);
    double cost = action->cost + action->cost_per_exposure * state->asset->exposure;
    return (Option){
        action, cost,
        value_action(before, &after, cost, state->asset->failure_cost, state->asset->energy)};
}
