/* An asset on the day of the ranking, and what each action would do for it. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_ASSET_STATE_H
#define RELIAMAINT_CORE_FLEET_MODEL_ASSET_STATE_H

#include "core/economics/action_value.h"
#include "core/fleet/data/history.h"

typedef struct AssetState {
    const Asset *asset;
    const AssetClass *asset_class;
    const LifeModel *model; /* NULL when there is nothing to go by */
    Wear wear;
    double life_failures; /* since it was new or renewed */
    double life_expected;
    double own_factor;      /* z, or what an assessed rate needs beyond its age */
    double factor_variance; /* of own_factor, over its square */
} AssetState;

typedef struct Option {
    const Action *action; /* NULL: there is none */
    double cost;
    ActionValue value;
} Option;

AssetState asset_state(const Fleet *fleet, const Asset *asset);

/* The state must have a model. */
static inline Unit asset_unit(const AssetState *state)
{
    return (Unit){state->model, state->asset_class->repairable, state->wear.age,
                  state->asset->exposure * state->own_factor};
}

/* NaN throughout without a model. */
Prospect asset_prospect(const AssetState *state, Horizon horizon);

/* Of at least one failure, allowing for the doubt about the asset's own factor. */
double asset_failure_probability(const AssetState *state, const Prospect *prospect);

static inline bool is_on_offer(const AssetClass *asset_class, const Action *action)
{
    return asset_class->source != SOURCE_NONE && action->offered && action_is_proven(action) &&
           !isnan(action->cost);
}

Option asset_option(const AssetState *state, const Prospect *before, const Action *action,
                    Horizon horizon);

/* Rounding can leave a trace of a benefit under a constant hazard; that does not count. */
static inline bool avoids_failures(const Option *option, const Prospect *before)
{
    return option->value.failures_avoided > 1e-12 * fmin(before->failures, 1e100);
}

#endif
