/* fleet_effectiveness and fleet_indicator_issues. */
#include "pg/fleet/call.h"

#include "pg/fleet/devices/dates.h"
#include "pg/fleet/devices/indicator_reader.h"
#include "pg/fleet/devices/tier_reason.h"
#include "pg/protection/thresholds.h"

#define RANGE_MISSION ((Range){1e-6, 365250, "between 1e-6 and 365250", HINT_NONE})

/* Apart from the register's, which fleet_issues lists. */
static Issues *new_issues(Row *listing)
{
    Issues *issues = palloc0(sizeof(Issues));
    issues->memory = CurrentMemoryContext;
    issues->listing = listing;
    return issues;
}

static TierRules arg_tier_rules(Args *args)
{
    TierRules rules;
    rules.upper_threshold = arg_number_or(args, "upper_threshold", RANGE_FRACTION, 0.9);
    rules.lower_threshold = arg_number_or(args, "lower_threshold", RANGE_FRACTION, 0.75);
    rules.mission_days = arg_number_or(args, "mission_days", RANGE_MISSION, 30);
    rules.stale_days =
        arg_number_or(args, "stale_days", (Range){0, INFINITY, "at least 0", HINT_NONE}, 365);
    check_thresholds(rules.upper_threshold, rules.lower_threshold);
    return rules;
}

static void put_device(Row *row, const Fleet *fleet, size_t index, const IndicatorTable *table,
                       const TierRules *rules)
{
    const Asset *asset = &fleet->assets[index];
    const char *const *names = table->indicators.names;
    DeviceTier tier = device_tier(fleet, asset, &table->indicators, rules);
    put_text(row, asset->id);
    put_text(row, fleet->classes[asset->class_index].name);
    put_number(row, tier.availability);
    put_number(row, tier.dependability);
    put_number(row, tier.capability);
    put_number(row, tier.effectiveness);
    put_text(row, tier.weakest ? names[tier.weakest->indicator] : NULL);
    if (tier.policy.action)
        put_int(row, tier.policy.tier);
    else
        put_null(row);
    put_text(row, tier.policy.action);
    put_text(row, tier_reason(&tier, rules, names, table->unusable_rows[index]));
    put_text(row, tier.policy.patrol);
    put_int(row, tier.measured);
    put_int(row, tier.stale);
    put_int(row, tier.missing);
    put_day(row, tier.oldest ? tier.oldest->day : NEVER);
}

SQL_FUNCTION(fleet_effectiveness)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    Datum relation = ObjectIdGetDatum(InvalidOid);
    arg_datum_if_given(&call->args, &relation);
    TierRules rules = arg_tier_rules(&call->args);
    if (!open_fleet(call))
        return 0;

    const Fleet *fleet = &call->fleet;
    Issues *issues = new_issues(NULL);
    IndicatorTable table = read_indicators(DatumGetObjectId(relation), fleet, issues);
    if (issues->count > 0)
        ereport(NOTICE,
                errmsg_plural("indicators has %lld issue; fleet_indicator_issues lists it",
                              "indicators has %lld issues; fleet_indicator_issues lists them",
                              issues->count, (long long)issues->count));
    for (size_t i = 0; i < fleet->asset_count; i++) {
        host_poll_sometimes(i);
        if (!in_service(fleet, &fleet->assets[i]))
            continue;
        put_device(begin_fleet_row(call), fleet, i, &table, &rules);
        end_fleet_row(call);
    }
    return 0;
}

SQL_FUNCTION(fleet_indicator_issues)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    Datum relation = ObjectIdGetDatum(InvalidOid);
    arg_datum_if_given(&call->args, &relation);
    if (open_fleet(call))
        read_indicators(DatumGetObjectId(relation), &call->fleet, new_issues(&call->row));
    return 0;
}
