#include "core/economics/renewals.h"

#include <stddef.h>

#include "core/economics/discount.h"
#include "core/economics/renewal_equation.h"
#include "core/support/host.h"

enum {
    FEWEST_STEPS = 128,
    MOST_STEPS = 4096,
    MOST_TERMS = 20000
};

#define AGREEMENT 1e-7
/* So that three cycles of 0.1 fit into 0.3. */
#define ROUNDING 1e-14

typedef struct ScaledModel {
    const LifeModel *model;
    double factor;
} ScaledModel;

/* A planned replacement does not end the wait for a failure: it only winds the hazard back. */
typedef struct Policy {
    const LifeModel *model;
    double age;
    double cycle;       /* the replacement age */
    double cycle_level; /* the cumulative hazard of a whole cycle */
    double rest;        /* of the present unit's cycle */
    double rest_level;
} Policy;

typedef struct Curve {
    double step;
    int count;
    double *failures;
} Curve;

static double scaled_level(double time, void *context)
{
    const ScaledModel *scaled = context;
    double level = model_cumulative_hazard(scaled->model, time);
    return level > 0 ? cost_of(scaled->factor, level) : 0;
}

void renewal_curve_with_bulges(const LifeModel *model, double factor, double step, int count,
                               double *failures, double *bulges)
{
    ScaledModel scaled = {model, factor};
    solve_renewals(&(Lives){scaled_level, scaled_level, &scaled}, step, count, failures, bulges);
}

void renewal_curve(const LifeModel *model, double factor, double step, int count, double *failures)
{
    renewal_curve_with_bulges(model, factor, step, count, failures, NULL);
}

static double later_level(double time, void *context)
{
    const Policy *policy = context;
    if (time <= policy->cycle)
        return model_cumulative_hazard(policy->model, time);
    double cycles = floor(time / policy->cycle);
    return cost_of(policy->cycle_level, cycles) +
           model_cumulative_hazard(policy->model,
                                   clamp(time - cycles * policy->cycle, 0, policy->cycle));
}

static double first_level(double time, void *context)
{
    const Policy *policy = context;
    return time <= policy->rest ? model_hazard_over(policy->model, policy->age, time)
                                : policy->rest_level + later_level(time - policy->rest, context);
}

static double first_failure(Policy *policy, double time)
{
    return -expm1(-first_level(time, policy));
}

/* The first failure has the curve's kinks, so only the later ones are interpolated, by a cubic. */
static double failures_by(Policy *policy, const Curve *curve, double time)
{
    double place = time / curve->step;
    int first = (int)clamp(place - 1, 0, curve->count - 3);
    double later = 0;
    for (int i = first; i < first + 4; i++) {
        double term = curve->failures[i] - first_failure(policy, i * curve->step);
        for (int j = first; j < first + 4; j++)
            term *= j == i ? 1 : (place - j) / (i - j);
        later += term;
    }
    return first_failure(policy, time) + fmax(later, 0);
}

/* The sum of e^(-level k) over k = 0..count - 1. */
static double geometric_sum(double level, double count)
{
    return level > 0 ? expm1(-level * count) / expm1(-level) : count;
}

/* Each failure is followed by a kth planned replacement if k cycles in a row pass without one. */
static double planned_by(Policy *policy, const Curve *curve, double horizon)
{
    double reach = horizon * (1 + ROUNDING) + policy->age * ROUNDING;
    if (policy->cycle == INFINITY || policy->rest > reach)
        return 0;
    double level = policy->cycle_level;
    double planned =
        cost_of(exp(-policy->rest_level),
                geometric_sum(level, 1 + floor((reach - policy->rest) / policy->cycle)));
    double cycles = floor(fmin(horizon / policy->cycle, 40 / level));
    /* Very many cycles go in batches, each at its middle. */
    double batch = ceil(cycles / MOST_TERMS);
    for (int i = 0; i < MOST_TERMS && i * batch < cycles && planned < INFINITY; i++) {
        double first = 1 + i * batch;
        double count = fmin(batch, cycles + 1 - first);
        double left = horizon - (first + (count - 1) / 2) * policy->cycle;
        host_poll_sometimes(i);
        if (left > 0)
            planned += exp(-level * first) * geometric_sum(level, count) *
                       failures_by(policy, curve, left);
    }
    return planned;
}

static bool agrees(double one, double other)
{
    return fabs(one - other) <= AGREEMENT * one;
}

Renewals expected_renewals(const LifeModel *model, double horizon, double age,
                           double replacement_age)
{
    bool is_overdue = age >= replacement_age;
    Policy policy = {.model = model, .age = is_overdue ? 0 : age, .cycle = replacement_age};
    policy.cycle_level = model_cumulative_hazard(model, replacement_age);
    policy.rest = replacement_age - policy.age;
    policy.rest_level = model_hazard_over(model, policy.age, policy.rest);
    if (horizon / MOST_STEPS == 0)
        return (Renewals){first_failure(&policy, horizon), is_overdue};

    Curve curve = {.failures = NEW_ARRAY(double, MOST_STEPS + 1)};
    Renewals found = {NAN, NAN};
    for (curve.count = FEWEST_STEPS; curve.count <= MOST_STEPS; curve.count *= 2) {
        Renewals coarser = found;
        curve.step = horizon / curve.count;
        solve_renewals(&(Lives){first_level, later_level, &policy}, curve.step, curve.count,
                       curve.failures, NULL);
        found.failures = curve.failures[curve.count];
        found.planned = is_overdue + planned_by(&policy, &curve, horizon);
        if (agrees(found.failures, coarser.failures) && agrees(found.planned, coarser.planned))
            break;
    }
    host_free(curve.failures);
    return found;
}
