#include <math.h>

#include "core/protection/relay/relay.h"
#include "harness.h"

static double rate_or_zero(double lowest, double highest)
{
    return gsl_rng_uniform(test_rng) < 0.3 ? 0 : random_log_between(lowest, highest);
}

/* `wild` widens every range by that factor at both ends. */
static Relay random_relay(Testing testing, double wild)
{
    Relay relay = {.testing = testing};
    double draw = random_between(-0.2, 1.1);
    relay.self_test = fmin(fmax(draw, 0), 1);
    relay.failure_rate = random_log_between(1e-7 / wild, 1e-4 * wild);
    relay.test_duration = random_log_between(0.5 / wild, 24 * wild);
    relay.repair_time = random_log_between(1 / wild, 100 * wild);
    relay.fault_rate = rate_or_zero(1e-6 / wild, 1e-3 * wild);
    relay.common_cause_rate = rate_or_zero(1e-10 / wild, 1e-7 * wild);
    relay.external_fault_rate = rate_or_zero(1e-5 / wild, 1e-2 * wild);
    relay.hidden_trip_rate = rate_or_zero(1e-6 / wild, 1e-4 * wild);
    relay.spurious_trip_rate = rate_or_zero(1e-8 / wild, 1e-5 * wild);
    relay.component_repair_time = random_log_between(1 / wild, 200 * wild);
    relay.reset_time = random_log_between(1e-3 / wild, 1e-2 * wild);
    relay.switching_time = random_log_between(0.1 / wild, 2 * wild);
    return relay;
}

TEST(probabilities_are_a_distribution_and_add_up_to_the_unavailability)
{
    for (int trial = 0; trial < 4000; trial++) {
        Relay relay = random_relay(trial % 2, trial % 4 < 2 ? 1 : 1e6);
        double interval = random_log_between(1, 1e6);
        double p[RELAY_STATES], total = 0, down = 0;
        relay_states(&relay, interval, p);
        for (int i = 0; i < RELAY_STATES; i++) {
            CHECK(p[i] >= 0 && p[i] <= 1);
            total += p[i];
            down += relay_is_unavailable(i) ? p[i] : 0;
        }
        CHECK_NEAR(total, 1, 1e-13);
        CHECK_NEAR(relay_unavailability(&relay, interval), down, 1e-13);
    }
}

/* No test enters or leaves these states, so their flows balance in both modes. */
TEST(even_the_rarest_states_balance_their_flows)
{
    for (int trial = 0; trial < 4000; trial++) {
        Relay r = random_relay(trial % 2, trial % 4 < 2 ? 1 : 1e3);
        double states[RELAY_STATES + 1];
        const double *p = states; /* indexed by the paper's numbers */
        relay_states(&r, random_log_between(1, 1e6), states + 1);
        CHECK_NEAR(p[2] * (1 / r.component_repair_time + r.failure_rate),
                   p[1] * r.fault_rate + p[8] / r.repair_time, 1e-12);
        CHECK_NEAR(p[4] / r.switching_time,
                   p[1] * r.common_cause_rate + (p[3] + p[5] + p[9]) * r.fault_rate, 1e-12);
        CHECK_NEAR(p[6] / r.reset_time, p[1] * r.external_fault_rate, 1e-12);
        CHECK_NEAR(p[7] / r.switching_time, p[1] * r.spurious_trip_rate + p[5] * r.hidden_trip_rate,
                   1e-12);
        CHECK_NEAR(p[8] * (1 / r.repair_time + 1 / r.component_repair_time),
                   p[2] * r.failure_rate + p[4] / r.switching_time, 1e-12);
    }
}

TEST(no_point_of_a_fine_grid_beats_the_plan)
{
    int seen[STATUS_INFEASIBLE + 1] = {0};
    for (int trial = 0; trial < 400; trial++) {
        Relay relay = random_relay(trial % 2, trial % 4 < 2 ? 1 : 1e3);
        TestPlan plan = optimal_test_interval(&relay, NAN);
        seen[plan.status]++;
        CHECK_NEAR(relay_unavailability(&relay, plan.test_interval), plan.unavailability, 1e-13);
        double target = fmin(plan.unavailability * (1 + random_log_between(1e-6, 30)), 1);
        double longest = optimal_test_interval(&relay, target).longest_interval;
        CHECK(longest >= plan.test_interval && relay_unavailability(&relay, longest) <= target);
        CHECK(isinf(longest) || relay_unavailability(&relay, longest * (1 + 1e-6)) > target);
        for (int step = 0; step < 200; step++) {
            double interval = relay.test_duration / 16 * exp(0.15 * step);
            double unavailability = relay_unavailability(&relay, interval);
            CHECK(unavailability >= plan.unavailability * (1 - 2e-9));
            CHECK(interval <= longest || unavailability > target);
        }
    }
    CHECK(seen[STATUS_OK] > 100 && seen[STATUS_RUN_TO_FAILURE] > 50);
}

TEST(the_unit_of_time_changes_nothing)
{
    for (int trial = 0; trial < 400; trial++) {
        Relay relay = random_relay(trial % 2, 1);
        double unit = random_log_between(1e-9, 1e12);
        Relay other = relay;
        other.failure_rate /= unit;
        other.fault_rate /= unit;
        other.common_cause_rate /= unit;
        other.external_fault_rate /= unit;
        other.hidden_trip_rate /= unit;
        other.spurious_trip_rate /= unit;
        other.test_duration *= unit;
        other.repair_time *= unit;
        other.component_repair_time *= unit;
        other.reset_time *= unit;
        other.switching_time *= unit;
        TestPlan plan = optimal_test_interval(&relay, 0.01);
        TestPlan scaled = optimal_test_interval(&other, 0.01);
        CHECK(scaled.status == plan.status);
        CHECK_NEAR(scaled.unavailability, plan.unavailability, 1e-12);
        CHECK_NEAR(scaled.test_interval, plan.test_interval * unit, 1e-6);
        if (plan.status != STATUS_INFEASIBLE)
            CHECK_NEAR(scaled.longest_interval, plan.longest_interval * unit, 1e-9);
    }
}
