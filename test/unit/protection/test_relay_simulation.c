/* The relay model against a simulation of events, which shares no table or solver with it. */
#include <gsl/gsl_randist.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

#include "core/protection/relay/relay.h"
#include "harness.h"

enum {
    BATCHES = 40,
    BATCH_HOURS = 100000
};

/* States go by the paper's numbers. */
typedef struct Event {
    double wait;
    int state;
} Event;

static void race(Event *first, double mean_wait, int state)
{
    double wait = gsl_ran_exponential(test_rng, mean_wait);
    if (wait < first->wait)
        *first = (Event){wait, state};
}

static Event next_event(const Relay *relay, int state)
{
    Event first = {INFINITY, state};
    if (state == 1) {
        race(&first, 1 / relay->failure_rate,
             gsl_ran_bernoulli(test_rng, relay->self_test) ? 3 : 5);
        race(&first, 1 / relay->fault_rate, 2);
        race(&first, 1 / relay->common_cause_rate, 4);
        race(&first, 1 / relay->external_fault_rate, 6);
        race(&first, 1 / relay->spurious_trip_rate, 7);
    }
    if (state == 3 || state == 5 || state == 9)
        race(&first, 1 / relay->fault_rate, 4);
    if (state == 2 || state == 8)
        race(&first, relay->component_repair_time, state == 2 ? 1 : 3);
    if (state == 3 || state == 8)
        race(&first, relay->repair_time, state == 3 ? 1 : 2);
    if (state == 4 || state == 7)
        race(&first, relay->switching_time, state == 4 ? 8 : 3);
    if (state == 2)
        race(&first, 1 / relay->failure_rate, 8);
    if (state == 5)
        race(&first, 1 / relay->hidden_trip_rate, 7);
    if (state == 6 || state == 9)
        race(&first, state == 6 ? relay->reset_time : relay->test_duration, 1);
    return first;
}

static void simulate(const Relay *relay, double interval, double shares[][BATCHES])
{
    int state = 1;
    double until_test = interval;
    for (int batch = 0; batch < BATCHES; batch++)
        for (double left = BATCH_HOURS; left > 0;) {
            Event event = next_event(relay, state);
            double wait = fmin(event.wait, fmin(until_test, left));
            shares[state - 1][batch] += wait / BATCH_HOURS;
            left -= wait;
            until_test -= wait;
            if (until_test == 0) {
                state = state == 1 ? 9 : state == 5 ? 3 : state;
                until_test = relay->testing == TESTING_PERIODIC
                                 ? interval
                                 : gsl_ran_exponential(test_rng, interval);
            } else if (wait == event.wait) {
                state = event.state;
            }
        }
}

/* The rates are far above real ones, so that every state is visited thousands of times. */
static void check_against_simulation(Testing testing, double interval)
{
    const Relay relay = {.failure_rate = 0.02,
                         .test_duration = 1.5,
                         .repair_time = 4,
                         .self_test = 0.4,
                         .fault_rate = 0.01,
                         .common_cause_rate = 0.002,
                         .external_fault_rate = 0.03,
                         .hidden_trip_rate = 0.015,
                         .spurious_trip_rate = 0.004,
                         .component_repair_time = 7,
                         .reset_time = 0.3,
                         .switching_time = 0.8,
                         .testing = testing};
    double shares[RELAY_STATES][BATCHES] = {{0}};
    double expected[RELAY_STATES];
    simulate(&relay, interval, shares);
    relay_states(&relay, interval, expected);
    for (int i = 0; i < RELAY_STATES; i++) {
        double mean = gsl_stats_mean(shares[i], 1, BATCHES);
        double relative_error = gsl_stats_sd(shares[i], 1, BATCHES) / sqrt(BATCHES) / mean;
        CHECK(relative_error < 0.015);
        CHECK_NEAR(expected[i], mean, 4 * relative_error);
    }
}

TEST(random_tests_agree_with_the_simulation)
{
    check_against_simulation(TESTING_MARKOV, 8);
    check_against_simulation(TESTING_MARKOV, 100);
}

TEST(calendar_tests_agree_with_the_simulation)
{
    check_against_simulation(TESTING_PERIODIC, 8);
    check_against_simulation(TESTING_PERIODIC, 100);
}
