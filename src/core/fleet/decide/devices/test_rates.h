/* A class's rate of hidden failures, from its test records. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_DEVICES_TEST_RATES_H
#define RELIAMAINT_CORE_FLEET_DECIDE_DEVICES_TEST_RATES_H

#include "core/fleet/data/fleet.h"

#define PLANNING_CONFIDENCE 0.9

/* Rates are per year, and as tests see them. */
typedef struct TestRates {
    HiddenFailures hidden;
    size_t tests;
    size_t found_failed;
    double tested_years;
    double rate;
    double lower;
    double upper;
    double revealed_rate;
} TestRates;

/* The confidence is that of the bounds alone, or NaN for none. */
TestRates class_test_rates(const Fleet *fleet, const AssetClass *asset_class, double confidence);

#endif
