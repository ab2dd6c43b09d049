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
    double position;        /* size times the effects of its columns, which outlast a renewal */
    double condition;       /* the effects of its latest readings */
    double own_factor;      /* z, or what an assessed rate needs beyond its age */
    double factor_variance; /* of own_factor and boost together, over their square */
    double boost;           /* the share that its recent record adds in the coming year */
    double survival;        /* a single life's chance of lasting from today to a later as_of */
} AssetState;

/* From the asset's own rows and its class's fit, with or without its assessed rate. */
AssetState find_asset_state(const Fleet *fleet, const Asset *asset, bool use_assessment);

/* For an asset in service in a fitted fleet. */
static inline AssetState asset_state(const Fleet *fleet, const Asset *asset)
{
    return fleet->states[asset - fleet->assets];
}

/* The state must have a model. */
static inline Unit asset_unit(const AssetState *state)
{
    return (Unit){state->model, state->asset_class->repairable, state->wear.age,
                  state->position * state->condition * state->own_factor};
}

/* What is left of a boost after each year. */
double boost_fade(const AssetState *state);

/* NaN throughout without a model. */
Prospect asset_prospect(const AssetState *state, Horizon horizon);

/* Of at least one failure, allowing for the doubt about the asset's own factor. */
double asset_failure_probability(const AssetState *state, const Prospect *prospect);

#endif
