/* fleet_forecast. */
#include "pg/fleet/call.h"

#include "core/fleet/model/forecast.h"

#define MAX_FORECAST_YEARS 200

SQL_FUNCTION(fleet_forecast)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    int years = arg_count_or(&call->args, "years", 1, MAX_FORECAST_YEARS, 10);
    double confidence = arg_number_or(&call->args, "confidence", RANGE_OPEN_FRACTION, 0.9);
    if (!open_fleet(call))
        return 0;

    CountForecast *forecasts = palloc(years * sizeof(CountForecast));
    for (int c = 0; c < call->fleet.class_count; c++) {
        const AssetClass *asset_class = &call->fleet.classes[c];
        if (asset_class->in_service == 0)
            continue;
        if (asset_class->source != SOURCE_NONE)
            forecast_class(&call->fleet, asset_class, years, forecasts);
        for (int year = 0; year < years; year++) {
            Row *row = begin_fleet_row(call);
            put_text(row, asset_class->name);
            put_int(row, year + 1);
            if (asset_class->source != SOURCE_NONE) {
                ErrorBand interval = prediction_interval(&forecasts[year], confidence);
                put_number(row, forecasts[year].mean);
                put_number(row, interval.lower);
                put_number(row, interval.upper);
                put_number(row, forecasts[year].cost);
            }
            end_fleet_row(call);
        }
    }
    return 0;
}
