#include "core/fleet/decide/devices/due.h"

#include "core/fleet/decide/devices/service.h"
#include "core/fleet/model/class_fit.h"
#include "core/numeric/key_order.h"

static void find_last_test(DueTest *due, const Fleet *fleet, const Asset *asset)
{
    const uint32_t *starts = &fleet->test_starts[asset - fleet->assets];
    due->last_tested = NEVER;
    for (uint32_t i = starts[1]; i-- > starts[0];) {
        const TestRecord *test = &fleet->tests[i];
        if (test->day > fleet->as_of)
            continue;
        if (test->day < due->in_service_since ||
            (due->last_tested != NEVER && test->day < due->last_tested))
            break;
        due->last_tested = test->day;
        due->found_failed |= test->found_failed;
    }
}

static void find_rule(DueTest *due, const Fleet *fleet, const Asset *asset)
{
    double routine = test_setting(fleet, asset, SETTING_MAX_TEST_YEARS);
    double first = test_setting(fleet, asset, SETTING_FIRST_TEST_YEARS);
    /* A test on the day that a device goes in is its commissioning, not its first in service. */
    bool is_first = due->last_tested == NEVER || due->last_tested == due->in_service_since;
    due->rule = is_first && !isnan(first) && !(routine < first) ? RULE_FIRST_TEST
                : isnan(routine)                                ? RULE_ASSUMED
                                                                : RULE_ROUTINE;
    due->rule_years = due->rule == RULE_FIRST_TEST ? first
                      : due->rule == RULE_ROUTINE  ? routine
                                                   : ASSUMED_RULE_YEARS;
}

static TestedDevice device_of(const Fleet *fleet, const Asset *asset, const HiddenFailures *hidden)
{
    double given = test_setting(fleet, asset, SETTING_HIDDEN_FAILURE_RATE);
    bool ages = isnan(given) && hidden->source == RATE_AGEING;
    double revealed = revealed_failure_rate(fleet, asset, 1);
    return (TestedDevice){
        .ageing = ages ? &hidden->model : NULL,
        .hidden_rate = isnan(given)
                           ? hidden->fault_factor * (ages ? 1 : model_hazard(&hidden->model, 0))
                           : given,
        .revealed_rate = isnan(revealed) ? 0 : revealed,
        .test_time =
            setting_or(fleet, asset, SETTING_TEST_HOURS, DEFAULT_TEST_HOURS) / HOURS_PER_YEAR,
        .repair_time = repair_years(fleet, asset),
        .fault_rate = setting_or(fleet, asset, SETTING_FAULT_RATE, 0),
        .channels = (int)setting_or(fleet, asset, SETTING_CHANNELS, 1),
        .common_cause_share = setting_or(fleet, asset, SETTING_COMMON_CAUSE_SHARE, 0),
    };
}

static DueTest due_test(const Fleet *fleet, const Asset *asset, const HiddenFailures *hidden,
                        double target)
{
    DueTest due = {.asset_id = asset->id,
                   .class_name = fleet->classes[asset->class_index].name,
                   .in_service_since = in_service_since(fleet, asset),
                   .undated = asset->undated};
    due.replaced = due.in_service_since != asset->installed;
    find_last_test(&due, fleet, asset);
    find_rule(&due, fleet, asset);
    int32_t sound = due.last_tested == NEVER ? due.in_service_since : due.last_tested;
    TestedDevice device = device_of(fleet, asset, hidden);
    device.age = years_between(due.in_service_since, sound);

    /* Rounded down, to stay within the rule; but 90 / 365.25 years are 90 days. */
    const TestDemands demands = {(int)(due.rule_years * DAYS_PER_YEAR + 1e-6), target,
                                 test_setting(fleet, asset, SETTING_TEST_COST),
                                 asset->failure_cost};
    due.choice = choose_test_interval(&device, &demands);
    due.due = sound + due.choice.days;
    due.rate_source =
        is_set(fleet, asset, SETTING_HIDDEN_FAILURE_RATE) ? RATE_GIVEN : hidden->source;
    due.lacks_common_cause =
        device.channels > 1 && !is_set(fleet, asset, SETTING_COMMON_CAUSE_SHARE);
    due.lacks_fault_rate = !isnan(demands.test_cost) && !is_set(fleet, asset, SETTING_FAULT_RATE);
    due.hidden_rate = hidden_rate_over(&device, due.choice.days / DAYS_PER_YEAR);
    due.failed_now = failed_unseen(&device, years_between(sound, fleet->as_of));
    return due;
}

DueList list_due_tests(const Fleet *fleet, double target)
{
    HiddenFailures *hidden = NEW_ARRAY(HiddenFailures, fleet->class_count);
    size_t count = 0;
    for (int c = 0; c < fleet->class_count; c++) {
        hidden[c] = fleet->classes[c].fit->hidden;
        if (!hidden[c].covered)
            hidden[c] = class_test_rates(fleet, &fleet->classes[c], NAN).hidden;
        count += hidden[c].covered ? fleet->classes[c].in_service : 0;
    }

    DueList list = {.tests = host_resize(NULL, count, sizeof(DueTest))};
    SortKey *keys = host_resize(NULL, count, sizeof(SortKey));
    for (size_t i = 0; i < fleet->asset_count; i++) {
        const Asset *asset = &fleet->assets[i];
        host_poll();
        if (!hidden[asset->class_index].covered || !in_service(fleet, asset))
            continue;
        list.tests[list.count] = due_test(fleet, asset, &hidden[asset->class_index], target);
        keys[list.count] = (SortKey){-(double)list.tests[list.count].due, 0};
        list.count++;
    }
    list.order = order_by_keys(keys, list.count);
    host_free(keys);
    host_free(hidden);
    return list;
}
