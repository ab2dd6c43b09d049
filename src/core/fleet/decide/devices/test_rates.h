/* A class's rate of hidden failures, from its test records. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_DEVICES_TEST_RATES_H
#define RELIAMAINT_CORE_FLEET_DECIDE_DEVICES_TEST_RATES_H

#include "core/fleet/data/fleet.h"

#define PLANNING_CONFIDENCE 0.9

typedef enum RateSource {
    RATE_GIVEN,
    RATE_FITTED,
    RATE_AGEING,
    RATE_CAUTIOUS, /* the tests found too little to go by */
    RATE_ASSUMED   /* there is no test to go by */
} RateSource;

/* All that a device's due date needs from the rest of its class. It holds no pointers. */
typedef struct HiddenFailures {
    bool covered; /* the class has tests or a test setting; if not, the rest is unset */
    RateSource source;
    LifeModel model;     /* as tests see them, by years since the device went in */
    double fault_factor; /* all hidden failures, over those that faults leave for tests to find */
} HiddenFailures;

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
