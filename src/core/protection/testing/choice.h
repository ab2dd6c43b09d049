/* Chooses a device's test interval, in whole days. */
#ifndef RELIAMAINT_CORE_PROTECTION_TESTING_CHOICE_H
#define RELIAMAINT_CORE_PROTECTION_TESTING_CHOICE_H

#include "core/protection/testing/downtime.h"

typedef enum TestLimit {
    LIMIT_RULE,
    LIMIT_TARGET,
    LIMIT_COST
} TestLimit;

typedef struct TestDemands {
    int longest_days; /* by the rule; at least 1 */
    double target;    /* the most unavailability, or NaN */
    double test_cost; /* of one channel, or NaN */
    double missed_trip_cost;
} TestDemands;

typedef struct TestChoice {
    int days;
    double unavailability;
    TestLimit limit;
} TestChoice;

/*
 * The longest interval within the rule and the target, or a shorter one that costs less. Where no
 * interval meets the target, the one that comes closest.
 */
TestChoice choose_test_interval(const TestedDevice *device, const TestDemands *demands);

#endif
