/* Life-cycle cost, and the service life that minimises it. */
#include "pg/support/arrays.h"
#include "pg/life/life_model_type.h"
#include "pg/economics/planning.h"

#include "core/economics/discount.h"
#include "core/economics/service_life.h"

/* Nothing but NULLs, as array_agg gives over an outer join, is the same as no array. */
static Rotation arg_rotation(Args *args, const char *name, Range range)
{
    Vector vector = arg_vector_with_nulls(args, name, range);
    int nulls = 0;
    for (int i = 0; i < vector.count; i++)
        nulls += isnan(vector.values[i]) != 0;
    if (nulls > 0 && nulls < vector.count)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("each element of %s must be %s, but one is NULL", name, range.wording));
    return (Rotation){vector.count - nulls, vector.values};
}

static LifeCycle arg_life_cycle(Args *args)
{
    LifeCycle cycle;
    cycle.investment = arg_number(args, "investment", RANGE_NON_NEGATIVE);
    cycle.operating_cost = arg_number(args, "operating_cost", RANGE_NON_NEGATIVE);
    cycle.failure_cost = arg_number(args, "failure_cost", RANGE_NON_NEGATIVE);
    cycle.disposal_cost = arg_number_or(args, "disposal_cost", RANGE_FINITE, 0);
    cycle.commissioning_cost = arg_number_or(args, "commissioning_cost", RANGE_NON_NEGATIVE, 0);
    double interval =
        arg_number_or(args, "maintenance_interval", RANGE_POSITIVE_OR_INFINITE, INFINITY);
    cycle.maintenance_interval = interval < INFINITY ? interval : 0;
    cycle.maintenance_costs = arg_rotation(args, "maintenance_costs", RANGE_NON_NEGATIVE);
    cycle.age_reductions = arg_rotation(args, "age_reductions", RANGE_FRACTION);
    cycle.decay = arg_number_or(args, "decay", RANGE_NON_NEGATIVE, 0);
    cycle.memory = arg_choice_or(args, "memory", memory_words, MEMORY_INTERVAL);
    cycle.discount_rate = arg_number_or(args, "discount_rate", RANGE_NON_NEGATIVE, 0);
    return cycle;
}

/* False when a required argument is NULL. */
static bool cost_from_args(FunctionCallInfo fcinfo, CostBreakdown *costs)
{
    Args args = args_begin(fcinfo);
    LifeModel model = arg_model(&args);
    double life = arg_number(&args, "service_life", RANGE_POSITIVE);
    LifeCycle cycle = arg_life_cycle(&args);
    if (args.missing)
        return false;
    check_maintenance_count("the number of maintenances, service_life / maintenance_interval,",
                            maintenances_within(&cycle, life));
    *costs = life_cycle_cost(&model, &cycle, life);
    if (isnan(costs->annual_cost) || isnan(costs->expected_failures))
        reject_overflow();
    return true;
}

SQL_FUNCTION(lcc_annual_cost)
{
    CostBreakdown costs;
    if (!cost_from_args(fcinfo, &costs))
        PG_RETURN_NULL();
    PG_RETURN_FLOAT8(costs.annual_cost);
}

SQL_FUNCTION(lcc_breakdown)
{
    CostBreakdown costs;
    if (!cost_from_args(fcinfo, &costs))
        PG_RETURN_NULL();
    Row row;
    row_begin(&row, fcinfo);
    put_number(&row, costs.investment);
    put_number(&row, costs.operation);
    put_number(&row, costs.maintenance);
    put_number(&row, costs.failure);
    put_number(&row, costs.disposal);
    put_number(&row, costs.total);
    put_number(&row, costs.annual_cost);
    put_number(&row, costs.expected_failures);
    return row_result(&row);
}

SQL_FUNCTION(optimal_service_life)
{
    Args args = args_begin(fcinfo);
    LifeModel model = arg_model(&args);
    LifeCycle cycle = arg_life_cycle(&args);
    LifeLimits limits;
    limits.max_hazard = arg_number_or(&args, "max_hazard", RANGE_POSITIVE_OR_INFINITE, 0);
    limits.max_life = arg_number_or(&args, "max_life", RANGE_POSITIVE_OR_INFINITE, 0);
    if (args.missing)
        PG_RETURN_NULL();
    /* If a new asset were free, the best life would be no time at all. */
    check_number("investment + commissioning_cost + disposal_cost", turnover_cost(&cycle),
                 RANGE_POSITIVE);

    ServiceLife best = optimal_service_life(&model, &cycle, limits);
    Row row;
    optimum_begin(&row, fcinfo, best.status);
    put_number(&row, best.life);
    put_number(&row, best.annual_cost);
    put_number(&row, best.equivalent_age);
    put_number(&row, best.hazard);
    return row_result(&row);
}

SQL_FUNCTION_WITHOUT_GSL(capital_recovery_factor)
{
    const Range rates = {-1 + DBL_EPSILON / 2, DBL_MAX, "finite and greater than -1", HINT_NONE};
    Args args = args_begin(fcinfo);
    double discount_rate = arg_number(&args, "discount_rate", rates);
    double years = arg_number(&args, "years", RANGE_POSITIVE_OR_INFINITE);
    return number_result(capital_recovery_factor(discount_rate, years));
}
