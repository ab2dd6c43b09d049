/* Preventive maintenance plans. */
#include "pg/life/life_model_type.h"
#include "pg/economics/planning.h"

#include "core/economics/pm_plan.h"

/* All but repair_time, which does not always come next. */
static PmTerms arg_pm_terms(Args *args)
{
    const Range growths = {1, DBL_MAX, "finite and at least 1", HINT_NONE};
    PmTerms terms = {0};
    terms.replacement_cost = arg_number(args, "replacement_cost", RANGE_POSITIVE);
    terms.pm_cost = arg_number(args, "pm_cost", RANGE_NON_NEGATIVE);
    terms.failure_cost = arg_number(args, "failure_cost", RANGE_NON_NEGATIVE);
    terms.hazard_growth = arg_number_or(args, "hazard_growth", growths, 1);
    return terms;
}

SQL_FUNCTION_WITHOUT_GSL(pm_cost_rate)
{
    Args args = args_begin(fcinfo);
    LifeModel model = arg_model(&args);
    int cycles = arg_count(&args, "cycles", 1, MAX_PM_CYCLES);
    double interval = arg_number(&args, "pm_interval", RANGE_POSITIVE_OR_INFINITE);
    PmTerms terms = arg_pm_terms(&args);
    terms.repair_time = arg_number_or(&args, "repair_time", RANGE_NON_NEGATIVE, 0);
    if (args.missing)
        PG_RETURN_NULL();
    return number_result(pm_cost_rate(&model, &terms, cycles, interval));
}

SQL_FUNCTION(optimal_pm_plan)
{
    Args args = args_begin(fcinfo);
    LifeModel model = arg_model(&args);
    PmTerms terms = arg_pm_terms(&args);
    double min_reliability = arg_number_or(&args, "min_reliability", RANGE_FRACTION, 0);
    terms.repair_time = arg_number_or(&args, "repair_time", RANGE_NON_NEGATIVE, 0);
    int max_cycles = arg_count_or(&args, "max_cycles", 1, MAX_PM_CYCLES, 100);
    if (args.missing)
        PG_RETURN_NULL();

    PmPlan plan = optimal_pm_plan(&model, &terms, min_reliability, max_cycles);
    Row row;
    optimum_begin(&row, fcinfo, plan.status);
    if (plan.cycles > 0) {
        put_int(&row, plan.cycles);
        put_number(&row, plan.interval);
        put_number(&row, plan.cycles * plan.interval);
        put_number(&row, plan.cost_rate);
        put_number(&row, plan.reliability);
        put_number(&row, plan.expected_failures);
    }
    return row_result(&row);
}
