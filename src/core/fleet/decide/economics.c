#include "core/fleet/decide/economics.h"

#include <math.h>

#include "core/economics/replacement_age.h"
#include "core/economics/service_life.h"

static bool has_economics(const AssetClass *asset_class)
{
    return asset_class->source != SOURCE_NONE && asset_class->replacement_cost > 0;
}

static LifeCycle life_cycle_of(const AssetClass *asset_class, double discount_rate)
{
    return (LifeCycle){.investment = asset_class->replacement_cost,
                       .failure_cost = asset_class->failure_cost,
                       .discount_rate = discount_rate};
}

static ReplacementCosts replacement_costs_of(const AssetClass *asset_class, double discount_rate)
{
    return (ReplacementCosts){asset_class->replacement_cost, asset_class->failure_cost,
                              discount_rate};
}

double class_economic_life(const AssetClass *asset_class, double discount_rate)
{
    if (!has_economics(asset_class))
        return NAN;
    LifeCycle cycle = life_cycle_of(asset_class, discount_rate);
    ReplacementCosts costs = replacement_costs_of(asset_class, discount_rate);
    return asset_class->repairable
               ? optimal_service_life(&asset_class->model, &cycle, (LifeLimits){0}).life
               : optimal_replacement_age(&asset_class->model, &costs).age;
}

double class_annual_cost(const AssetClass *asset_class, double service_life, double discount_rate)
{
    if (!has_economics(asset_class))
        return NAN;
    LifeCycle cycle = life_cycle_of(asset_class, discount_rate);
    ReplacementCosts costs = replacement_costs_of(asset_class, discount_rate);
    return asset_class->repairable
               ? life_cycle_cost(&asset_class->model, &cycle, service_life).annual_cost
               : replacement_cost_rate(&asset_class->model, &costs, service_life);
}

double curve_range(double oldest_age, double economic_life)
{
    double known = fmax(oldest_age, 1);
    return isfinite(economic_life) ? fmax(known, fmin(1.5 * economic_life, LONGEST_SHOWN_LIFE))
                                   : known;
}
