/* How many of the failures after as_of a ranking made on that day would have caught. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_BACKTEST_H
#define RELIAMAINT_CORE_FLEET_MODEL_BACKTEST_H

#include "core/fleet/model/prediction.h"

typedef enum RankingRule {
    RULE_MODEL,
    RULE_OLDEST_FIRST,
    RULE_MOST_PAST_FAILURES,
    RULE_PAST_FAILURES_BY_EXPOSURE
} RankingRule;

/* What was known of an asset in service, and what came of it. */
typedef struct Outcome {
    double expected; /* within the whole horizon; NaN without a model */
    double age;
    double exposure;
    double past_failures;
    double later_failures;
} Outcome;

typedef struct Backtest {
    Outcome *outcomes;
    size_t count;
    CountForecast predicted; /* for as much of the horizon as the records cover */
    double actual;
} Backtest;

/* The fleet must hold the events up to last_day. Assets with no record after as_of are left out. */
Backtest begin_backtest(const Fleet *fleet, double horizon, int32_t last_day);

/* By the first share of a list whose ties go by age and then by id, as a ranking's would. */
double failures_caught(const Backtest *backtest, RankingRule rule, double top_share);

/*
 * The share of the later failures in the top share of the assets, or of their exposure. Ties go by
 * exposure where that helps a plain rule, and assets that still tie share their catch.
 */
double fair_catch(const Backtest *backtest, RankingRule rule, double top_share, bool by_exposure);

/* Up to `most` days, earliest first, a horizon apart and with enough failures before each. */
int choose_backtest_days(const Fleet *fleet, double horizon, int most, int32_t *days);

#endif
