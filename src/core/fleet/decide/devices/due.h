/* When each device is next to be tested. */
#ifndef RELIAMAINT_CORE_FLEET_DECIDE_DEVICES_DUE_H
#define RELIAMAINT_CORE_FLEET_DECIDE_DEVICES_DUE_H

#include "core/fleet/decide/devices/test_rates.h"
#include "core/protection/testing/choice.h"

#define ASSUMED_RULE_YEARS 12

typedef enum TestRule {
    RULE_ROUTINE,
    RULE_FIRST_TEST,
    RULE_ASSUMED
} TestRule;

/* It holds all that its row needs, because rows come in another order than the assets. */
typedef struct DueTest {
    const char *asset_id;
    const char *class_name;
    int32_t in_service_since;
    int32_t last_tested; /* NEVER if this device has not been */
    int32_t due;
    bool found_failed; /* by that test */
    bool replaced;
    bool undated;
    bool lacks_common_cause; /* it has several channels */
    bool lacks_fault_rate;   /* it has a test cost */
    TestRule rule;
    double rule_years;
    TestChoice choice;
    RateSource rate_source;
    double hidden_rate; /* over the interval */
    double failed_now;
} DueTest;

/* The devices in service of the classes that are tested. */
typedef struct DueList {
    DueTest *tests;
    uint32_t *order; /* by due date, then by id */
    size_t count;
} DueList;

/* The target is NaN when there is none. */
DueList list_due_tests(const Fleet *fleet, double target);

#endif
