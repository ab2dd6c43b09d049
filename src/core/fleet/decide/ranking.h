/* Chooses an action for each asset in service, and puts the assets in order. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_RANKING_H
#define RELIAMAINT_CORE_FLEET_DECIDE_RANKING_H

#include "core/fleet/decide/option.h"

typedef enum Strategy {
    STRATEGY_RISK,
    STRATEGY_RELIABILITY,
    STRATEGY_ECONOMY,
    STRATEGY_COST_EFFECTIVENESS
} Strategy;

typedef struct RankedAsset {
    const AssetState *state;
    Prospect prospect;
    Option choice;
    double risk_cost;
    size_t past_failures;
} RankedAsset;

typedef struct Ranking {
    size_t count;
    RankedAsset *assets; /* in the order of their ids */
    uint32_t *order;     /* indices into assets, first rank first */
} Ranking;

Ranking rank_fleet(const Fleet *fleet, Horizon horizon, Strategy strategy);

#endif
