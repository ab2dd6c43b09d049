#include "core/protection/relay/model.h"

#include <math.h>
#include <string.h>

#include "core/numeric/markov/markov.h"

/* Where a test that falls due takes the relay. In any other state the test is skipped. */
static const struct {
    RelayState from;
    RelayState to;
} test_moves[] = {{RELAY_WELL, RELAY_IN_TEST}, {RELAY_HIDDEN_FAILURE, RELAY_IN_REPAIR}};

enum {
    TEST_MOVES = sizeof test_moves / sizeof test_moves[0]
};

static void set_rates(RelayModel *model, const Relay *relay)
{
    double unit = relay->test_duration;
    double failure = relay->failure_rate * unit;
    double hidden = failure * (1 - relay->self_test);
    double fault = relay->fault_rate * unit;
    double repair = unit / relay->repair_time;
    double component_repair = unit / relay->component_repair_time;
    double switching = unit / relay->switching_time;
    const double rates[RELAY_STATES][RELAY_STATES] = {
        [RELAY_WELL] = {[RELAY_FAULT_CLEARED] = fault,
                        [RELAY_IN_REPAIR] = failure * relay->self_test,
                        [RELAY_MISSED_TRIP] = relay->common_cause_rate * unit,
                        [RELAY_HIDDEN_FAILURE] = hidden,
                        [RELAY_HOLDING] = relay->external_fault_rate * unit,
                        [RELAY_FALSE_TRIP] = relay->spurious_trip_rate * unit},
        [RELAY_FAULT_CLEARED] = {[RELAY_WELL] = component_repair, [RELAY_BACKUP_TRIPPED] = failure},
        [RELAY_IN_REPAIR] = {[RELAY_WELL] = repair, [RELAY_MISSED_TRIP] = fault},
        [RELAY_MISSED_TRIP] = {[RELAY_BACKUP_TRIPPED] = switching},
        [RELAY_HIDDEN_FAILURE] =
            {[RELAY_MISSED_TRIP] = fault, [RELAY_FALSE_TRIP] = relay->hidden_trip_rate * unit},
        [RELAY_HOLDING] = {[RELAY_WELL] = unit / relay->reset_time},
        [RELAY_FALSE_TRIP] = {[RELAY_IN_REPAIR] = switching},
        [RELAY_BACKUP_TRIPPED] =
            {[RELAY_FAULT_CLEARED] = repair, [RELAY_IN_REPAIR] = component_repair},
        [RELAY_IN_TEST] = {[RELAY_WELL] = 1, [RELAY_MISSED_TRIP] = fault},
    };
    memcpy(model->rates, rates, sizeof rates);
    /* A state that is never entered must not count as a second closed class. */
    if (hidden == 0)
        model->rates[RELAY_HIDDEN_FAILURE][RELAY_WELL] = 1;
}

static void begin_with_clocks(RelayModel *model, const Relay *relay, int clocks,
                              const int *clock_of_state)
{
    model->testing = relay->testing;
    set_rates(model, relay);
    if (relay->testing == TESTING_PERIODIC)
        ladder_begin(&model->ladder, chain_prepare(RELAY_STATES, (const double *)model->rates,
                                                   clocks, clock_of_state));
}

/* Only underflow can split this chain; the probabilities are then NaN. */
static void solve(double rates[RELAY_STATES][RELAY_STATES], double *probabilities)
{
    int separate[2];
    if (!markov_steady_state(RELAY_STATES, (const double *)rates, probabilities, separate))
        for (int i = 0; i < RELAY_STATES; i++)
            probabilities[i] = NAN;
}

static bool follows_calendar(const RelayModel *model, double interval)
{
    return model->testing == TESTING_PERIODIC && isfinite(interval);
}

static void states_under_random_tests(RelayModel *model, double interval, double *probabilities)
{
    for (int i = 0; i < TEST_MOVES; i++)
        model->rates[test_moves[i].from][test_moves[i].to] = 1 / interval;
    solve(model->rates, probabilities);
}

/* The share of the settled cycle, from one test to the next, for which each clock runs. */
static void clocks_under_calendar(RelayModel *model, double interval, double *shares)
{
    const Chain *chain = &model->ladder.chain;
    double ticks = ldexp(interval, chain->tick_exponent);
    const double *passage = ladder_passage(&model->ladder, ticks);

    /* Read as rates, the probabilities from test to test have the same steady state. */
    double cycle[RELAY_STATES][RELAY_STATES];
    for (int i = 0; i < RELAY_STATES; i++) {
        memcpy(cycle[i], passage + i * chain->stride, sizeof cycle[i]);
        for (int move = 0; move < TEST_MOVES; move++) {
            cycle[i][test_moves[move].to] += cycle[i][test_moves[move].from];
            cycle[i][test_moves[move].from] = 0;
        }
    }
    double after_test[RELAY_STATES];
    solve(cycle, after_test);

    for (int column = RELAY_STATES; column < chain->columns; column++) {
        double reading = 0;
        for (int i = 0; i < RELAY_STATES; i++)
            reading += after_test[i] * passage[i * chain->stride + column];
        shares[column - RELAY_STATES] = reading > ticks ? 1 : reading / ticks;
    }
}

void relay_model_begin(RelayModel *model, const Relay *relay)
{
    int clock_of_state[RELAY_STATES];
    for (int i = 0; i < RELAY_STATES; i++)
        clock_of_state[i] = relay_is_unavailable(i) ? 0 : NO_CLOCK;
    begin_with_clocks(model, relay, 1, clock_of_state);
}

void relay_model_end(RelayModel *model)
{
    if (model->testing == TESTING_PERIODIC)
        ladder_end(&model->ladder);
}

double relay_model_unavailability(RelayModel *model, double interval)
{
    double shares[RELAY_STATES] = {0};
    if (follows_calendar(model, interval)) {
        clocks_under_calendar(model, interval, shares);
        return shares[0];
    }
    states_under_random_tests(model, interval, shares);
    double sum = 0;
    for (int i = 0; i < RELAY_STATES; i++)
        sum += relay_is_unavailable(i) ? shares[i] : 0;
    return sum > 1 ? 1 : sum;
}

bool relay_model_forgets(RelayModel *model, double interval, double tolerance)
{
    const Chain *chain = &model->ladder.chain;
    const double *passage = ladder_passage(&model->ladder, ldexp(interval, chain->tick_exponent));
    for (int i = 1; i < RELAY_STATES; i++) {
        double distance = 0;
        for (int j = 0; j < RELAY_STATES; j++)
            distance += fabs(passage[i * chain->stride + j] - passage[j]);
        if (distance > tolerance)
            return false;
    }
    return true;
}

double relay_unavailability(const Relay *relay, double test_interval)
{
    RelayModel model;
    relay_model_begin(&model, relay);
    double unavailability =
        relay_model_unavailability(&model, test_interval / relay->test_duration);
    relay_model_end(&model);
    return unavailability;
}

void relay_states(const Relay *relay, double test_interval, double probabilities[RELAY_STATES])
{
    int own_clock[RELAY_STATES];
    for (int i = 0; i < RELAY_STATES; i++)
        own_clock[i] = i;
    RelayModel model;
    begin_with_clocks(&model, relay, RELAY_STATES, own_clock);
    double interval = test_interval / relay->test_duration;
    if (follows_calendar(&model, interval))
        clocks_under_calendar(&model, interval, probabilities);
    else
        states_under_random_tests(&model, interval, probabilities);
    relay_model_end(&model);
}
