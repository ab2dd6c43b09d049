/* What a register says about routine tests. */
#ifndef RELIAMAINT_CORE_FLEET_DATA_RELAY_TESTS_H
#define RELIAMAINT_CORE_FLEET_DATA_RELAY_TESTS_H

#include <stdbool.h>
#include <stdint.h>

#include "core/life/model/life_model.h"

/* Each is NaN where it is not given. Rates are per year. */
typedef enum TestSetting {
    SETTING_TEST_HOURS,
    SETTING_REPAIR_HOURS,
    SETTING_FAULT_RATE,
    SETTING_HIDDEN_FAILURE_RATE,
    SETTING_TEST_COST,
    SETTING_MAX_TEST_YEARS,
    SETTING_FIRST_TEST_YEARS,
    SETTING_CHANNELS,
    SETTING_COMMON_CAUSE_SHARE,
    TEST_SETTING_COUNT
} TestSetting;

typedef struct TestSettings {
    double values[TEST_SETTING_COUNT];
} TestSettings;

typedef struct TestRecord {
    int32_t day;
    bool found_failed;
} TestRecord;

typedef enum RateSource {
    RATE_GIVEN,
    RATE_FITTED,
    RATE_AGEING,
    RATE_CAUTIOUS, /* the tests found too little to go by */
    RATE_ASSUMED   /* there is no test to go by */
} RateSource;

/* All that a device's due date needs from the rest of its class. */
typedef struct HiddenFailures {
    bool covered; /* the class has tests or a test setting; if not, the rest is unset */
    RateSource source;
    LifeModel model;     /* as tests see them, by years since the device went in */
    double fault_factor; /* all hidden failures, over those that faults leave for tests to find */
} HiddenFailures;

#endif
