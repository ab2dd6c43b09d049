/* How well rankings made in the past did: fleet_backtest and fleet_validate. */
#include "pg/fleet/call.h"

#include "utils/array.h"
#include "utils/date.h"
#include "utils/memutils.h"

#include "core/fleet/model/backtest.h"
#include "core/fleet/model/fit.h"
#include "core/numeric/sort.h"
#include "pg/register/relation.h"

#define DEFAULT_DATES 5
#define MAX_DATES 100

static const char *const rule_names[] = {[RULE_MODEL] = "model",
                                         [RULE_OLDEST_FIRST] = "oldest first",
                                         [RULE_MOST_PAST_FAILURES] = "most past failures",
                                         [RULE_PAST_FAILURES_BY_EXPOSURE] =
                                             "past failures per exposure"};

SQL_FUNCTION(fleet_backtest)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    double horizon = arg_horizon(&call->args, 5);
    double top_share = arg_number_or(&call->args, "top_share", RANGE_FRACTION, 0.1);
    call->source.last_day += (int32)(horizon * DAYS_PER_YEAR);
    if (!open_fleet(call))
        return 0;
    if (call->source.last_day > call->fleet.today)
        ereport(NOTICE, errmsg("the horizon ends in the future, so only its past part is tested"),
                errhint("Set as_of to at least %g years ago.", horizon));

    Backtest result = begin_backtest(&call->fleet, horizon, call->source.last_day);
    for (RankingRule rule = 0; rule <= RULE_MOST_PAST_FAILURES; rule++) {
        double caught = failures_caught(&result, rule, top_share);
        Row *row = begin_fleet_row(call);
        put_text(row, rule_names[rule]);
        put_number(row, top_share);
        put_bigint(row, (int64)caught);
        put_number(row, rule == RULE_MODEL ? result.predicted.mean : NAN);
        put_bigint(row, (int64)result.actual);
        put_number(row, caught / result.actual);
        end_fleet_row(call);
    }
    return 0;
}

typedef struct Validation {
    FleetCall *call;
    double horizon;
    double top_share;
    double confidence;
    int32 days[MAX_DATES];
    int day_count; /* -1 until they are chosen */
} Validation;

static int compare_days(const void *left, const void *right, void *context)
{
    (void)context;
    return compare_doubles(*(const int32 *)left, *(const int32 *)right);
}

static void arg_dates(Validation *validation)
{
    Datum datum;
    validation->day_count = -1;
    if (!arg_datum_if_given(&validation->call->args, &datum))
        return;
    ArrayType *array = DatumGetArrayTypeP(datum);
    int count = ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));
    if (count > MAX_DATES)
        reject_size("the number of dates", count, MAX_DATES);
    ArrayIterator iterator = array_create_iterator(array, 0, NULL);
    validation->day_count = 0;
    for (bool is_null; array_iterate(iterator, &datum, &is_null);) {
        DateADT day = is_null ? 0 : DatumGetDateADT(datum);
        if (is_null || DATE_NOT_FINITE(day) || day >= validation->call->fleet.as_of)
            ereport(
                ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("dates must be finite and before as_of (%s), but one is %s",
                       day_text(validation->call->fleet.as_of), is_null ? "NULL" : day_text(day)),
                errhint(
                    "The failures between each date and as_of are what its ranking is tested on."));
        validation->days[validation->day_count++] = day;
    }
    sort_stable(validation->days, validation->day_count, sizeof(int32), compare_days, NULL);
}

static void add_method(const Validation *validation, int32 day, const Backtest *backtest,
                       RankingRule rule, const char *name)
{
    MemoryContext memory = CurrentMemoryContext;
    bool predicts = rule == RULE_MODEL && !isnan(backtest->predicted.mean) && backtest->count > 0;
    ErrorBand bounds = predicts ? prediction_interval(&backtest->predicted, validation->confidence)
                                : (ErrorBand){NAN, NAN};
    Row *row = begin_fleet_row(validation->call);
    put_datum(row, DateADTGetDatum(day));
    put_text(row, name);
    put_number(row, fair_catch(backtest, rule, validation->top_share, false));
    put_number(row, fair_catch(backtest, rule, validation->top_share, true));
    put_number(row, predicts ? backtest->predicted.mean : NAN);
    put_number(row, bounds.lower);
    put_number(row, bounds.upper);
    put_bigint(row, (int64)backtest->actual);
    end_fleet_row(validation->call);
    MemoryContextSwitchTo(memory);
}

static Backtest backtest_on(const Validation *validation, int32 day, bool with_factors)
{
    const Fleet *unfitted = validation->call->unfitted;
    Fleet fleet = earlier_fleet(unfitted, day);
    for (int c = 0; c < fleet.class_count && !with_factors; c++)
        fleet.classes[c].factors = 0;
    fit_fleet(&fleet);
    Backtest backtest = begin_backtest(&fleet, validation->horizon, unfitted->as_of);
    host_free(fleet.states);
    return backtest;
}

static void validate_on(const Validation *validation, int32 day)
{
    Backtest backtest = backtest_on(validation, day, true);
    add_method(validation, day, &backtest, RULE_MODEL, rule_names[RULE_MODEL]);
    if (validation->call->fleet.factor_count > 0)
        backtest = backtest_on(validation, day, false);
    add_method(validation, day, &backtest, RULE_MODEL, "model without risk factors");
    for (RankingRule rule = RULE_OLDEST_FIRST; rule <= RULE_PAST_FAILURES_BY_EXPOSURE; rule++)
        add_method(validation, day, &backtest, rule, rule_names[rule]);
}

SQL_FUNCTION(fleet_validate)
{
    FleetCall *call = begin_fleet_set(fcinfo);
    Validation validation = {.call = call};
    arg_dates(&validation);
    validation.horizon = arg_horizon(&call->args, 1);
    validation.top_share = arg_number_or(&call->args, "top_share", RANGE_FRACTION, 0.1);
    validation.confidence = arg_number_or(&call->args, "confidence", RANGE_OPEN_FRACTION, 0.9);
    if (!open_fleet(call))
        return 0;
    if (validation.day_count < 0) {
        validation.day_count =
            choose_backtest_days(&call->fleet, validation.horizon, DEFAULT_DATES, validation.days);
        if (validation.day_count == 0)
            ereport(
                NOTICE, errmsg("the records are too short to test a ranking on"),
                errhint("A test needs %d failures before the last horizon. Try a shorter horizon.",
                        ENOUGH_FAILURES));
    }

    MemoryContext scratch = new_scratch_context();
    for (int i = 0; i < validation.day_count; i++) {
        if (i > 0 && validation.days[i] == validation.days[i - 1])
            continue;
        MemoryContext caller = MemoryContextSwitchTo(scratch);
        validate_on(&validation, validation.days[i]);
        MemoryContextSwitchTo(caller);
        MemoryContextReset(scratch);
    }
    return 0;
}
