#include "pg/support/results.h"

#include "access/htup_details.h"
#include "catalog/pg_type.h"
#include "funcapi.h"
#include "utils/builtins.h"

void reject_overflow(void)
{
    ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("the arguments are too extreme to compute with in double precision"),
            errhint("Check their units, or choose units that bring them nearer to 1."));
}

static void start_rows(Row *row, TupleDesc type, Tuplestorestate *set)
{
    if (type->natts > MAX_RESULT_COLUMNS)
        elog(ERROR, "the result type has %d columns, more than this library knows", type->natts);
    row->type = type;
    row->set = set;
    row->next = 0;
}

static void end_row(Row *row)
{
    while (row->next < row->type->natts)
        put_null(row);
    row->next = 0;
}

void row_begin(Row *row, FunctionCallInfo fcinfo)
{
    FmgrInfo *function = fcinfo->flinfo;
    if (!function->fn_extra) {
        MemoryContext caller = MemoryContextSwitchTo(function->fn_mcxt);
        TupleDesc type;
        if (get_func_result_type(function->fn_oid, NULL, &type) != TYPEFUNC_COMPOSITE)
            elog(ERROR, "the result type is not composite");
        function->fn_extra = BlessTupleDesc(type);
        MemoryContextSwitchTo(caller);
    }
    start_rows(row, function->fn_extra, NULL);
}

Datum row_result(Row *row)
{
    end_row(row);
    return HeapTupleGetDatum(heap_form_tuple(row->type, row->values, row->nulls));
}

void set_begin(Row *row, FunctionCallInfo fcinfo)
{
    InitMaterializedSRF(fcinfo, 0);
    const ReturnSetInfo *info = (const ReturnSetInfo *)fcinfo->resultinfo;
    start_rows(row, info->setDesc, info->setResult);
}

void set_add_row(Row *row)
{
    CHECK_FOR_INTERRUPTS();
    end_row(row);
    tuplestore_putvalues(row->set, row->type, row->values, row->nulls);
}

static void put(Row *row, Datum value, bool is_null, Oid type)
{
    int column = row->next++;
    if (column >= row->type->natts)
        return;
    /* A slip between the C and the SQL would otherwise read a number as a pointer. */
    if (OidIsValid(type) && TupleDescAttr(row->type, column)->atttypid != type)
        elog(ERROR, "result column %d is not of type %s", column + 1, format_type_be(type));
    row->values[column] = value;
    row->nulls[column] = is_null;
}

void put_null(Row *row)
{
    put(row, 0, true, InvalidOid);
}

void put_datum(Row *row, Datum value)
{
    put(row, value, false, InvalidOid);
}

void put_number(Row *row, double value)
{
    put(row, Float8GetDatum(value), isnan(value), FLOAT8OID);
}

void put_text(Row *row, const char *value)
{
    put(row, value ? CStringGetTextDatum(value) : 0, !value, TEXTOID);
}

void put_int(Row *row, int32 value)
{
    put(row, Int32GetDatum(value), false, INT4OID);
}

void put_bigint(Row *row, int64 value)
{
    put(row, Int64GetDatum(value), false, INT8OID);
}

void put_bool(Row *row, bool value)
{
    put(row, BoolGetDatum(value), false, BOOLOID);
}
