/* Redundant schemes against the chain of all their channels together, and against closed forms. */
#include <math.h>
#include <string.h>

#include "core/protection/redundancy.h"
#include "harness.h"

enum {
    WELL,
    HIDDEN,
    IN_REPAIR,
    MOST_STATES = 81, /* three channels and the common cause, a ternary digit each */
    STEPS = 400,
    CYCLES = 25
};

static void slopes_of(const Scheme *scheme, int states, const double *now, double *slopes)
{
    memset(slopes, 0, states * sizeof(double));
    for (int state = 0; state < states; state++)
        for (int place = 1; place < states; place *= 3) {
            double share = place == 1 ? scheme->common_cause_share : 1 - scheme->common_cause_share;
            int digit = state / place % 3;
            const double rates[3][3] = {
                [WELL] = {0, share * scheme->hidden_rate, share * scheme->revealed_rate},
                [IN_REPAIR] = {1 / scheme->repair_time}};
            for (int to = 0; to < 3; to++) {
                slopes[state] -= rates[digit][to] * now[state];
                slopes[state + (to - digit) * place] += rates[digit][to] * now[state];
            }
        }
}

static double share_down(const Scheme *scheme, int states, const double *now)
{
    double down = 0;
    for (int state = 0; state < states; state++) {
        int working = 0;
        for (int place = 3; place < states; place *= 3)
            working += state / place % 3 == WELL;
        down += state % 3 != WELL || working < scheme->needed ? now[state] : 0;
    }
    return down;
}

/* By the midpoint method, until the cycle has settled. */
static double by_joint_chain(const Scheme *scheme, double interval)
{
    int states = (int)pow(3, scheme->channels + 1);
    double now[MOST_STATES] = {1};
    double middle[MOST_STATES];
    double slopes[MOST_STATES];
    double mean = 0;
    for (int cycle = 0; cycle < CYCLES; cycle++) {
        mean = 0;
        for (int step = 0; step < STEPS; step++) {
            slopes_of(scheme, states, now, slopes);
            for (int i = 0; i < states; i++)
                middle[i] = now[i] + slopes[i] * interval / STEPS / 2;
            slopes_of(scheme, states, middle, slopes);
            for (int i = 0; i < states; i++)
                now[i] += slopes[i] * interval / STEPS;
            mean += share_down(scheme, states, middle) / STEPS;
        }
        for (int place = 1; place < states; place *= 3)
            for (int state = 0; state < states; state++)
                if (state / place % 3 == HIDDEN) {
                    now[state + place] += now[state];
                    now[state] = 0;
                }
    }
    return mean;
}

TEST(schemes_agree_with_their_joint_chain)
{
    for (int i = 0; i < 9; i++) {
        const Scheme scheme = {.hidden_rate = random_log_between(0.01, 2),
                               .revealed_rate = i == 0 ? 0 : random_log_between(0.01, 3),
                               .repair_time = random_log_between(0.1, 1.5),
                               .channels = 2 + i % 2,
                               .needed = 1 + i % (2 + i % 2),
                               .common_cause_share = random_between(0, 0.3)};
        CHECK_NEAR(redundant_unavailability(&scheme, 1), by_joint_chain(&scheme, 1), 2e-4);
    }
}

TEST(rare_failures_keep_their_digits)
{
    for (int channels = 1; channels <= 8; channels++) {
        const Scheme hidden = {1e-15, 0, 0, channels, 1, 0};
        const Scheme revealed = {0, 1e-15, 3, channels, 1, 0};
        CHECK_NEAR(redundant_unavailability(&hidden, 2), pow(2e-15, channels) / (channels + 1),
                   1e-10);
        CHECK_NEAR(redundant_unavailability(&revealed, 2), pow(3e-15, channels), 1e-10);
    }
}

/* A mean of λT/2 + λr, where the repairs fill a billionth of the interval. */
TEST(a_short_repair_is_not_stepped_over)
{
    const Scheme scheme = {1e-22, 0, 1, 1, 1, 0};
    CHECK_NEAR(redundant_unavailability(&scheme, 1e9) / 1e-22 - 5e8, 1, 1e-3);
}

TEST(coinciding_decay_rates_are_no_special_case)
{
    const Scheme scheme = {1, 0, 1, 2, 1, 0};
    CHECK_NEAR(redundant_unavailability(&scheme, 1), by_joint_chain(&scheme, 1), 1e-4);
}
