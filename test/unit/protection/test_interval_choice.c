/* A fleet's closed forms against the full models, and its searches against trying every day. */
#include <math.h>

#include "core/protection/redundancy.h"
#include "core/protection/relay/relay.h"
#include "core/protection/testing/choice.h"
#include "harness.h"

static TestedDevice random_device(int channels)
{
    return (TestedDevice){.hidden_rate = random_log_between(1e-4, 1),
                          .revealed_rate = random_log_between(1e-3, 5),
                          .test_time = random_log_between(0.5, 48) / HOURS_PER_YEAR,
                          .repair_time = random_log_between(1, 720) / HOURS_PER_YEAR,
                          .fault_rate = random_log_between(0.01, 20),
                          .channels = channels,
                          .common_cause_share = random_log_between(1e-4, 0.3)};
}

static double by_full_model(const TestedDevice *device, double years)
{
    double rate = device->hidden_rate + device->revealed_rate;
    const Scheme scheme = {
        device->hidden_rate,       device->revealed_rate, device->repair_time, device->channels, 1,
        device->common_cause_share};
    const Relay relay = {.failure_rate = rate / 8766,
                         .test_duration = device->test_time * 8766,
                         .repair_time = device->repair_time * 8766,
                         .self_test = device->revealed_rate / rate,
                         .fault_rate = device->fault_rate / 8766,
                         .component_repair_time = 8,
                         .reset_time = 0.003,
                         .switching_time = 0.5,
                         .testing = TESTING_PERIODIC};
    return device->channels > 1 ? redundant_unavailability(&scheme, years)
                                : relay_unavailability(&relay, years * 8766);
}

TEST(closed_forms_agree_with_the_full_models)
{
    enum {
        DEVICES = 4000
    };
    static const int channels[] = {1, 2, 1, 3, 1, 8};
    int close = 0;
    for (int i = 0; i < DEVICES; i++) {
        TestedDevice device = random_device(channels[i % 6]);
        double years = random_log_between(1.0 / 12, 12);
        double full = by_full_model(&device, years);
        CHECK_NEAR(tested_unavailability(&device, years), full, 0.005);
        close += fabs(tested_unavailability(&device, years) / full - 1) < 1e-5;
    }
    CHECK(close > DEVICES / 2);
}

/* The chance of a hidden failure, in small steps: its last value, and its mean. */
static double step_through(const TestedDevice *device, double years, double *mean)
{
    enum {
        STEPS = 5000
    };
    double step = years / STEPS;
    double failed = 0;
    *mean = 0;
    for (int i = 0; i < STEPS; i++) {
        double rate = model_hazard(device->ageing, device->age + (i + 0.5) * step);
        double change = step * (rate * (1 - failed) - device->fault_rate * failed);
        *mean += (failed + change / 2) / STEPS;
        failed += change;
    }
    return failed;
}

TEST(ageing_agrees_with_small_steps)
{
    for (int i = 0; i < 100; i++) {
        LifeModel model = weibull_model(random_between(1.2, 4), random_between(30, 60), 0);
        const TestedDevice device = {.ageing = &model,
                                     .hidden_rate = 1,
                                     .age = random_between(1, 30),
                                     .fault_rate = i % 2 ? 0 : random_log_between(0.05, 2),
                                     .channels = 1};
        double years = random_between(0.5, 6);
        double mean;
        CHECK_NEAR(failed_unseen(&device, years), step_through(&device, years, &mean), 0.02);
        CHECK_NEAR(tested_unavailability(&device, years), mean, 0.02);
    }
}

static double yearly_cost(const TestedDevice *device, const TestDemands *demands, int days)
{
    return device->channels * demands->test_cost * 365.25 / days +
           device->fault_rate * demands->missed_trip_cost *
               tested_unavailability(device, days / 365.25);
}

static void check_against_every_day(const TestedDevice *device, const TestDemands *demands,
                                    TestChoice choice)
{
    int longest = 0;
    double least = INFINITY;
    double cheapest = INFINITY;
    for (int days = 1; days <= demands->longest_days; days++) {
        double unavailability = tested_unavailability(device, days / 365.25);
        least = fmin(least, unavailability);
        if (unavailability > demands->target)
            continue;
        longest = days;
        cheapest = fmin(cheapest, yearly_cost(device, demands, days));
    }
    if (longest == 0)
        CHECK_NEAR(choice.unavailability, least, 1e-3);
    else if (isnan(demands->test_cost))
        CHECK(choice.days == longest);
    else
        CHECK_NEAR(yearly_cost(device, demands, choice.days), cheapest, 1e-3);
    CHECK((longest == 0) == (choice.unavailability > demands->target));
    CHECK((choice.limit == LIMIT_RULE) == (choice.days == demands->longest_days));
    CHECK(longest == 0 || (choice.limit == LIMIT_COST) == (choice.days < longest));
}

TEST(the_choice_is_the_best_of_all_days)
{
    const LifeModel model = weibull_model(2.5, 30, 0);
    int limits[3] = {0};
    for (int i = 0; i < 400; i++) {
        TestedDevice device = random_device(1 + i % 2);
        if (i % 5 == 0) {
            device.ageing = &model;
            device.age = random_between(0, 30);
        }
        const TestDemands demands = {(int)random_log_between(1, 4400),
                                     i % 7 ? random_log_between(1e-4, 0.1) : NAN, i % 3 ? 1 : NAN,
                                     random_log_between(10, 1e5)};
        TestChoice choice = choose_test_interval(&device, &demands);
        check_against_every_day(&device, &demands, choice);
        limits[choice.limit]++;
    }
    CHECK(limits[LIMIT_RULE] > 10 && limits[LIMIT_TARGET] > 10 && limits[LIMIT_COST] > 10);
}
