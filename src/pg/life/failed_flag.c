/* The casts from 0 and 1 to failed_flag, which is a boolean inside. */
#include "pg/support/glue.h"

static Datum flag_datum(int64 code)
{
    if (unlikely(code != 0 && code != 1))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("failed must be 0 or 1, but is %lld", (long long)code),
                errhint("For other codes, pass a condition such as status = 2. "
                        "A count of units belongs in weight."));
    return BoolGetDatum(code == 1);
}

SQL_FUNCTION_WITHOUT_GSL(failed_flag_from_smallint)
{
    return flag_datum(PG_GETARG_INT16(0));
}

SQL_FUNCTION_WITHOUT_GSL(failed_flag_from_integer)
{
    return flag_datum(PG_GETARG_INT32(0));
}

SQL_FUNCTION_WITHOUT_GSL(failed_flag_from_bigint)
{
    return flag_datum(PG_GETARG_INT64(0));
}
