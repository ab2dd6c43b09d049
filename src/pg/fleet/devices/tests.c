/* fleet_test_rates and fleet_tests. */
#include "pg/fleet/call.h"

#include "pg/fleet/devices/dates.h"
#include "pg/fleet/devices/test_reason.h"
#include "pg/life/life_model_type.h"

static const char *const rate_words[] = {[RATE_GIVEN] = "given",
                                         [RATE_FITTED] = "fitted",
                                         [RATE_AGEING] = "ageing",
                                         [RATE_CAUTIOUS] = "cautious",
                                         [RATE_ASSUMED] = "assumed"};
static const char *const limit_words[] = {
    [LIMIT_RULE] = "rule", [LIMIT_TARGET] = "target", [LIMIT_COST] = "cost"};

static void explain_empty_result(const Fleet *fleet)
{
    if (count_in_service(fleet) > 0)
        ereport(NOTICE, errmsg("no class in service has a test on record or a test setting"),
                errhint("Record tests as events of kind 'test' or 'test_failed', or set "
                        "max_test_years in classes."));
}

static void put_rates(Row *row, const TestRates *rates)
{
    double all_failures = rates->revealed_rate + rates->rate;
    put_bigint(row, (int64)rates->tests);
    put_bigint(row, (int64)rates->found_failed);
    put_number(row, rates->rate);
    put_number(row, rates->lower);
    put_number(row, rates->upper);
    put_number(row, all_failures > 0 ? rates->revealed_rate / all_failures : NAN);
    put_number(row, rates->tests > 0 ? (double)rates->found_failed / rates->tests : NAN);
    put_text(row, rate_words[rates->hidden.source]);
    put_number(row, rates->tested_years);
    put_number(row, rates->revealed_rate);
    put_number(row, rates->hidden.fault_factor);
    if (model_is_valid(&rates->hidden.model))
        put_datum(row, model_datum(&rates->hidden.model));
}

SQL_FUNCTION(fleet_test_rates)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    double confidence =
        arg_number_or(&call->args, "confidence", RANGE_OPEN_FRACTION, PLANNING_CONFIDENCE);
    if (!open_fleet(call))
        return 0;

    const Fleet *fleet = &call->fleet;
    bool any = false;
    for (int c = 0; c < fleet->class_count; c++) {
        TestRates rates = class_test_rates(fleet, &fleet->classes[c], confidence);
        if (!rates.hidden.covered)
            continue;
        Row *row = begin_fleet_row(call);
        put_text(row, fleet->classes[c].name);
        put_rates(row, &rates);
        end_fleet_row(call);
        any = true;
    }
    if (!any)
        explain_empty_result(fleet);
    return 0;
}

static void put_due(Row *row, int32 as_of, const DueTest *due, double target)
{
    put_text(row, due->asset_id);
    put_text(row, due->class_name);
    put_day(row, due->last_tested);
    put_int(row, due->choice.days);
    put_day(row, due->due);
    put_int(row, as_of > due->due ? as_of - due->due : 0);
    put_text(row, limit_words[due->choice.limit]);
    put_number(row, due->choice.unavailability);
    put_number(row, due->failed_now);
    put_text(row, test_reason(as_of, due, target));
    if (isnan(target))
        put_null(row);
    else
        put_bool(row, due->choice.unavailability <= target);
    put_number(row, due->hidden_rate);
    put_text(row, rate_words[due->rate_source]);
}

SQL_FUNCTION(fleet_tests)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    double target = arg_number_or(&call->args, "max_unavailability", RANGE_FRACTION, NAN);
    if (!open_fleet(call))
        return 0;

    DueList list = list_due_tests(&call->fleet, target);
    if (list.count == 0)
        explain_empty_result(&call->fleet);
    for (size_t i = 0; i < list.count; i++) {
        if (i + 2 * PREFETCH_DISTANCE < list.count) {
            const DueTest *far = &list.tests[list.order[i + 2 * PREFETCH_DISTANCE]];
            __builtin_prefetch(far);
            __builtin_prefetch(&far->failed_now);
            __builtin_prefetch(list.tests[list.order[i + PREFETCH_DISTANCE]].asset_id);
        }
        put_due(begin_fleet_row(call), call->fleet.as_of, &list.tests[list.order[i]], target);
        end_fleet_row(call);
    }
    return 0;
}
