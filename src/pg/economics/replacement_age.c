/* The age at which to replace a unit that cannot be repaired. */
#include "pg/life/life_model_type.h"
#include "pg/economics/planning.h"

#include "core/economics/replacement_age.h"

static ReplacementCosts arg_replacement_costs(Args *args)
{
    ReplacementCosts costs;
    costs.replacement_cost = arg_number(args, "replacement_cost", RANGE_POSITIVE);
    costs.failure_cost = arg_number(args, "failure_cost", RANGE_NON_NEGATIVE);
    costs.discount_rate = arg_number_or(args, "discount_rate", RANGE_NON_NEGATIVE, 0);
    return costs;
}

SQL_FUNCTION(replacement_cost_rate)
{
    Args args = args_begin(fcinfo);
    LifeModel model = arg_model(&args);
    double age = arg_number(&args, "replacement_age", RANGE_POSITIVE_OR_INFINITE);
    ReplacementCosts costs = arg_replacement_costs(&args);
    if (args.missing)
        PG_RETURN_NULL();
    return number_result(replacement_cost_rate(&model, &costs, age));
}

SQL_FUNCTION(optimal_replacement_age)
{
    Args args = args_begin(fcinfo);
    LifeModel model = arg_model(&args);
    ReplacementCosts costs = arg_replacement_costs(&args);
    if (args.missing)
        PG_RETURN_NULL();

    ReplacementAge best = optimal_replacement_age(&model, &costs);
    Row row;
    optimum_begin(&row, fcinfo, best.status);
    put_number(&row, best.age);
    put_number(&row, best.cost_rate);
    put_number(&row, best.run_to_failure_cost_rate);
    return row_result(&row);
}
