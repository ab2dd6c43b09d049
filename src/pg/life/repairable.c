/* Equipment that is repaired: its failures by age, their trend, and the time between them. */
#include "pg/life/failure_log.h"
#include "pg/life/life_model_type.h"

#include "funcapi.h"
#include "utils/array.h"
#include "utils/lsyscache.h"
#include "utils/typcache.h"

#include "core/life/repairable/mean_cumulative.h"
#include "core/life/repairable/mtbf.h"
#include "core/life/repairable/trend.h"
#include "core/support/host.h"

#define MAX_CURVE_STEPS 1000000

static const char *const trend_words[] = {[TREND_TOO_FEW_FAILURES] = "too_little_data",
                                          [TREND_NONE] = "no_trend",
                                          [TREND_WORSENING] = "worsening",
                                          [TREND_IMPROVING] = "improving",
                                          [TREND_MIXED] = "mixed",
                                          [TREND_OLDER_FAIL_MORE] = "older_fail_more",
                                          [TREND_YOUNGER_FAIL_MORE] = "younger_fail_more"};

static Datum steps_datum(Oid element_type, const CumulativeStep *steps, size_t count)
{
    Row row = {.type = lookup_rowtype_tupdesc_copy(element_type, -1)};
    Datum *elements = NEW_ARRAY(Datum, count + 1);
    for (size_t i = 0; i < count; i++) {
        CHECK_FOR_INTERRUPTS();
        put_number(&row, steps[i].age);
        put_number(&row, steps[i].at_risk);
        put_number(&row, steps[i].failures);
        put_number(&row, steps[i].mean.value);
        put_number(&row, steps[i].mean.standard_error);
        put_number(&row, steps[i].mean.lower);
        put_number(&row, steps[i].mean.upper);
        elements[i] = row_result(&row);
    }
    return PointerGetDatum(
        construct_array(elements, (int)count, element_type, -1, false, TYPALIGN_DOUBLE));
}

SQL_FUNCTION(mean_cumulative_function_final)
{
    FailureLog log;
    double confidence;
    if (!arg_failure_log(fcinfo, &log, &confidence))
        PG_RETURN_NULL();
    size_t count = count_failure_ages(&log);
    if (count > MAX_CURVE_STEPS)
        reject_size("the number of distinct ages at failure", count, MAX_CURVE_STEPS);
    CumulativeStep *steps = NEW_ARRAY(CumulativeStep, count + 1);
    mean_cumulative_function(&log, confidence, steps);
    failure_log_free(&log);
    return steps_datum(get_element_type(get_func_rettype(fcinfo->flinfo->fn_oid)), steps, count);
}

SQL_FUNCTION(trend_test_final)
{
    FailureLog log;
    double confidence;
    if (!arg_failure_log(fcinfo, &log, &confidence))
        PG_RETURN_NULL();
    TrendTest test = test_trend(&log, confidence);
    failure_log_free(&log);

    const LifeFit *fit = &test.power_law;
    Row row;
    row_begin(&row, fcinfo);
    put_number(&row, test.laplace);
    put_number(&row, test.laplace_p);
    put_number(&row, test.mil_hdbk);
    put_number(&row, test.mil_hdbk_p);
    put_number(&row, fit->shape.value);
    put_number(&row, fit->scale.value);
    put_text(&row, trend_words[test.trend]);
    put_number(&row, test.failures);
    put_number(&row, test.between_assets_p);
    put_number(&row, fit->shape.lower);
    put_number(&row, fit->shape.upper);
    put_model(&row, fit->status == STATUS_OK ? &fit->model : NULL);
    return row_result(&row);
}

SQL_FUNCTION(mtbf_bounds)
{
    Args args = args_begin(fcinfo);
    double total_time = arg_number(&args, "total_time", RANGE_AGE);
    double failures = arg_number(&args, "failures", RANGE_NON_NEGATIVE);
    double confidence = arg_number_or(&args, "confidence", RANGE_OPEN_FRACTION, 0.9);
    bool ended_at_failure = arg_bool_or(&args, false);
    if (args.missing)
        PG_RETURN_NULL();

    Estimate mtbf = estimate_mtbf(total_time, failures, confidence, ended_at_failure);
    Row row;
    row_begin(&row, fcinfo);
    put_number(&row, mtbf.value);
    put_number(&row, mtbf.lower);
    put_number(&row, mtbf.upper);
    return row_result(&row);
}
