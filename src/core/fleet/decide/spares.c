#include "core/fleet/decide/spares.h"

#include "core/economics/successors.h"
#include "core/fleet/decide/option.h"
#include "core/fleet/model/forecast.h"

/*
 * A fit that rests on less than one failure counts as one. With more doubt than that the negative
 * binomial piles up at 0, and would ask for fewer spares.
 */
#define WIDEST_DISPERSION 1.0

/* By a future as_of the unit may have failed. Its successor is taken to have come half way there.
 */
static double early_successor_failures(const Fleet *fleet, const AssetState *state, Horizon horizon)
{
    double age = fmin(years_between(fleet->today, fleet->as_of), state->wear.age) / 2;
    Succession succession = {{state->model, false, age, state->position}, state->position, 1};
    Prospect own = unit_prospect(&succession.unit, horizon);
    return (1 - state->survival) * with_successors(own, &succession, horizon).failures;
}

static double asset_demand(const Fleet *fleet, const AssetState *state, Horizon horizon)
{
    double demand = position_prospect(state, asset_prospect(state, horizon), horizon).failures;
    if (has_successors(state->asset_class) && state->survival < 1)
        demand += early_successor_failures(fleet, state, horizon);
    return demand;
}

ClassSpares class_spares(const Fleet *fleet, const AssetClass *asset_class, double lead_time_days,
                         double service_level)
{
    Horizon horizon = {lead_time_days / DAYS_PER_YEAR, 0};
    CountForecast demand = {0};
    for (size_t i = 0; i < asset_class->members.count; i++) {
        if (!in_service(fleet, visit_member(fleet, asset_class->members, i)))
            continue;
        const AssetState *state = &fleet->states[asset_class->members.indices[i]];
        add_asset_failures(&demand, state, asset_demand(fleet, state, horizon), horizon.length / 2);
    }
    add_class_doubt(&demand, fleet, asset_class, 0, horizon.length);

    /* Single lives count as Poisson, which errs towards more spares while they wear out. */
    double extra_variance =
        fmax(demand.extra_variance, 0) + demand.own_variance + pow(demand.shared_deviation, 2);
    double dispersion = extra_variance > 0 ? extra_variance / demand.mean / demand.mean : 0;
    Stock stock = stock_for(demand.mean, fmin(dispersion, WIDEST_DISPERSION), service_level);
    if (!has_successors(asset_class) && stock.spares >= demand.most)
        stock = (Stock){(int)demand.most, 1};
    return (ClassSpares){demand.mean, stock};
}
