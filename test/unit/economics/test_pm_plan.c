#include "core/economics/pm_plan.h"
#include "planning_cases.h"

typedef struct Case {
    double life;
    LifeModel model;
    PmTerms terms;
    double min_reliability;
    int max_cycles;
} Case;

static Case random_case(void)
{
    Case c = {.life = random_log_between(1e-9, 1e12)};
    c.model = random_planning_model(c.life);
    c.terms.replacement_cost = random_log_between(1e-6, 1e12);
    c.terms.pm_cost = one_in(10) ? 0 : c.terms.replacement_cost * random_log_between(1e-4, 3);
    c.terms.failure_cost = c.terms.replacement_cost * random_log_between(1e-3, 1e6);
    c.terms.hazard_growth = one_in(8) ? 1 : 1 + random_log_between(1e-3, 3);
    c.terms.repair_time = c.life * sometimes_log_between(1e-6, 3);
    c.min_reliability = one_in(2) ? 0 : exp(-random_log_between(1e-6, 10));
    c.max_cycles = (int)random_log_between(1, 80);
    return c;
}

static PmPlan solve(const Case *c)
{
    return optimal_pm_plan(&c->model, &c->terms, c->min_reliability, c->max_cycles);
}

/* The lowest cost over every count of cycles at one interval, straight from the definition. */
static double cheapest_at(const Case *c, double interval)
{
    const PmTerms *t = &c->terms;
    double in_cycle = model_cumulative_hazard(&c->model, interval);
    double failures = 0;
    double lowest = INFINITY;
    for (int n = 1; n <= c->max_cycles && in_cycle <= -log(c->min_reliability); n++) {
        failures += in_cycle;
        in_cycle *= t->hazard_growth;
        double cost = t->replacement_cost + t->pm_cost * (n - 1) + t->failure_cost * failures;
        if (failures < 1e200)
            lowest = fmin(lowest, cost / (n * interval + t->repair_time * failures));
    }
    return lowest;
}

TEST(no_grid_point_beats_the_plan)
{
    int seen[STATUS_INFEASIBLE + 1] = {0};
    for (int i = 0; i < 2000; i++) {
        Case c = random_case();
        PmPlan plan = solve(&c);
        double lowest = INFINITY;
        for (int step = -1000; step <= 700; step++)
            lowest = fmin(lowest, cheapest_at(&c, c.life * exp(step * 0.02)));
        CHECK(plan.cost_rate <= lowest * (1 + 1e-12));
        CHECK(plan.reliability >= c.min_reliability);
        CHECK(plan.cycles >= 1 && plan.cycles <= c.max_cycles);
        if (plan.interval < INFINITY) {
            CHECK_NEAR(cheapest_at(&c, plan.interval * (1 - 1e-14)), plan.cost_rate, 1e-7);
            CHECK(plan.cost_rate <= cheapest_at(&c, plan.interval * 1.0001) * (1 + 1e-12));
        }
        seen[plan.status]++;
    }
    CHECK(seen[STATUS_OK] > 50 && seen[STATUS_CONSTRAINED] > 50 && seen[STATUS_AT_LIMIT] > 50 &&
          seen[STATUS_RUN_TO_FAILURE] > 50);
}

TEST(the_status_says_which_limit_decides)
{
    for (int i = 0; i < 5000; i++) {
        Case c = random_case();
        PmPlan plan = solve(&c);
        if (plan.status == STATUS_AT_LIMIT)
            c.max_cycles++;
        else
            c.min_reliability = 0;
        bool decides = plan.status == STATUS_AT_LIMIT || plan.status == STATUS_CONSTRAINED;
        PmPlan freed = solve(&c);
        CHECK(decides ? freed.cost_rate < plan.cost_rate
                      : freed.cost_rate >= plan.cost_rate * (1 - 1e-12));
    }
}

TEST(the_plan_ignores_the_units)
{
    for (int i = 0; i < 5000; i++) {
        Case c = random_case();
        PmPlan before = solve(&c);
        double time = random_log_between(1e-12, 1e12);
        double money = random_log_between(1e-12, 1e12);
        c.model = stretched_model(c.model, time);
        c.terms = (PmTerms){c.terms.replacement_cost * money, c.terms.pm_cost * money,
                            c.terms.failure_cost * money, c.terms.hazard_growth,
                            c.terms.repair_time * time};
        PmPlan after = solve(&c);
        CHECK(after.status == before.status && after.cycles == before.cycles);
        CHECK_NEAR(after.interval, before.interval * time, 1e-7);
        /* Just past an onset, the last bit of the interval moves the cost. */
        CHECK_NEAR(after.cost_rate, before.cost_rate * money / time,
                   model_onset(&c.model) > 0 ? 1e-8 : 1e-10);
    }
}
