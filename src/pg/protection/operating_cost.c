/* Operating and maintenance cost, and the policy tiers. */
#include "pg/support/arrays.h"
#include "pg/support/formula.h"

#include "core/protection/operating_cost.h"
#include "pg/protection/thresholds.h"

#define RANGE_YEARLY_RATE                                                                          \
    ((Range){-1 + DBL_EPSILON / 2, 1, "greater than -1 and at most 1", HINT_PERCENTAGE})

/* From penalty_factor to energy_price, which every cost function has in the same order. */
static void read_device(Args *args, OperatingCosts *costs)
{
    costs->penalty_factor = arg_number(args, "penalty_factor", RANGE_NON_NEGATIVE);
    costs->repair_cost = arg_number(args, "repair_cost", RANGE_NON_NEGATIVE);
    costs->repair_rate = arg_number(args, "repair_rate", RANGE_POSITIVE);
    costs->outage_price = arg_number(args, "outage_price", RANGE_NON_NEGATIVE);
    costs->outage_power = arg_number(args, "outage_power", RANGE_NON_NEGATIVE);
    costs->outage_hours = arg_number(args, "outage_hours", RANGE_AGE);
    costs->device_power = arg_number(args, "device_power", RANGE_NON_NEGATIVE);
    costs->energy_price = arg_number(args, "energy_price", RANGE_NON_NEGATIVE);

    double repair_hours = costs->penalty_factor / costs->repair_rate;
    if (repair_hours > OPERATING_HOURS_PER_YEAR)
        reject_number("penalty_factor / repair_rate", repair_hours,
                      (Range){.wording = "at most the 8760 hours of a year"});
}

static void read_money_rates(Args *args, OperatingCosts *costs)
{
    costs->inflation_rate = arg_number_or(args, "inflation_rate", RANGE_YEARLY_RATE, 0);
    costs->discount_rate = arg_number_or(args, "discount_rate", RANGE_YEARLY_RATE, 0);
}

static OperatingCosts arg_annual_costs(Args *args)
{
    OperatingCosts costs;
    costs.routine_cost = arg_number(args, "routine_cost", RANGE_NON_NEGATIVE);
    read_device(args, &costs);
    costs.years = arg_number(args, "years", RANGE_POSITIVE);
    read_money_rates(args, &costs);
    return costs;
}

SQL_FUNCTION_WITHOUT_GSL(om_annual_cost)
{
    Args args = args_begin(fcinfo);
    OperatingCosts costs = arg_annual_costs(&args);
    if (args.missing)
        PG_RETURN_NULL();
    return finite_result(om_annual_cost(&costs));
}

SQL_FUNCTION_WITHOUT_GSL(om_life_cost)
{
    Args args = args_begin(fcinfo);
    Vector routine_costs = arg_vector(&args, "routine_costs", RANGE_NON_NEGATIVE);
    OperatingCosts costs = {0};
    read_device(&args, &costs);
    read_money_rates(&args, &costs);
    if (args.missing)
        PG_RETURN_NULL();
    return finite_result(om_life_cost(&costs, routine_costs.values, routine_costs.count));
}

SQL_FUNCTION_WITHOUT_GSL(om_cost_sensitivity)
{
    Args args = args_begin(fcinfo);
    OperatingCosts costs = arg_annual_costs(&args);
    Row row;
    set_begin(&row, fcinfo);
    if (args.missing)
        return (Datum)0;

    double cost = om_annual_cost(&costs);
    OperatingCosts derivatives = om_cost_derivatives(&costs);
    ADD_SENSITIVITY(&row, routine_cost, costs, derivatives, cost);
    ADD_SENSITIVITY(&row, penalty_factor, costs, derivatives, cost);
    ADD_SENSITIVITY(&row, repair_cost, costs, derivatives, cost);
    ADD_SENSITIVITY(&row, repair_rate, costs, derivatives, cost);
    ADD_SENSITIVITY(&row, outage_price, costs, derivatives, cost);
    ADD_SENSITIVITY(&row, outage_power, costs, derivatives, cost);
    ADD_SENSITIVITY(&row, outage_hours, costs, derivatives, cost);
    ADD_SENSITIVITY(&row, device_power, costs, derivatives, cost);
    ADD_SENSITIVITY(&row, energy_price, costs, derivatives, cost);
    ADD_SENSITIVITY(&row, years, costs, derivatives, cost);
    ADD_SENSITIVITY(&row, inflation_rate, costs, derivatives, cost);
    ADD_SENSITIVITY(&row, discount_rate, costs, derivatives, cost);
    return (Datum)0;
}

SQL_FUNCTION_WITHOUT_GSL(om_policy)
{
    Args args = args_begin(fcinfo);
    PolicyInputs inputs;
    inputs.effectiveness = arg_number(&args, "effectiveness", RANGE_NON_NEGATIVE);
    inputs.upper_threshold = arg_number(&args, "upper_threshold", RANGE_FRACTION);
    inputs.lower_threshold = arg_number(&args, "lower_threshold", RANGE_FRACTION);
    inputs.life_cost = arg_number_or(&args, "life_cost", RANGE_NON_NEGATIVE, NAN);
    inputs.life_cost_limit = arg_number_or(&args, "life_cost_limit", RANGE_NON_NEGATIVE, NAN);
    inputs.maintenance_cost = arg_number_or(&args, "maintenance_cost", RANGE_NON_NEGATIVE, NAN);
    inputs.maintenance_cost_limit =
        arg_number_or(&args, "maintenance_cost_limit", RANGE_NON_NEGATIVE, NAN);
    if (args.missing)
        PG_RETURN_NULL();
    check_thresholds(inputs.upper_threshold, inputs.lower_threshold);

    Policy policy = om_policy(&inputs);
    Row row;
    row_begin(&row, fcinfo);
    put_int(&row, policy.tier);
    put_text(&row, policy.action);
    put_text(&row, policy.patrol);
    put_text(&row, policy.advice);
    return row_result(&row);
}
