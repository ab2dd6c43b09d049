/* What a register says about routine tests. */
#ifndef RELIAMAINT_CORE_FLEET_DATA_RELAY_TESTS_H
#define RELIAMAINT_CORE_FLEET_DATA_RELAY_TESTS_H

#include <stdbool.h>
#include <stdint.h>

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

#endif
