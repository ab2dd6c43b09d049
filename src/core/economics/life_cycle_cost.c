#include "core/economics/life_cycle_cost.h"

#include <math.h>

#include "core/economics/discount.h"
#include "core/support/host.h"

static double in_turn(Rotation rotation, int index)
{
    return rotation.count > 0 ? rotation.values[index % rotation.count] : 0;
}

void stretch_advance(Stretch *stretch, const LifeCycle *cycle, double discount, double failures)
{
    int earlier = stretch->index++;
    host_poll();
    stretch->failures += cost_of(stretch->weight, failures);
    stretch->start = stretch->index * cycle->maintenance_interval;
    stretch->age = age_after_maintenance(stretch->age, cycle->maintenance_interval,
                                         in_turn(cycle->age_reductions, earlier), earlier,
                                         cycle->decay, cycle->memory);
    stretch->weight = discount_factor(stretch->start, discount);
    stretch->opening_cost = in_turn(cycle->maintenance_costs, earlier);
    stretch->maintenance += stretch->weight * stretch->opening_cost;
}

double maintenances_within(const LifeCycle *cycle, double service_life)
{
    if (cycle->maintenance_interval == 0)
        return 0;
    return fmax(ceil(count_periods(service_life, cycle->maintenance_interval)) - 1, 0);
}

CostBreakdown life_cycle_cost(const LifeModel *model, const LifeCycle *cycle, double service_life)
{
    double discount = log1p(cycle->discount_rate);
    double count = maintenances_within(cycle, service_life);
    CostBreakdown costs = {.investment = cycle->investment + cycle->commissioning_cost};
    Stretch stretch = FIRST_STRETCH;
    double failures;

    for (;;) {
        bool last = stretch.index == count;
        double span = last ? service_life - stretch.start : cycle->maintenance_interval;
        double expected = model_hazard_over(model, stretch.age, span);
        costs.expected_failures += expected;
        failures = discount == 0 || stretch.weight == 0
                       ? expected
                       : discounted_failures(model, stretch.age, span, discount);
        if (last)
            break;
        stretch_advance(&stretch, cycle, discount, failures);
    }

    double time = discounted_time(service_life, discount);
    costs.operation = cycle->operating_cost * time;
    costs.maintenance = stretch.maintenance;
    costs.failure =
        cost_of(cycle->failure_cost, stretch.failures + cost_of(stretch.weight, failures));
    costs.disposal = cycle->disposal_cost * discount_factor(service_life, discount);
    double lumps = costs.investment + costs.disposal + costs.maintenance + costs.failure;
    costs.total = lumps + costs.operation;
    costs.annual_cost = lumps / time + cycle->operating_cost;
    return costs;
}
