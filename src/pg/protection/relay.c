/* Relay unavailability and test intervals. */
#include "pg/support/args.h"
#include "pg/support/results.h"

#include "core/protection/redundancy.h"
#include "core/protection/relay/relay.h"

#define RANGE_HOURS ((Range){RELAY_SMALLEST, RELAY_LARGEST, "between 1e-30 and 1e30", HINT_NONE})
#define RANGE_RATE ((Range){0, RELAY_LARGEST, "between 0 and 1e30", HINT_NONE})

static const char *const testing_words[] = {
    [TESTING_MARKOV] = "markov", [TESTING_PERIODIC] = "periodic", NULL};

static const char *const state_names[RELAY_STATES] = {
    [RELAY_WELL] = "all well",
    [RELAY_FAULT_CLEARED] = "fault cleared",
    [RELAY_IN_REPAIR] = "relay under repair",
    [RELAY_MISSED_TRIP] = "fault while the relay is down",
    [RELAY_HIDDEN_FAILURE] = "hidden failure",
    [RELAY_HOLDING] = "holding on an outside fault",
    [RELAY_FALSE_TRIP] = "false trip",
    [RELAY_BACKUP_TRIPPED] = "backup has tripped",
    [RELAY_IN_TEST] = "routine test",
};

static double arg_test_interval(Args *args)
{
    Range range = {RELAY_SMALLEST, INFINITY, "between 1e-30 and 1e30, or Infinity", HINT_NONE};
    double interval = arg_number(args, "test_interval", range);
    if (isfinite(interval) && interval > RELAY_LARGEST)
        reject_number("test_interval", interval, range);
    return interval;
}

static Relay arg_relay(Args *args)
{
    Relay relay;
    relay.failure_rate = arg_number(args, "failure_rate", RANGE_RATE);
    relay.test_duration = arg_number(args, "test_duration", RANGE_HOURS);
    relay.repair_time = arg_number(args, "repair_time", RANGE_HOURS);
    relay.self_test = arg_number_or(args, "self_test", RANGE_FRACTION, 0.9);
    relay.fault_rate = arg_number_or(args, "fault_rate", RANGE_RATE, 0);
    relay.common_cause_rate = arg_number_or(args, "common_cause_rate", RANGE_RATE, 0);
    relay.external_fault_rate = arg_number_or(args, "external_fault_rate", RANGE_RATE, 0);
    relay.hidden_trip_rate = arg_number_or(args, "hidden_trip_rate", RANGE_RATE, 0);
    relay.spurious_trip_rate = arg_number_or(args, "spurious_trip_rate", RANGE_RATE, 0);
    relay.component_repair_time =
        arg_number_or(args, "component_repair_time", RANGE_HOURS, RELAY_COMPONENT_REPAIR_HOURS);
    relay.reset_time = arg_number_or(args, "reset_time", RANGE_HOURS, 0.003);
    relay.switching_time =
        arg_number_or(args, "switching_time", RANGE_HOURS, RELAY_SWITCHING_HOURS);
    relay.testing = arg_choice_or(args, "testing", testing_words, TESTING_MARKOV);
    return relay;
}

SQL_FUNCTION_WITHOUT_GSL(relay_unavailability)
{
    Args args = args_begin(fcinfo);
    double interval = arg_test_interval(&args);
    Relay relay = arg_relay(&args);
    if (args.missing)
        PG_RETURN_NULL();
    return number_result(relay_unavailability(&relay, interval));
}

SQL_FUNCTION_WITHOUT_GSL(relay_states)
{
    Args args = args_begin(fcinfo);
    double interval = arg_test_interval(&args);
    Relay relay = arg_relay(&args);
    Row row;
    set_begin(&row, fcinfo);
    if (args.missing)
        return (Datum)0;

    double probabilities[RELAY_STATES];
    relay_states(&relay, interval, probabilities);
    for (int state = 0; state < RELAY_STATES; state++) {
        put_int(&row, state + 1);
        put_text(&row, state_names[state]);
        put_datum(&row, number_result(probabilities[state]));
        put_bool(&row, relay_is_unavailable(state));
        set_add_row(&row);
    }
    return (Datum)0;
}

SQL_FUNCTION(optimal_test_interval)
{
    Args args = args_begin(fcinfo);
    Relay relay = arg_relay(&args);
    double target = arg_number_or(&args, "max_unavailability", RANGE_FRACTION, NAN);
    if (args.missing)
        PG_RETURN_NULL();

    TestPlan plan = optimal_test_interval(&relay, target);
    Row row;
    row_begin(&row, fcinfo);
    put_text(&row, status_name(plan.status));
    put_number(&row, plan.test_interval);
    put_datum(&row, number_result(plan.unavailability));
    put_number(&row, plan.longest_interval);
    return row_result(&row);
}

SQL_FUNCTION(redundant_unavailability)
{
    Args args = args_begin(fcinfo);
    Scheme scheme;
    double interval = arg_test_interval(&args);
    double failure_rate = arg_number(&args, "failure_rate", RANGE_RATE);
    scheme.repair_time = arg_number(&args, "repair_time", RANGE_RATE);
    scheme.channels = arg_count_or(&args, "channels", 1, MAX_CHANNELS, 2);
    scheme.needed = arg_count_or(&args, "needed", 1, PG_INT32_MAX, 1);
    double self_test = arg_number_or(&args, "self_test", RANGE_FRACTION, 0.9);
    scheme.common_cause_share = arg_number_or(&args, "common_cause_share", RANGE_FRACTION, 0);
    if (args.missing)
        PG_RETURN_NULL();
    if (scheme.needed > scheme.channels)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("needed must be between 1 and channels (%d), but is %d", scheme.channels,
                       scheme.needed),
                errhint("For two out of three, write channels => 3, needed => 2."));
    if (scheme.repair_time > 0 && scheme.repair_time < RELAY_SMALLEST)
        reject_number("repair_time", scheme.repair_time,
                      (Range){0, RELAY_LARGEST, "0, or between 1e-30 and 1e30", HINT_NONE});

    scheme.hidden_rate = failure_rate * (1 - self_test);
    scheme.revealed_rate = failure_rate * self_test;
    return number_result(redundant_unavailability(&scheme, interval));
}
