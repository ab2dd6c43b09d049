/*
 * The cost rate falls with the age while the cost of going on a little longer,
 *     (failure_cost - replacement_cost) h(age) - discount replacement_cost,
 * is below it. So its only possible minimum is on the rising part of the hazard, and Dinkelbach's
 * iteration descends to it from the cost of running to failure: take the age where the cost of
 * going on equals the best rate so far.
 */
#include "core/economics/replacement_age.h"

#include <float.h>
#include <math.h>

#include "core/economics/discount.h"

/* A step at least halves the distance or converges quadratically, so this spans every double. */
#define MAX_STEPS 2200
/* The error of the quadratures. */
#define COST_TOLERANCE 1e-10

static double share_failed(double age, void *model)
{
    return -expm1(-model_cumulative_hazard(model, age));
}

double replacement_cost_rate(const LifeModel *model, const ReplacementCosts *costs, double age)
{
    double discount = log1p(costs->discount_rate);
    double level = model_cumulative_hazard(model, age) + cost_of(discount, age);
    double time = age == INFINITY && discount == 0 ? model_remaining_life(model, 0)
                                                   : model_time_alive(model, 0, age, discount);
    double ended = -expm1(-level);
    double failed = ended - cost_of(discount, time);
    if (failed < 0.1 * ended) /* the difference has cancelled */
        failed = present_value(share_failed, (void *)model, age, discount);
    return (costs->replacement_cost * exp(-level) + costs->failure_cost * failed) / time;
}

/* The age where going on costs that rate; Infinity if it never costs so much. */
static double break_even_age(const LifeModel *model, const ReplacementCosts *costs, double rate)
{
    double interest = log1p(costs->discount_rate) * costs->replacement_cost;
    return model_age_at_hazard(model,
                               (rate + interest) / (costs->failure_cost - costs->replacement_cost));
}

ReplacementAge optimal_replacement_age(const LifeModel *model, const ReplacementCosts *costs)
{
    const ReplacementAge overflow = {STATUS_NOT_CONVERGED, NAN, NAN, NAN};
    double unplanned = replacement_cost_rate(model, costs, INFINITY);
    ReplacementAge never = {STATUS_RUN_TO_FAILURE, INFINITY, unplanned, unplanned};
    if (!isfinite(unplanned))
        return overflow;
    if (costs->failure_cost <= costs->replacement_cost || unplanned == 0 ||
        model_hazard(model, model_peak_age(model)) <= model_hazard(model, 0))
        return never;

    ReplacementAge best = {STATUS_OK, INFINITY, unplanned, unplanned};
    for (int step = 0; step < MAX_STEPS; step++) {
        double age = break_even_age(model, costs, best.cost_rate);
        if (!(age > 0 && age < best.age))
            break;
        bool settled = age > best.age * (1 - 1e-7);
        double rate = replacement_cost_rate(model, costs, age);
        /* Under a hazard that falls again, the local minimum can lose to running to failure. */
        if (!(rate <= best.cost_rate * (1 + COST_TOLERANCE)))
            break;
        best.age = age;
        best.cost_rate = fmin(rate, unplanned);
        if (settled)
            break;
    }
    /* An age that no unit lives to see is no policy. */
    return best.age < INFINITY && model_cumulative_hazard(model, best.age) < -log(DBL_EPSILON)
               ? best
               : never;
}
