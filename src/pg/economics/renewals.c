/* expected_renewals and spares_needed. */
#include "pg/life/life_model_type.h"
#include "pg/support/results.h"

#include "core/economics/renewal_equation.h"
#include "core/economics/renewals.h"
#include "core/economics/spares.h"

SQL_FUNCTION(expected_renewals)
{
    Args args = args_begin(fcinfo);
    LifeModel model = arg_model(&args);
    double horizon = arg_number(&args, "horizon", RANGE_NON_NEGATIVE);
    double age = arg_number_or(&args, "age", RANGE_AGE, 0);
    double replacement_age =
        arg_number_or(&args, "replacement_age", RANGE_POSITIVE_OR_INFINITE, INFINITY);
    if (args.missing)
        PG_RETURN_NULL();

    Renewals renewals = expected_renewals(&model, horizon, age, replacement_age);
    if (!(renewals.failures < MOST_RENEWALS && renewals.planned < MOST_RENEWALS))
        reject_overflow();
    Row row;
    row_begin(&row, fcinfo);
    put_number(&row, renewals.failures);
    put_number(&row, renewals.planned);
    return row_result(&row);
}

SQL_FUNCTION(spares_needed)
{
    Args args = args_begin(fcinfo);
    double demand = arg_number(&args, "expected_demand", RANGE_NON_NEGATIVE);
    double service_level = arg_number(&args, "service_level", RANGE_OPEN_FRACTION);
    double failures =
        arg_number_or(&args, "failures_on_record", RANGE_POSITIVE_OR_INFINITE, INFINITY);
    if (args.missing)
        PG_RETURN_NULL();

    Stock stock = stock_for(demand, 1 / failures, service_level);
    if (stock.spares > MOST_SPARES)
        ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
                errmsg("the demand or the stock is above the limit of %d spares", MOST_SPARES));
    PG_RETURN_INT32(stock.spares);
}
