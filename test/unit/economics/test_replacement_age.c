#include "core/numeric/scalar.h"
#include "core/economics/replacement_age.h"
#include "planning_cases.h"

typedef struct Case {
    double life;
    LifeModel model;
    ReplacementCosts costs;
} Case;

static Case random_case(void)
{
    Case c = {.life = random_log_between(0.01, 1e9)};
    c.model = random_planning_model(c.life);
    c.costs.replacement_cost = random_log_between(1e-6, 1e12);
    c.costs.failure_cost = c.costs.replacement_cost * random_log_between(0.5, one_in(2) ? 30 : 1e9);
    c.costs.discount_rate = expm1(sometimes_log_between(1e-3, 3) / c.life);
    return c;
}

static double discounted_survival(double age, void *context)
{
    const Case *c = context;
    return exp(-model_cumulative_hazard(&c->model, age) - log1p(c->costs.discount_rate) * age);
}

static double time_density(double log_age, void *context)
{
    return exp(log_age) * discounted_survival(exp(log_age), context);
}

/* The grid's costs come straight from the definition, integrated step by step. */
TEST(no_grid_point_beats_the_replacement_age)
{
    int finite = 0;
    for (int i = 0; i < 800; i++) {
        Case c = random_case();
        ReplacementAge best = optimal_replacement_age(&c.model, &c.costs);
        double time = 0;
        double failed = 0;
        double from = log(c.life) - 150;
        for (int step = -400; step <= 150; step++) {
            double to = log(c.life) + step * 0.04;
            double kink = clamp(log(model_onset(&c.model)), from, to);
            time += integrate(time_density, &c, from, kink, 1e-280) +
                    integrate(time_density, &c, kink, to, 1e-280);
            failed += integrate_hazard(&c.model, discounted_survival, &c, exp(from), exp(to));
            from = to;
            double rate = (c.costs.replacement_cost * discounted_survival(exp(to), &c) +
                           c.costs.failure_cost * failed) /
                          time;
            CHECK(best.cost_rate <= rate * (1 + 1e-9));
            if (step % 100 == 0)
                CHECK_NEAR(replacement_cost_rate(&c.model, &c.costs, exp(to)), rate, 1e-9);
        }
        CHECK_NEAR(replacement_cost_rate(&c.model, &c.costs, best.age), best.cost_rate, 1e-9);
        CHECK(best.status == (best.age < INFINITY ? STATUS_OK : STATUS_RUN_TO_FAILURE));
        finite += best.status == STATUS_OK;
    }
    CHECK(finite > 200 && finite < 600);
}

TEST(replacement_age_ignores_the_units)
{
    for (int i = 0; i < 500; i++) {
        Case c = random_case();
        double time = random_log_between(1, 1e12);
        double money = random_log_between(1e-12, 1e12);
        LifeModel model = stretched_model(c.model, time);
        ReplacementCosts costs = {c.costs.replacement_cost * money, c.costs.failure_cost * money,
                                  stretched_discount_rate(c.costs.discount_rate, time)};
        ReplacementAge before = optimal_replacement_age(&c.model, &c.costs);
        ReplacementAge after = optimal_replacement_age(&model, &costs);
        CHECK(after.status == before.status);
        CHECK_NEAR(after.age, before.age * time, 1e-6);
        CHECK_NEAR(after.cost_rate, before.cost_rate * money / time, 1e-9);
    }
}
