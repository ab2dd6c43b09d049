#include "core/protection/testing/downtime.h"

#include <math.h>

#include "core/numeric/scalar.h"
#include "core/protection/redundancy.h"
#include "core/protection/relay/relay.h"

#define COMPONENT_REPAIR_TIME (RELAY_COMPONENT_REPAIR_HOURS / HOURS_PER_YEAR)
#define SWITCHING_TIME (RELAY_SWITCHING_HOURS / HOURS_PER_YEAR)
/* The chain needs every state to last for some time. */
#define INSTANT 1e-15
/* Far beyond its records, an ageing curve can overflow. */
#define HIGHEST_RATE 1e6

static double ageing_rate(const TestedDevice *device, double elapsed)
{
    double rate = device->hidden_rate * model_hazard(device->ageing, device->age + elapsed);
    return rate < HIGHEST_RATE ? rate : HIGHEST_RATE;
}

/* A failure counts for as long as it would wait for the test or a fault. By Gauss's rule. */
double hidden_rate_over(const TestedDevice *device, double interval)
{
    static const double nodes[] = {0.1127016653792583, 0.5, 0.8872983346207417};
    static const double weights[] = {5, 8, 5};
    if (!device->ageing)
        return device->hidden_rate;
    double faults = exposing_rate(device->fault_rate, device->channels);
    double sum = 0;
    double total_weight = 0;
    for (int i = 0; i < 3; i++) {
        double weight = weights[i] * wait_within(faults, (1 - nodes[i]) * interval);
        sum += weight * ageing_rate(device, nodes[i] * interval);
        total_weight += weight;
    }
    return sum / total_weight;
}

double failed_unseen(const TestedDevice *device, double elapsed)
{
    enum {
        AGEING_STEPS = 8
    };
    double faults = exposing_rate(device->fault_rate, device->channels);
    if (device->ageing && faults == 0)
        return -expm1(-device->hidden_rate *
                      model_hazard_over(device->ageing, device->age, elapsed));

    /* What happened more than six faults ago has been found. */
    int steps = device->ageing ? AGEING_STEPS : 1;
    double step = (device->ageing ? fmin(elapsed, 6 / faults) : elapsed) / steps;
    double failed = 0;
    for (int left = steps; left > 0; left--) {
        double rate = device->ageing ? ageing_rate(device, elapsed - (left - 0.5) * step)
                                     : device->hidden_rate;
        failed += (rate - (rate + faults) * failed) * wait_within(rate + faults, step);
    }
    return clamp(failed, 0, 1);
}

/* What follows a failure that has shown, until the relay is well again. */
typedef struct Recovery {
    double repair;      /* the time down from state 3 */
    double missed_trip; /* and from state 4 */
    double isolated;    /* the time in state 2 that follows a missed trip */
} Recovery;

static Recovery recovery_of(const TestedDevice *device)
{
    double repair = device->repair_time;
    double fault_first = device->fault_rate * repair / (1 + device->fault_rate * repair);
    double component_first = repair / (repair + COMPONENT_REPAIR_TIME);
    double rounds = 1 / (1 - fault_first * component_first);
    return (Recovery){repair + fault_first * rounds * SWITCHING_TIME,
                      repair + rounds * SWITCHING_TIME,
                      (1 - component_first) * rounds * COMPONENT_REPAIR_TIME};
}

static double single_by_pauses(const TestedDevice *device, double hidden, double interval)
{
    Recovery recovery = recovery_of(device);
    double faults = device->fault_rate;
    /* For each year in state 1, the time that its excursions spend isolated, and down. */
    double isolated = faults * COMPONENT_REPAIR_TIME;
    double down = device->revealed_rate * recovery.repair +
                  isolated * (hidden + device->revealed_rate) * device->repair_time;
    double well_share = 1 / (1 + isolated + down);
    double fails = hidden * well_share;
    double test = well_share * device->test_time * (1 + faults * recovery.missed_trip) /
                  (1 + faults * device->test_time);

    /* The chance of state 5 at the next test, and its mean until then. */
    double span = (fails + faults) * (interval - test);
    double level = fails > 0 ? fails / (fails + faults) : 0;
    double rise = wait_within(1, span);
    double found = level * rise;
    double failed = level * (span < 1e-4 ? span * (0.5 - span / 6) : 1 - rise / span);

    double pause = (1 - found) * test + found * recovery.repair;
    double running =
        (interval - pause) / (1 + faults * failed * (recovery.missed_trip + recovery.isolated));
    /* Repairs and missed trips leave less time in which to fail. */
    failed -= (found - failed) * (1 - running / (interval - test));
    return (pause + running * ((1 - failed) * down * well_share +
                               failed * (1 + faults * recovery.missed_trip))) /
           interval;
}

static double single_by_chain(const TestedDevice *device, double hidden, double interval)
{
    double failure_rate = hidden + device->revealed_rate;
    const Relay relay = {.failure_rate = failure_rate,
                         .test_duration = fmax(device->test_time, INSTANT),
                         .repair_time = fmax(device->repair_time, INSTANT),
                         .self_test = failure_rate > 0 ? device->revealed_rate / failure_rate : 0,
                         .fault_rate = device->fault_rate,
                         .component_repair_time = COMPONENT_REPAIR_TIME,
                         .reset_time = SWITCHING_TIME,
                         .switching_time = SWITCHING_TIME,
                         .testing = TESTING_PERIODIC};
    return relay_unavailability(&relay, interval);
}

static double whole_power(double base, int exponent)
{
    double power = 1;
    while (exponent-- > 0)
        power *= base;
    return power;
}

/* The mean of (1 - e^(-x))^n from 0 to x: the tail of the series of -ln(1 - rise), over x. */
static double mean_rise_power(double x, double rise, int n)
{
    double tail = 0;
    if (whole_power(rise, n + 1) > 1e-7) {
        tail = x;
        double power = 1;
        for (int k = 1; k <= n; k++) {
            power *= rise;
            tail -= power / k;
        }
    } else {
        double power = whole_power(rise, n + 1);
        for (int k = n + 1; power > 1e-10 * tail; k++) {
            tail += power / k;
            power *= rise;
        }
    }
    return x > 0 ? tail / x : 0;
}

typedef struct Outage {
    double mean;
    double last; /* just before the test */
} Outage;

/* The chance that all of n like blocks are down, where each has a share of the rates. */
static Outage all_down(const TestedDevice *device, double hidden, double interval, double share,
                       int n)
{
    double repair = device->repair_time;
    double odds = share * device->revealed_rate * repair;
    double well_share = 1 / (1 + odds);
    double span = share * hidden * well_share * interval;
    double found = wait_within(1, span);
    /* The repair of what a test found puts off the next failure. */
    double delay = found * repair / interval;

    /* Summed over the number k that are down for a hidden failure, and not for a revealed one. */
    double sum = whole_power(odds, n);
    double ways = 1;
    for (int k = 1; k <= n; k++) {
        double failed = mean_rise_power(span, found, k);
        ways *= (double)(n - k + 1) / k;
        sum += ways * whole_power(odds, n - k) *
               (failed + whole_power(found, k) * (repair / k / interval - delay));
    }
    return (Outage){sum * whole_power(well_share, n), whole_power((odds + found) * well_share, n)};
}

static double scheme_by_pauses(const TestedDevice *device, double hidden, double interval)
{
    double share = device->common_cause_share;
    Outage common = all_down(device, hidden, interval, share, 1);
    Outage own = all_down(device, hidden, interval, 1 - share, device->channels);
    /* Both grow over the interval, so they overlap more than their means would. */
    double overlap = common.last * own.last / (common.last / common.mean + own.last / own.mean - 1);
    return common.mean + own.mean - (isnan(overlap) ? 0 : overlap);
}

static double scheme_by_blocks(const TestedDevice *device, double hidden, double interval)
{
    const Scheme scheme = {.hidden_rate = hidden,
                           .revealed_rate = device->revealed_rate,
                           .repair_time = device->repair_time > INSTANT ? device->repair_time : 0,
                           .channels = device->channels,
                           .needed = 1,
                           .common_cause_share = device->common_cause_share};
    return redundant_unavailability(&scheme, interval);
}

double tested_unavailability(const TestedDevice *device, double interval)
{
    double hidden = hidden_rate_over(device, interval);
    double repair = device->repair_time;
    bool seldom_in_repair = (hidden + device->revealed_rate) * repair < 0.02;
    if (device->channels > 1)
        return seldom_in_repair && repair < 0.02 * interval && hidden * interval < 1
                   ? scheme_by_pauses(device, hidden, interval)
                   : scheme_by_blocks(device, hidden, interval);
    return seldom_in_repair && device->test_time < 0.05 * interval && repair < interval &&
                   device->fault_rate * (device->test_time + COMPONENT_REPAIR_TIME) < 0.1
               ? single_by_pauses(device, hidden, interval)
               : single_by_chain(device, hidden, interval);
}
