#include "core/fleet/economics.h"

#include <math.h>

#include "core/replacement_age.h"
#include "core/service_life.h"

static bool has_economics(const AssetClass *class)
{
    return class->source != SOURCE_NONE && class->replacement_cost > 0;
}

static LifeCycle life_cycle_of(const AssetClass *class, double discount_rate)
{
    return (LifeCycle){.investment = class->replacement_cost,
                       .failure_cost = class->failure_cost,
                       .discount_rate = discount_rate};
}

double class_economic_life(const AssetClass *class, double discount_rate)
{
    if (!has_economics(class))
        return NAN;
    LifeCycle cycle = life_cycle_of(class, discount_rate);
    ReplacementCosts costs = {class->replacement_cost, class->failure_cost, discount_rate};
    return class->repairable ? optimal_service_life(&class->model, &cycle, (LifeLimits){0}).life
                             : optimal_replacement_age(&class->model, &costs).age;
}

double class_annual_cost(const AssetClass *class, double service_life, double discount_rate)
{
    if (!has_economics(class))
        return NAN;
    LifeCycle cycle = life_cycle_of(class, discount_rate);
    ReplacementCosts costs = {class->replacement_cost, class->failure_cost, discount_rate};
    return class->repairable ? life_cycle_cost(&class->model, &cycle, service_life).annual_cost
                             : replacement_cost_rate(&class->model, &costs, service_life);
}

double curve_range(double oldest_age, double economic_life)
{
    double known = fmax(oldest_age, 1);
    return isfinite(economic_life) ? fmax(known, fmin(1.5 * economic_life, 200)) : known;
}
