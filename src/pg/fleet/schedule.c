/* Whole-life decisions: fleet_whole_life, fleet_schedule and fleet_outlook. */
#include "pg/fleet/call.h"

#include "utils/date.h"
#include "utils/datetime.h"

#include "core/fleet/decide/whole_life/outlook.h"
#include "core/numeric/key_order.h"
#include "pg/fleet/reason.h"
#include "pg/support/arrays.h"

#define MAX_ASSET_YEARS 5e7
#define RANGE_LIMIT ((Range){0, INFINITY, "at least 0", HINT_NONE})

static const char *const limit_names[] = {
    [RESOURCE_MONEY] = "budgets", [RESOURCE_CREW] = "crew_days"};

static double arg_whole_life_rate(Args *args)
{
    /* With no discounting, every future that goes on for ever costs an infinite sum. */
    return arg_number_or(args, "discount_rate",
                         (Range){DBL_TRUE_MIN, 1, "greater than 0 and at most 1", HINT_PERCENTAGE},
                         USUAL_DISCOUNT_RATE);
}

/* The last entry repeats, and a NULL one means no limit in that year. */
static void arg_limits(Args *args, Resource resource, Limits *limits)
{
    Vector given = arg_vector_with_nulls(args, limit_names[resource], RANGE_LIMIT);
    for (int year = 0; year < MAX_SCHEDULE_YEARS; year++) {
        double amount = given.count == 0 ? NAN : given.values[Min(year, given.count - 1)];
        limits->amounts[resource][year] = isnan(amount) ? INFINITY : amount;
    }
}

static double arg_schedule(Args *args, Limits *limits, int usual_years)
{
    arg_limits(args, RESOURCE_MONEY, limits);
    limits->years = arg_count_or(args, "years", 1, MAX_SCHEDULE_YEARS, usual_years);
    double discount_rate = arg_whole_life_rate(args);
    arg_limits(args, RESOURCE_CREW, limits);
    return discount_rate;
}

static Schedule checked_schedule(const FleetCall *call, Planner *planner, const Limits *limits)
{
    double asset_years = (double)count_in_service(&call->fleet) * limits->years;
    if (asset_years > MAX_ASSET_YEARS)
        reject_size("the number of assets times years", asset_years, MAX_ASSET_YEARS);
    check_choices(call, "the schedule");
    Limits taken = committed_amounts(&call->fleet, planner, limits->years);
    for (int year = 0; year < limits->years; year++)
        for (Resource r = 0; r < RESOURCE_COUNT; r++)
            if (taken.amounts[r][year] * (1 - 1e-12) > limits->amounts[r][year])
                ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                        errmsg("%s allows %s in year %d, but the committed work takes %.12g",
                               limit_names[r], number_text(limits->amounts[r][year]), year + 1,
                               taken.amounts[r][year]),
                        errhint("Raise the limit, or move committed_on to a later year. Committed "
                                "work that is overdue or has no date falls in year 1."));
    return schedule_fleet(&call->fleet, planner, limits);
}

/* The anniversary of as_of. */
static void put_start_of_year(Row *row, const Fleet *fleet, int years_ahead)
{
    int year;
    int month;
    int day;
    j2date(fleet->as_of + POSTGRES_EPOCH_JDATE, &year, &month, &day);
    if (year + years_ahead < JULIAN_MAXYEAR)
        put_datum(row,
                  DateADTGetDatum(date2j(year + years_ahead, month, day) - POSTGRES_EPOCH_JDATE));
    else
        put_null(row);
}

static void put_year(Row *row, int years_ahead)
{
    if (years_ahead >= 0)
        put_int(row, years_ahead + 1);
    else
        put_null(row);
}

SQL_FUNCTION(fleet_whole_life)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    double discount_rate = arg_whole_life_rate(&call->args);
    if (!open_fleet(call))
        return 0;
    check_choices(call, "fleet_whole_life");

    const Fleet *fleet = &call->fleet;
    Planner *planner = new_planner(fleet, discount_rate);
    for (const Asset *asset = fleet->assets; asset < fleet->assets + fleet->asset_count; asset++) {
        CHECK_FOR_INTERRUPTS();
        if (!in_service(fleet, asset))
            continue;
        Position position = position_of(planner, asset);
        Verdict verdict = verdict_on(&position);
        Row *row = begin_fleet_row(call);
        put_text(row, asset->id);
        put_text(row, position.state->asset_class->name);
        put_text(row, verdict.action ? verdict.action->name : NULL);
        put_year(row, verdict.action ? verdict.wait : -1);
        if (verdict.action)
            put_start_of_year(row, fleet, verdict.wait);
        else
            put_null(row);
        put_number(row, verdict.action ? cost_for(verdict.action, asset) : NAN);
        put_number(row, verdict.action && verdict.wait == 0 ? verdict.cost_of_delay : NAN);
        put_number(row, verdict.value);
        put_text(row, verdict_reason(fleet, position.state, &verdict));
        end_fleet_row(call);
    }
    return 0;
}

static void add_work_row(FleetCall *call, const Schedule *schedule, const Work *work)
{
    const Fleet *fleet = &call->fleet;
    const Asset *asset = &fleet->assets[work->asset];
    Row *row = begin_fleet_row(call);
    put_year(row, work->step.year);
    if (work->committed_on != NEVER && work->committed_on >= fleet->as_of)
        put_datum(row, DateADTGetDatum(work->committed_on));
    else
        put_start_of_year(row, fleet, work->step.year);
    put_text(row, asset->id);
    put_text(row, fleet->classes[asset->class_index].name);
    put_text(row, work->step.action->name);
    put_number(row, cost_for(work->step.action, asset));
    put_number(row, work->step.action->crew_days);
    bool is_other_work = work->committed_on != NEVER && work->best_action != work->step.action;
    put_year(row, is_other_work ? -1 : work->best_year);
    put_number(row, work->cost_of_delay);
    put_text(row, work_reason(fleet, work));
    put_number(row, schedule->cost);
    put_number(row, schedule->bound);
    put_bool(row, schedule->bound >= schedule->cost);
    put_bool(row, work->committed_on != NEVER);
    end_fleet_row(call);
}

SQL_FUNCTION(fleet_schedule)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    Limits limits;
    double discount_rate = arg_schedule(&call->args, &limits, 5);
    if (!open_fleet(call))
        return 0;

    Schedule schedule = checked_schedule(call, new_planner(&call->fleet, discount_rate), &limits);
    if (schedule.count == 0 && schedule.cost > 0)
        ereport(NOTICE, errmsg("no work both pays and fits the limits, so the schedule is empty"),
                errdetail("The fleet's whole-life cost is %.9g.", schedule.cost),
                errhint("fleet_whole_life shows when each asset's next action is due. In budgets, "
                        "a comma starts the next year, so write 3000 and not 3,000."));
    SortKey *keys = NEW_ARRAY(SortKey, schedule.count);
    for (size_t i = 0; i < schedule.count; i++)
        keys[i] =
            (SortKey){-schedule.work[i].step.year,
                      isnan(schedule.work[i].cost_of_delay) ? 0 : schedule.work[i].cost_of_delay};
    uint32 *order = order_by_keys(keys, schedule.count);
    for (size_t i = 0; i < schedule.count; i++)
        add_work_row(call, &schedule, &schedule.work[order[i]]);
    return 0;
}

static void add_outlook_rows(FleetCall *call, const char *name, const OutlookYear *outlook,
                             int years, bool has_model, double confidence)
{
    for (const OutlookYear *year = outlook; year < outlook + years; year++) {
        ErrorBand bounds =
            has_model ? prediction_interval(&year->failures, confidence) : (ErrorBand){NAN, NAN};
        Row *row = begin_fleet_row(call);
        put_year(row, (int)(year - outlook));
        put_text(row, name);
        put_bigint(row, (int64)year->actions);
        put_number(row, year->spend);
        put_number(row, has_model ? year->backlog : NAN);
        put_number(row, has_model ? year->failures.mean : NAN);
        put_number(row, bounds.lower);
        put_number(row, bounds.upper);
        put_number(row, has_model ? year->failures.cost : NAN);
        put_number(row, has_model && year->knows_energy ? year->energy : NAN);
        put_number(row, year->ages / year->units);
        put_number(row, year->crew_days);
        end_fleet_row(call);
    }
}

SQL_FUNCTION(fleet_outlook)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    Limits limits;
    double discount_rate = arg_schedule(&call->args, &limits, 10);
    double confidence = arg_number_or(&call->args, "confidence", RANGE_OPEN_FRACTION, 0.9);
    if (!open_fleet(call) || count_in_service(&call->fleet) == 0)
        return 0;

    const Fleet *fleet = &call->fleet;
    Planner *planner = new_planner(fleet, discount_rate);
    Schedule schedule = checked_schedule(call, planner, &limits);
    OutlookYear total[MAX_SCHEDULE_YEARS] = {{0}};
    OutlookYear outlook[MAX_SCHEDULE_YEARS];
    bool any_model = false;
    for (const AssetClass *asset_class = fleet->classes;
         asset_class < fleet->classes + fleet->class_count; asset_class++) {
        if (asset_class->in_service == 0)
            continue;
        class_outlook(fleet, planner, &schedule, asset_class, limits.years, outlook);
        add_outlook_rows(call, asset_class->name, outlook, limits.years,
                         asset_class->source != SOURCE_NONE, confidence);
        any_model |= asset_class->source != SOURCE_NONE;
        for (int year = 0; year < limits.years; year++)
            add_outlook_year(&total[year], &outlook[year]);
    }
    add_outlook_rows(call, NULL, total, limits.years, any_model, confidence);
    return 0;
}
