#include <math.h>

#include "core/economics/renewals.h"
#include "core/economics/successors.h"
#include "harness.h"

enum {
    STEPS = 1000
};

static Prospect whole_prospect(Succession succession, Horizon horizon)
{
    return with_successors(unit_prospect(&succession.unit, horizon), &succession, horizon);
}

/* Sums over the step in which the unit fails, with no table and no interpolation. */
static Prospect summed_prospect(const Succession *succession, Horizon horizon)
{
    static double curve[2 * STEPS + 1];
    static double discounted[2 * STEPS + 1];
    double half = horizon.length / (2 * STEPS);
    double discount = log1p(horizon.discount_rate);
    renewal_curve(succession->unit.model, succession->factor, half, 2 * STEPS, curve);
    for (int i = 0; i < 2 * STEPS; i++)
        discounted[i + 1] =
            discounted[i] + (curve[i + 1] - curve[i]) * exp(-discount * (i + 0.5) * half);
    Prospect sum = {0};
    for (int i = 1; i < 2 * STEPS; i += 2) {
        double chance = unit_failures(&succession->unit, (i + 1) * half) -
                        unit_failures(&succession->unit, (i - 1) * half);
        sum.failures += chance * (1 + curve[2 * STEPS - i]);
        sum.discounted_failures +=
            chance * exp(-discount * i * half) * (1 + discounted[2 * STEPS - i]);
    }
    return sum;
}

TEST(successors_match_a_plain_sum_in_every_family)
{
    for (int trial = 0; trial < 24; trial++) {
        LifeModel model = random_model_of(trial % FAMILY_COUNT, 20);
        double factor = random_log_between(0.3, 3);
        Succession succession = {
            {&model, false, random_between(1, 25), factor * random_log_between(0.5, 2)}, factor, 1};
        Horizon horizon = {random_log_between(1, 40), random_between(0, 0.1)};
        Prospect got = whole_prospect(succession, horizon);
        Prospect summed = summed_prospect(&succession, horizon);
        CHECK_NEAR(1 + got.failures, 1 + summed.failures, 1e-4);
        CHECK_NEAR(1 + got.discounted_failures, 1 + summed.discounted_failures, 1e-4);
    }
}

/* The rate of failures is the successors' b, plus (a - b) while the first unit lasts. */
TEST(successors_under_constant_hazards_match_the_closed_form)
{
    LifeModel model = weibull_model(1, 1, 0);
    for (int trial = 0; trial < 500; trial++) {
        double a = random_log_between(1e-3, 100);
        double b = a * random_log_between(0.1, 10);
        Horizon horizon = {random_log_between(0.01, 1000), random_log_between(1e-3, 0.5)};
        double discount = log1p(horizon.discount_rate);
        Prospect got = whole_prospect((Succession){{&model, false, 3, a}, b, 1}, horizon);
        CHECK_NEAR(got.failures, b * horizon.length + (a - b) * discounted_time(horizon.length, a),
                   2e-6);
        CHECK_NEAR(got.discounted_failures,
                   b * discounted_time(horizon.length, discount) +
                       (a - b) * discounted_time(horizon.length, a + discount),
                   1e-4);
    }
}

TEST(a_units_figures_do_not_depend_on_what_was_asked_before)
{
    LifeModel model = weibull_model(3, 4, 0);
    Succession succession = {{&model, false, 6, 2}, 1.3, 1};
    Prospect first = whole_prospect(succession, (Horizon){10, 0.05});
    for (int other = 1; other <= 2500; other++) /* enough to push its tables out */
        whole_prospect(succession, (Horizon){other * 1e-4, 0.05});
    Prospect again = whole_prospect(succession, (Horizon){10, 0.05});
    CHECK(first.failures == again.failures &&
          first.discounted_failures == again.discounted_failures);
}

TEST(discounting_sees_an_onset_just_before_the_horizon)
{
    LifeModel model = {FAMILY_WEIBULL3, {1, 2, 9.999}};
    double discount = log(1.05);
    double weight = exp(-discount * 9.999) / 2;
    CHECK_NEAR(discounted_failures(&model, 0, 10, discount),
               weight * discounted_time(0.001, discount), 1e-9);
    CHECK_NEAR(unit_prospect(&(Unit){&model, false, 0, 1}, (Horizon){10, 0.05}).discounted_failures,
               weight * discounted_time(0.001, discount + 0.5), 1e-9);
}

static double daily_payments(double time, void *context)
{
    (void)context;
    return floor(365 * time);
}

TEST(a_stream_that_defeats_the_quadrature_still_has_a_present_value)
{
    CHECK_NEAR(present_value(daily_payments, NULL, 10, 0.05), -expm1(-0.5) / expm1(0.05 / 365),
               1e-5);
}
