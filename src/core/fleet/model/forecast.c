#include "core/fleet/model/forecast.h"

#include <string.h>

void add_asset_failures(CountForecast *forecast, const AssetState *state, double failures,
                        double ahead)
{
    bool repairable = state->asset_class->repairable;
    forecast->mean += failures;
    forecast->cost += cost_of(state->asset->failure_cost, failures);
    forecast->age_sum += failures * (state->wear.age + ahead);
    forecast->extra_variance +=
        cost_of(repairable ? state->factor_variance : -1, failures * failures);
    forecast->most += repairable ? INFINITY : 1;
}

static void add_years(const AssetState *state, int years, CountForecast *forecasts)
{
    Unit unit = asset_unit(state);
    double survival = state->survival;
    double boost = state->boost;
    double fade = boost_fade(state);
    for (int year = 0; year < years; year++) {
        unit.age = state->wear.age + year;
        double failures = survival * unit_failures(&unit, 1) * (1 + boost);
        if (!unit.repairable)
            survival -= failures;
        boost *= fade;
        add_asset_failures(&forecasts[year], state, failures, year + 0.5);
    }
}

void forecast_class(const Fleet *fleet, const AssetClass *asset_class, int years,
                    CountForecast *forecasts)
{
    memset(forecasts, 0, years * sizeof *forecasts);
    for (size_t i = 0; i < asset_class->members.count; i++) {
        host_poll();
        if (in_service(fleet, visit_member(fleet, asset_class->members, i)))
            add_years(&fleet->states[asset_class->members.indices[i]], years, forecasts);
    }
    for (int year = 0; year < years; year++)
        add_class_doubt(&forecasts[year], fleet, asset_class, year, 1);
}
