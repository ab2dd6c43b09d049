/* What one action, done today, would do for an asset within a horizon. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_OPTION_H
#define RELIAMAINT_CORE_FLEET_DECIDE_OPTION_H

#include "core/fleet/model/asset_state.h"

typedef struct Option {
    const Action *action; /* NULL: there is none */
    double cost;
    ActionValue value;
} Option;

static inline bool is_on_offer(const AssetClass *asset_class, const Action *action)
{
    return asset_class->source != SOURCE_NONE && action->offered && action_is_proven(action) &&
           !isnan(action->cost);
}

static inline bool has_successors(const AssetClass *asset_class)
{
    return !asset_class->repairable && asset_class->replaced_on_failure;
}

/* The asset's own prospect, with the failures of any successors added. It must have a model. */
Prospect position_prospect(const AssetState *state, Prospect own, Horizon horizon);

/* The asset just after the action. */
AssetState state_after(const AssetState *state, const Action *action);

/* `before` is the asset's own prospect. The value counts its successors too. */
Option asset_option(const AssetState *state, const Prospect *before, const Action *action,
                    Horizon horizon);

/* Rounding can leave a trace of a benefit under a constant hazard; that does not count. */
static inline bool avoids_failures(const Option *option, const Prospect *before)
{
    return option->value.failures_avoided > 1e-12 * fmin(before->failures, 1e100);
}

#endif
