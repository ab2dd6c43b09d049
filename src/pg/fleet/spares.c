/* fleet_spares. */
#include "pg/fleet/call.h"

#include "core/fleet/decide/spares.h"

#define RANGE_LEAD_TIME ((Range){0, 100 * DAYS_PER_YEAR, "between 0 and 36525", HINT_NONE})

static void put_spares(Row *row, ClassSpares found)
{
    put_number(row, found.demand);
    if (found.stock.spares <= MOST_SPARES) {
        put_int(row, found.stock.spares);
        put_number(row, found.stock.service_level);
    }
}

SQL_FUNCTION(fleet_spares)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    double service_level = arg_number_or(&call->args, "service_level", RANGE_OPEN_FRACTION, 0.95);
    double given_days = arg_number_or(&call->args, "lead_time_days", RANGE_LEAD_TIME, NAN);
    if (!open_fleet(call))
        return 0;

    int without_lead_time = 0;
    for (int c = 0; c < call->fleet.class_count; c++) {
        const AssetClass *asset_class = &call->fleet.classes[c];
        if (asset_class->in_service == 0)
            continue;
        double days = isnan(given_days) ? asset_class->lead_time_days : given_days;
        Row *row = begin_fleet_row(call);
        put_text(row, asset_class->name);
        put_number(row, days);
        if (isnan(days))
            without_lead_time++;
        else if (asset_class->source != SOURCE_NONE)
            put_spares(row, class_spares(&call->fleet, asset_class, days, service_level));
        end_fleet_row(call);
    }
    if (without_lead_time > 0)
        ereport(NOTICE,
                errmsg_plural("%d class has no lead time, so its spares are NULL",
                              "%d classes have no lead time, so their spares are NULL",
                              without_lead_time, without_lead_time),
                errhint("Pass lead_time_days, or give classes a column of that name."));
    return 0;
}
