#include "core/economics/service_life.h"
#include "core/life/model/hazard_course.h"
#include "planning_cases.h"

typedef struct Case {
    double life;
    LifeModel model;
    LifeCycle cycle;
    LifeLimits limits;
    double costs[3];
    double reductions[3];
} Case;

/* One life lived in small steps, straight from the definition. */
typedef struct Walker {
    const Case *c;
    double time;
    double removed;
    double total;
    int maintenances;
} Walker;

static void add_maintenance(Case *c)
{
    LifeCycle *cycle = &c->cycle;
    cycle->maintenance_interval = c->life * random_log_between(0.05, 2);
    for (int i = 0; i < 3; i++) {
        c->costs[i] = cycle->investment * random_log_between(1e-4, 3);
        c->reductions[i] = one_in(5) ? 1 : random_between(0, 1);
    }
    cycle->maintenance_costs = (Rotation){(int)random_between(0, 4), c->costs};
    cycle->age_reductions = (Rotation){(int)random_between(0, 4), c->reductions};
    cycle->decay = cycle->maintenance_interval * sometimes_log_between(1e-3, 0.5);
    cycle->memory = one_in(2) ? MEMORY_TOTAL : MEMORY_INTERVAL;
}

static void random_case(Case *c)
{
    *c = (Case){.life = random_log_between(0.01, 1e9)};
    LifeCycle *cycle = &c->cycle;
    c->model = random_planning_model(c->life);
    cycle->investment = random_log_between(1e-6, 1e12);
    cycle->operating_cost = cycle->investment / c->life * sometimes_log_between(1e-3, 10);
    cycle->failure_cost = cycle->investment * random_log_between(1e-2, one_in(2) ? 30 : 1e6);
    cycle->disposal_cost = cycle->investment * random_between(-0.5, 1);
    cycle->commissioning_cost = cycle->investment * sometimes_log_between(1e-3, 1);
    cycle->discount_rate = expm1(sometimes_log_between(0.05, 3) / c->life);
    if (!one_in(4))
        add_maintenance(c);
    if (one_in(3))
        c->limits.max_hazard = model_hazard(&c->model, c->life * random_log_between(0.1, 3)) * 1.01;
    if (one_in(3))
        c->limits.max_life = c->life * random_log_between(0.1, 20);
}

static double in_turn(Rotation rotation, int index)
{
    return rotation.count == 0 ? 0 : rotation.values[index % rotation.count];
}

static double weight_at(const Walker *w, double time)
{
    return exp(-log1p(w->c->cycle.discount_rate) * time);
}

static double weight_at_age(double age, void *context)
{
    const Walker *w = context;
    return weight_at(w, age + w->removed);
}

/* Lives on to a time, with no maintenance on the way, and gives the annual cost of ending there. */
static double live_until(Walker *w, double time)
{
    const LifeCycle *cycle = &w->c->cycle;
    double age = w->time - w->removed;
    w->total +=
        cycle->operating_cost * integrate(weight_at_age, w, age, time - w->removed, 0) +
        cycle->failure_cost * integrate_hazard(&w->c->model, weight_at_age, w,
                                               age > 1e-13 * w->time ? age : 0, time - w->removed);
    w->time = time;
    double delta = log1p(cycle->discount_rate);
    double total = w->total + cycle->disposal_cost * weight_at(w, time);
    return delta == 0 ? total / time : total * delta / -expm1(-delta * time);
}

static void maintain(Walker *w)
{
    const LifeCycle *cycle = &w->c->cycle;
    int i = w->maintenances++;
    double base =
        cycle->memory == MEMORY_TOTAL ? w->time - w->removed : cycle->maintenance_interval;
    w->removed += fmax(0, in_turn(cycle->age_reductions, i) * base - i * cycle->decay);
    w->total += in_turn(cycle->maintenance_costs, i) * weight_at(w, w->time);
}

/* At any age up to this one. */
static bool too_hazardous(const Case *c, const HazardCourse *course, double age)
{
    double highest = model_hazard(&c->model, age);
    for (int i = 0; i < course->count && course->pieces[i].from <= age; i++)
        highest = fmax(highest, course->pieces[i].first);
    return c->limits.max_hazard > 0 && highest > c->limits.max_hazard;
}

/* The lowest annual cost on a grid that holds every maintenance, for up to 60 typical lives. */
static double cheapest_on_grid(const Case *c)
{
    const LifeCycle *cycle = &c->cycle;
    Walker w = {.c = c, .total = cycle->investment + cycle->commissioning_cost};
    double longest = c->limits.max_life > 0 ? c->limits.max_life : 60 * c->life;
    double lowest = INFINITY;
    HazardCourse course = hazard_course(&c->model);
    for (int step = 0; w.time < longest && !too_hazardous(c, &course, 0); step++) {
        double due = cycle->maintenance_interval > 0
                         ? (w.maintenances + 1) * cycle->maintenance_interval
                         : INFINITY;
        double time = fmin(fmin(fmax(w.time * 1.03, 1e-5 * c->life), due), longest);
        if (too_hazardous(c, &course, time - w.removed))
            break;
        double annual = live_until(&w, time);
        if (!isfinite(annual))
            break;
        if (step % 97 == 0)
            CHECK_NEAR(life_cycle_cost(&c->model, cycle, time).annual_cost, annual, 1e-9);
        lowest = fmin(lowest, annual);
        if (time == due)
            maintain(&w);
    }
    return lowest;
}

TEST(no_grid_point_beats_the_service_life)
{
    int seen[STATUS_INFEASIBLE + 1] = {0};
    for (int i = 0; i < 1400; i++) {
        Case c;
        random_case(&c);
        ServiceLife best = optimal_service_life(&c.model, &c.cycle, c.limits);
        double lowest = cheapest_on_grid(&c);
        seen[best.status]++;
        if (best.status == STATUS_INFEASIBLE) {
            CHECK(lowest == INFINITY);
            continue;
        }
        CHECK(best.annual_cost <= lowest * (1 + 1e-9));
        CHECK(c.limits.max_life == 0 || best.life <= c.limits.max_life);
        CHECK(c.limits.max_hazard == 0 || !(best.hazard > c.limits.max_hazard));
        /* Discounting hides the difference between a long life and an endless one. */
        double life = best.life < INFINITY ? best.life : 40 / log1p(c.cycle.discount_rate);
        if (life < INFINITY && !(best.life == INFINITY && model_hazard(&c.model, life) > 1e200))
            CHECK_NEAR(life_cycle_cost(&c.model, &c.cycle, life).annual_cost, best.annual_cost,
                       1e-9);
    }
    for (Status status = STATUS_CONSTRAINED; status <= STATUS_INFEASIBLE; status++)
        CHECK(seen[status] > 5);
    CHECK(seen[STATUS_OK] > 150);
}

static void change_units(Case *c, double time, double money)
{
    LifeCycle *cycle = &c->cycle;
    c->model = stretched_model(c->model, time);
    c->limits = (LifeLimits){c->limits.max_hazard / time, c->limits.max_life * time};
    cycle->investment *= money;
    cycle->operating_cost *= money / time;
    cycle->failure_cost *= money;
    cycle->disposal_cost *= money;
    cycle->commissioning_cost *= money;
    cycle->maintenance_interval *= time;
    cycle->decay *= time;
    cycle->discount_rate = stretched_discount_rate(cycle->discount_rate, time);
    for (int i = 0; i < 3; i++)
        c->costs[i] *= money;
}

TEST(service_life_ignores_the_units)
{
    for (int i = 0; i < 2000; i++) {
        Case c;
        random_case(&c);
        ServiceLife before = optimal_service_life(&c.model, &c.cycle, c.limits);
        double time = random_log_between(1, 1e12);
        double money = random_log_between(1e-12, 1e12);
        change_units(&c, time, money);
        ServiceLife after = optimal_service_life(&c.model, &c.cycle, c.limits);
        CHECK(after.status == before.status);
        if (before.status == STATUS_INFEASIBLE)
            continue;
        CHECK_NEAR(after.life, before.life * time, 1e-7);
        CHECK_NEAR(after.annual_cost, before.annual_cost * money / time, 1e-9);
    }
}
