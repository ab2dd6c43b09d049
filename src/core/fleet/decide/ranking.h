/* Chooses an action for each asset in service, and puts the assets in order. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_RANKING_H
#define RELIAMAINT_CORE_FLEET_DECIDE_RANKING_H

#include "core/fleet/decide/option.h"
#include "core/fleet/decide/whole_life/planner.h"

typedef enum Strategy {
    STRATEGY_RISK,
    STRATEGY_RELIABILITY,
    STRATEGY_ECONOMY,
    STRATEGY_COST_EFFECTIVENESS,
    STRATEGY_WHOLE_LIFE
} Strategy;

typedef struct RankedAsset {
    const AssetState *state;
    Prospect prospect;
    Option choice;
    Verdict verdict; /* under the whole-life strategy */
    double risk_cost;
    size_t past_failures;
} RankedAsset;

typedef struct Ranking {
    size_t count;
    RankedAsset *assets; /* in the order of their ids */
    uint32_t *order;     /* indices into assets, first rank first */
} Ranking;

/* Whole-life values need a discount rate, and take this one in place of 0. */
#define USUAL_DISCOUNT_RATE 0.05

Ranking rank_fleet(const Fleet *fleet, Horizon horizon, Strategy strategy);

#endif
