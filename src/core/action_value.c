#include "core/action_value.h"

#include <stddef.h>

#include "core/numeric.h"

typedef struct Discounting {
    const Unit *unit;
    double force;
} Discounting;

double unit_hazard(const Unit *unit)
{
    return times(unit->factor, model_hazard(unit->model, unit->age));
}

double unit_failures(const Unit *unit, double span)
{
    double level = times(unit->factor, model_hazard_over(unit->model, unit->age, span));
    return unit->repairable ? level : -expm1(-level);
}

static double discounted_count(double decay, void *context)
{
    const Discounting *discounting = context;
    return exp(-decay) * unit_failures(discounting->unit, decay / discounting->force);
}

/*
 * By parts, with N the failures so far: e^(-δT) N(T) + the integral of e^(-δt) N(t) d(δt).
 * N is finite and monotone where the hazard is singular or has a narrow peak.
 */
static double discount_failures(const Unit *unit, Horizon horizon)
{
    Discounting discounting = {unit, log1p(horizon.discount_rate)};
    double end = discounting.force * horizon.length;
    double total = times(exp(-end), unit_failures(unit, horizon.length));
    /* In growing pieces, so that the quadrature sees the early years; e^-700 ends the rest. */
    static const double cuts[] = {0, 4, 16, 64, 256, 700};
    for (size_t i = 1; i < sizeof cuts / sizeof *cuts && cuts[i - 1] < end; i++)
        total += integrate(discounted_count, &discounting, cuts[i - 1], fmin(cuts[i], end), 0);
    return total;
}

Prospect unit_prospect(const Unit *unit, Horizon horizon)
{
    double failures = unit_failures(unit, horizon.length);
    bool discounts = horizon.discount_rate * horizon.length > 1e-16 && failures > 0;
    double discounted = discounts ? discount_failures(unit, horizon) : failures;
    /* The quadrature gives NaN only when the count overflows. */
    return (Prospect){unit_hazard(unit), failures, isnan(discounted) ? INFINITY : discounted};
}

ActionValue value_action(const Prospect *before, const Prospect *after, double cost,
                         double failure_cost, double energy_per_failure)
{
    ActionValue value = {
        .hazard_before = before->hazard,
        .hazard_after = after->hazard,
        .failures_avoided = before->failures - after->failures,
        .risk_reduction =
            times(failure_cost, before->discounted_failures - after->discounted_failures),
    };
    value.eens_reduction = times(energy_per_failure, value.failures_avoided);
    value.lcc_change = cost - value.risk_reduction;
    value.cost_per_mwh = value.eens_reduction > 0 ? cost / value.eens_reduction : NAN;
    return value;
}
