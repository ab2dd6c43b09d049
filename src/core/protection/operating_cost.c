#include "core/protection/operating_cost.h"

#include <math.h>

#include "core/support/host.h"
#include "core/numeric/scalar.h"

/* ln q, where q is a year's inflation over a year's discount. */
static double real_growth(const OperatingCosts *costs)
{
    return log1p(costs->inflation_rate) - log1p(costs->discount_rate);
}

/* The paper's G, in a form that stays finite where inflation equals the discount rate. */
static double mean_discount(const OperatingCosts *costs)
{
    double growth = real_growth(costs);
    return expm1_ratio(costs->years * growth) / expm1_ratio(growth) / (1 + costs->discount_rate);
}

/* The derivative of ln expm1_ratio(x). */
static double expm1_ratio_log_slope(double x)
{
    if (fabs(x) < 0.05)
        return 0.5 + x / 12 - pow(x, 3) / 720 + pow(x, 5) / 30240;
    return -1 / expm1(-x) - 1 / x;
}

static double repair_hours(const OperatingCosts *costs)
{
    return costs->penalty_factor / costs->repair_rate;
}

static double running_hours(const OperatingCosts *costs)
{
    return OPERATING_HOURS_PER_YEAR - repair_hours(costs);
}

static double outage_cost(const OperatingCosts *costs)
{
    return costs->outage_price * costs->outage_power * costs->outage_hours;
}

static double running_cost(const OperatingCosts *costs)
{
    return running_hours(costs) * costs->device_power * costs->energy_price;
}

static double discounted_failure_cost(const OperatingCosts *costs)
{
    return (repair_hours(costs) * costs->repair_cost + outage_cost(costs)) * mean_discount(costs);
}

double om_annual_cost(const OperatingCosts *costs)
{
    return costs->routine_cost + discounted_failure_cost(costs) + running_cost(costs);
}

OperatingCosts om_cost_derivatives(const OperatingCosts *costs)
{
    double discount = mean_discount(costs);
    double per_repair_hour =
        costs->repair_cost * discount - costs->device_power * costs->energy_price;
    double failures = discounted_failure_cost(costs);
    double growth = real_growth(costs);
    double slope = expm1_ratio_log_slope(costs->years * growth);
    double by_growth = costs->years * slope - expm1_ratio_log_slope(growth); /* of ln G */
    return (OperatingCosts){
        .routine_cost = 1,
        .penalty_factor = per_repair_hour / costs->repair_rate,
        .repair_cost = repair_hours(costs) * discount,
        .repair_rate = -per_repair_hour * repair_hours(costs) / costs->repair_rate,
        .outage_price = costs->outage_power * costs->outage_hours * discount,
        .outage_power = costs->outage_price * costs->outage_hours * discount,
        .outage_hours = costs->outage_price * costs->outage_power * discount,
        .device_power = running_hours(costs) * costs->energy_price,
        .energy_price = running_hours(costs) * costs->device_power,
        .years = failures * growth * slope,
        .inflation_rate = failures * by_growth / (1 + costs->inflation_rate),
        .discount_rate = -failures * (by_growth + 1) / (1 + costs->discount_rate),
    };
}

double om_life_cost(const OperatingCosts *costs, const double *routine_costs, int years)
{
    double failures =
        repair_hours(costs) * costs->repair_cost + costs->penalty_factor * outage_cost(costs);
    double growth = real_growth(costs);
    double total = years * running_cost(costs);
    for (int year = 1; year <= years; year++) {
        host_poll_sometimes(year);
        total += exp(year * growth) * (routine_costs[year - 1] + failures);
    }
    return total;
}

Policy om_policy(const PolicyInputs *inputs)
{
    static const char key_patrol[] = "1 to 3 a week and 1 monthly, key indicators only";
    static const char weak_patrol[] = "1 to 3 a week and 1 monthly, aimed at the weak indicators";
    static const char daily_patrol[] = "daily, with the other patrols unchanged";

    if (inputs->effectiveness > inputs->upper_threshold)
        return (Policy){1, "none", key_patrol, "No maintenance is needed."};
    if (inputs->effectiveness >= inputs->lower_threshold) {
        if (inputs->maintenance_cost > inputs->maintenance_cost_limit)
            return (Policy){2, "review_cost", weak_patrol,
                            "Maintenance would cost more than its limit: review its scope first."};
        return (Policy){2, "maintain_with_primary", weak_patrol,
                        "Maintain it with the primary equipment or live, and drop the partial "
                        "inspections of years 3 and 9."};
    }
    if (inputs->life_cost > inputs->life_cost_limit)
        return (Policy){3, "replace", daily_patrol, "Replace it: its life cost is over the limit."};
    return (Policy){3, "maintain_now", daily_patrol, "Maintain it as soon as possible."};
}
