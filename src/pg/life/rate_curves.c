/* The aggregates that fit a hazard curve to observed rates. */
#include "pg/life/life_model_type.h"
#include "pg/support/row_buffer.h"

#include "core/life/rate_curves.h"

SQL_FUNCTION_WITHOUT_GSL(rate_curve_add)
{
    RowBuffer *points = buffered_state(fcinfo, sizeof(RowBuffer), sizeof(RatePoint));
    Args args = {.fcinfo = fcinfo, .next = 1};
    RatePoint point;
    point.age = arg_number(&args, "age", RANGE_AGE);
    point.rate = arg_number(&args, "rate", RANGE_NON_NEGATIVE);
    point.weight = PG_NARGS() > 3 ? arg_number(&args, "weight", RANGE_NON_NEGATIVE) : 1;
    if (!args.missing && point.weight > 0)
        *(RatePoint *)buffer_add(points) = point;
    PG_RETURN_POINTER(points);
}

/* `columns` lists the model's parameters in the order of the result, and ends with -1. */
static Datum fit_result(FunctionCallInfo fcinfo, RateFit (*fit_rates)(RatePoint *, size_t),
                        const int *columns)
{
    const RowBuffer *points = (const RowBuffer *)PG_GETARG_POINTER(0);
    if (points->count == 0)
        PG_RETURN_NULL();
    RateFit fit = fit_rates(buffer_copy(points), points->count);

    Row row;
    row_begin(&row, fcinfo);
    put_text(&row, status_name(fit.status));
    for (; *columns >= 0; columns++)
        put_number(&row, fit.model.parameters[*columns]);
    put_number(&row, fit.sse);
    put_model(&row, &fit.model);
    return row_result(&row);
}

SQL_FUNCTION(bathtub_fit_final)
{
    static const int base_rate_shape_scale[] = {2, 0, 1, -1};
    return fit_result(fcinfo, fit_bathtub, base_rate_shape_scale);
}

SQL_FUNCTION(gompertz_rate_fit_final)
{
    static const int initial_rate_growth[] = {0, 1, -1};
    return fit_result(fcinfo, fit_gompertz_rates, initial_rate_growth);
}
