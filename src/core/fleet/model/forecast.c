#include "core/fleet/model/forecast.h"

#include <string.h>

#include "core/fleet/model/asset_state.h"
#include "core/support/host.h"
#include "core/numeric/scalar.h"

/* The fit is varied this many standard errors, near where bounds lie, to catch its curvature. */
#define REACH 1.645

static void add_asset(const AssetState *state, int years, YearForecast *forecasts)
{
    Unit unit = asset_unit(state);
    bool repairable = unit.repairable;
    double survival = 1;
    for (int year = 0; year < years; year++) {
        unit.age = state->wear.age + year;
        double failures = survival * unit_failures(&unit, 1);
        if (!repairable)
            survival -= failures;
        forecasts[year].mean += failures;
        forecasts[year].cost += cost_of(state->asset->failure_cost, failures);
        forecasts[year].extra_variance +=
            cost_of(repairable ? state->factor_variance : -1, failures * failures);
        forecasts[year].most += repairable ? INFINITY : 1;
    }
}

static void forecast_at_present_model(const Fleet *fleet, const AssetClass *asset_class, int years,
                                      YearForecast *forecasts)
{
    memset(forecasts, 0, years * sizeof *forecasts);
    for (size_t i = 0; i < asset_class->members.count; i++) {
        const Asset *asset = visit_member(fleet, asset_class->members, i);
        if (in_service(fleet, asset)) {
            AssetState state = asset_state(fleet, asset);
            add_asset(&state, years, forecasts);
        }
    }
}

static void forecast_along_axis(const Fleet *fleet, AssetClass *asset_class, const double *axis,
                                double distance, int years, YearForecast *forecasts)
{
    const ClassEstimate *estimate = asset_class->estimate;
    double x[MAX_UNKNOWNS];
    for (int i = 0; i < MAX_UNKNOWNS; i++)
        x[i] = estimate->x[i] + distance * axis[i];
    set_class_unknowns(asset_class, estimate, x);
    forecast_at_present_model(fleet, asset_class, years, forecasts);
    set_class_unknowns(asset_class, estimate, estimate->x);
}

static double log_shift(double varied, double mean)
{
    return clamp(log(varied / mean), -20, 20) / REACH * mean;
}

void forecast_class(const Fleet *fleet, AssetClass *asset_class, int years, YearForecast *forecasts)
{
    forecast_at_present_model(fleet, asset_class, years, forecasts);
    YearForecast *ahead = NEW_ARRAY(YearForecast, years);
    YearForecast *behind = NEW_ARRAY(YearForecast, years);

    for (int axis = 0; asset_class->estimate && axis < asset_class->estimate->axis_count; axis++) {
        forecast_along_axis(fleet, asset_class, asset_class->estimate->axes[axis], REACH, years,
                            ahead);
        forecast_along_axis(fleet, asset_class, asset_class->estimate->axes[axis], -REACH, years,
                            behind);
        for (int year = 0; year < years; year++) {
            YearForecast *forecast = &forecasts[year];
            if (!isnormal(forecast->mean))
                continue;
            double one = log_shift(ahead[year].mean, forecast->mean);
            double other = log_shift(behind[year].mean, forecast->mean);
            forecast->fit_variance_up += pow(fmax(fmax(one, other), 0), 2);
            forecast->fit_variance_down += pow(fmin(fmin(one, other), 0), 2);
        }
    }
    host_free(ahead);
    host_free(behind);
}

void add_forecast(YearForecast *total, const YearForecast *part)
{
    total->mean += part->mean;
    total->cost += part->cost;
    total->extra_variance += part->extra_variance;
    total->fit_variance_up += part->fit_variance_up;
    total->fit_variance_down += part->fit_variance_down;
    total->most += part->most;
}
