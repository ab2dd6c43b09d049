#include "core/economics/action_value.h"

static double unit_hazard(const Unit *unit)
{
    return cost_of(unit->factor, model_hazard(unit->model, unit->age));
}

double unit_failures(const Unit *unit, double span)
{
    double level = cost_of(unit->factor, model_hazard_over(unit->model, unit->age, span));
    return unit->repairable ? level : -expm1(-level);
}

static double failures_within(double span, void *unit)
{
    return unit_failures(unit, span);
}

/* Counted from the onset, whose kink a quadrature could miss. */
static double discounted_unit_failures(Unit unit, double span, double discount)
{
    double spared = fmax(model_onset(unit.model) - unit.age, 0);
    unit.age = fmax(unit.age, model_onset(unit.model));
    return span > spared ? cost_of(discount_factor(spared, discount),
                                   present_value(failures_within, &unit, span - spared, discount))
                         : 0;
}

Prospect unit_prospect(const Unit *unit, Horizon horizon)
{
    double failures = unit_failures(unit, horizon.length);
    Prospect prospect = {unit_hazard(unit), failures, failures};
    if (horizon.discount_rate > 0)
        prospect.discounted_failures =
            discounted_unit_failures(*unit, horizon.length, log1p(horizon.discount_rate));
    return prospect;
}

ActionValue value_action(const Prospect *before, const Prospect *after, double cost,
                         double failure_cost, double energy_per_failure)
{
    ActionValue value = {
        .hazard_before = before->hazard,
        .hazard_after = after->hazard,
        .failures_avoided = before->failures - after->failures,
        .risk_reduction =
            cost_of(failure_cost, before->discounted_failures - after->discounted_failures),
    };
    value.eens_reduction = cost_of(energy_per_failure, value.failures_avoided);
    value.lcc_change = cost - value.risk_reduction;
    value.cost_per_mwh = value.eens_reduction > 0 ? cost / value.eens_reduction : NAN;
    return value;
}
