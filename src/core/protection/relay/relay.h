/* Li, Li and Yang's nine-state model of a protective relay and the component that it protects. */
#ifndef RELIAMAINT_CORE_PROTECTION_RELAY_RELAY_H
#define RELIAMAINT_CORE_PROTECTION_RELAY_RELAY_H

#include <stdbool.h>

#include "core/support/status.h"

/* Times lie between these, and no rate is above the second, so that no ratio can overflow. */
#define RELAY_SMALLEST 1e-30
#define RELAY_LARGEST 1e30

/* Taken where they are not given. */
#define RELAY_COMPONENT_REPAIR_HOURS 8
#define RELAY_SWITCHING_HOURS 0.5

/* In the paper's order, which numbers them from 1. */
typedef enum RelayState {
    RELAY_WELL,
    RELAY_FAULT_CLEARED,
    RELAY_IN_REPAIR,
    RELAY_MISSED_TRIP,
    RELAY_HIDDEN_FAILURE,
    RELAY_HOLDING,
    RELAY_FALSE_TRIP,
    RELAY_BACKUP_TRIPPED,
    RELAY_IN_TEST,
    RELAY_STATES
} RelayState;

typedef enum Testing {
    TESTING_MARKOV,
    TESTING_PERIODIC
} Testing;

typedef struct Relay {
    double failure_rate;
    double test_duration;
    double repair_time;
    double self_test;
    double fault_rate;
    double common_cause_rate;
    double external_fault_rate;
    double hidden_trip_rate;
    double spurious_trip_rate;
    double component_repair_time;
    double reset_time;
    double switching_time;
    Testing testing;
} Relay;

typedef struct TestPlan {
    Status status;
    double test_interval;
    double unavailability;
    double longest_interval;
} TestPlan;

static inline bool relay_is_unavailable(RelayState state)
{
    return state != RELAY_WELL && state != RELAY_FAULT_CLEARED && state != RELAY_HOLDING;
}

/* The long-run share of time in each state. An infinite interval means no tests. */
void relay_states(const Relay *relay, double test_interval, double probabilities[RELAY_STATES]);
double relay_unavailability(const Relay *relay, double test_interval);

/* max_unavailability is NaN when there is no target. */
TestPlan optimal_test_interval(const Relay *relay, double max_unavailability);

#endif
