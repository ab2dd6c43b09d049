/* The mean number of failures of one asset by each age, with no model assumed (Nelson). */
#ifndef RELIAMAINT_CORE_LIFE_REPAIRABLE_MEAN_CUMULATIVE_H
#define RELIAMAINT_CORE_LIFE_REPAIRABLE_MEAN_CUMULATIVE_H

#include "core/life/fitting/fit.h"
#include "core/life/repairable/failure_log.h"

typedef struct CumulativeStep {
    double age;
    double at_risk;
    double failures;
    Estimate mean; /* without bounds until two assets have been at risk together */
} CumulativeStep;

size_t count_failure_ages(const FailureLog *log);

/* One step for each age with a failure. */
void mean_cumulative_function(const FailureLog *log, double confidence, CumulativeStep *steps);

#endif
