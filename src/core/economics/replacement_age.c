/*
 * The cost rate falls with the age while the cost of going on a little longer,
 *     (failure_cost - replacement_cost) h(age) - discount replacement_cost,
 * is below it. So it has at most one minimum on each rising piece of the hazard, and one at the
 * onset of failures. Dinkelbach's iteration descends to a piece's minimum from the best rate so
 * far: take the age where the cost of going on equals that rate.
 */
#include "core/economics/replacement_age.h"

#include <float.h>
#include <math.h>

#include "core/economics/discount.h"
#include "core/life/model/hazard_course.h"

/* A step at least halves the distance or converges quadratically, so this spans every double. */
#define MAX_STEPS 2200
/* The error of the quadratures. */
#define COST_TOLERANCE 1e-10

/* Counted from the onset, whose kink a quadrature could miss. */
static double share_failed(double span, void *model)
{
    return -expm1(-model_hazard_over(model, model_onset(model), span));
}

double replacement_cost_rate(const LifeModel *model, const ReplacementCosts *costs, double age)
{
    double discount = log1p(costs->discount_rate);
    double level = model_cumulative_hazard(model, age) + cost_of(discount, age);
    double time = age == INFINITY && discount == 0 ? model_remaining_life(model, 0)
                                                   : model_time_alive(model, 0, age, discount);
    double ended = -expm1(-level);
    double failed = ended - cost_of(discount, time);
    double onset = fmin(model_onset(model), age);
    if (failed < 0.1 * ended) /* the difference has cancelled */
        failed = discount_factor(onset, discount) *
                 present_value(share_failed, (void *)model, age - onset, discount);
    return (costs->replacement_cost * exp(-level) + costs->failure_cost * failed) / time;
}

/* Takes the age if it is no dearer. */
static bool try_age(const LifeModel *model, const ReplacementCosts *costs, double age,
                    ReplacementAge *best)
{
    double rate = replacement_cost_rate(model, costs, age);
    if (!(rate <= best->cost_rate * (1 + COST_TOLERANCE)))
        return false;
    best->status = STATUS_OK;
    best->age = age;
    best->cost_rate = fmin(rate, best->run_to_failure_cost_rate);
    return true;
}

/* The piece's minimum if it beats the best so far, and else that. */
static ReplacementAge descend(const LifeModel *model, const ReplacementCosts *costs,
                              const HazardPiece *piece, ReplacementAge so_far)
{
    double interest = log1p(costs->discount_rate) * costs->replacement_cost;
    double penalty = costs->failure_cost - costs->replacement_cost;
    ReplacementAge best = so_far;
    double previous = piece->to;
    for (int step = 0; step < MAX_STEPS; step++) {
        double age = piece_age_at_hazard(model, piece, (best.cost_rate + interest) / penalty);
        if (!(age > 0 && age < previous) || !try_age(model, costs, age, &best) ||
            age > previous * (1 - 1e-7))
            break;
        previous = age;
    }
    /* An age that no unit lives to see is no policy. */
    return model_cumulative_hazard(model, best.age) < -log(DBL_EPSILON) ? best : so_far;
}

ReplacementAge optimal_replacement_age(const LifeModel *model, const ReplacementCosts *costs)
{
    double unplanned = replacement_cost_rate(model, costs, INFINITY);
    ReplacementAge best = {STATUS_RUN_TO_FAILURE, INFINITY, unplanned, unplanned};
    if (!isfinite(unplanned))
        return (ReplacementAge){STATUS_NOT_CONVERGED, NAN, NAN, NAN};
    if (costs->failure_cost <= costs->replacement_cost || unplanned == 0)
        return best;

    /* From the last piece back: one that stays below the break-even hazard loses to a later age. */
    HazardCourse course = hazard_course(model);
    for (int i = course.count - 1; i >= 0; i--)
        if (piece_climbs(&course.pieces[i]))
            best = descend(model, costs, &course.pieces[i], best);
    if (model_onset(model) > 0)
        try_age(model, costs, model_onset(model), &best);
    return best;
}
