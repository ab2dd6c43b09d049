/* The cast from life_fit to life_model, and the comparisons that the cast would make ambiguous. */
#include "pg/life/life_model_type.h"

#include "executor/executor.h"
#include "utils/fmgrprotos.h"

#include "pg/support/comparisons.h"

SQL_FUNCTION_WITHOUT_GSL(life_fit_model)
{
    bool is_null;
    Datum stored = GetAttributeByName(PG_GETARG_HEAPTUPLEHEADER(0), "model", &is_null);
    if (is_null)
        PG_RETURN_NULL();
    LifeModel model = model_from_datum(stored);
    return model_datum(&model);
}

SQL_FUNCTION_WITHOUT_GSL(life_fit_eq)
{
    return record_eq(fcinfo);
}

SQL_FUNCTION_WITHOUT_GSL(life_fit_ne)
{
    return record_ne(fcinfo);
}

static int compare_arguments(FunctionCallInfo fcinfo)
{
    return DatumGetInt32(btrecordcmp(fcinfo));
}

SQL_ORDERING(life_fit, compare_arguments)

SQL_FUNCTION_WITHOUT_GSL(life_fit_hash)
{
    return hash_record(fcinfo);
}

SQL_FUNCTION_WITHOUT_GSL(life_fit_hash_extended)
{
    return hash_record_extended(fcinfo);
}
