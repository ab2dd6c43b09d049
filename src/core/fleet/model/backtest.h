/* How many of the failures after as_of a ranking made on that day would have caught. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_BACKTEST_H
#define RELIAMAINT_CORE_FLEET_MODEL_BACKTEST_H

#include "core/fleet/data/fleet.h"

typedef enum RankingRule {
    RULE_MODEL,
    RULE_OLDEST_FIRST,
    RULE_MOST_PAST_FAILURES,
    RULE_COUNT
} RankingRule;

typedef struct Backtest {
    size_t caught[RULE_COUNT];
    double predicted;
    size_t actual;
} Backtest;

/* The fleet must hold the events of the horizon. */
Backtest backtest_fleet(const Fleet *fleet, double horizon, double top_share);

#endif
