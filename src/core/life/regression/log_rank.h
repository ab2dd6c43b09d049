/* The log-rank test of whether groups fail alike, with late entry and weights that count units. */
#ifndef RELIAMAINT_CORE_LIFE_REGRESSION_LOG_RANK_H
#define RELIAMAINT_CORE_LIFE_REGRESSION_LOG_RANK_H

#include "core/life/regression/rows.h"

typedef struct LogRankTest {
    /* By the groups' places. */
    double *observed;
    double *expected;
    double failures;
    /* One less than the groups, and fewer where some are never at risk beside the rest. */
    int degrees;
    double statistic; /* NaN, like the next, with no degrees */
    double p_value;
} LogRankTest;

/* The rows have one factor, a category. */
LogRankTest log_rank_test(const FactorRows *rows);

#endif
