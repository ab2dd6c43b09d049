/* Whether repaired assets fail more often, or less, as they age. */
#ifndef RELIAMAINT_CORE_LIFE_REPAIRABLE_TREND_H
#define RELIAMAINT_CORE_LIFE_REPAIRABLE_TREND_H

#include "core/life/fitting/fit.h"
#include "core/life/repairable/failure_log.h"

typedef enum Trend {
    TREND_TOO_FEW_FAILURES,
    TREND_NONE,
    TREND_WORSENING,
    TREND_IMPROVING,
    TREND_MIXED, /* each test is sure, and they disagree */
    /* No asset's own history shows a trend, but assets of different ages differ. */
    TREND_OLDER_FAIL_MORE,
    TREND_YOUNGER_FAIL_MORE
} Trend;

/* The p-values are two-sided. NaN stands for a figure that the test does not have. */
typedef struct TrendTest {
    Trend trend;
    double failures; /* that the tests could use */
    double laplace;
    double laplace_p;
    double mil_hdbk;
    double mil_hdbk_p;
    double between_assets_p;
    LifeFit power_law;
} TrendTest;

TrendTest test_trend(const FailureLog *records, double confidence);

#endif
