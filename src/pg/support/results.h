/*
 * Builds results: a number, one row of a composite type, or a set of such rows.
 *
 * Columns are put from left to right. A newer library can run under older SQL, so columns beyond
 * the declared type's width are dropped; columns that are not put are NULL.
 */
#ifndef RELIAMAINT_PG_SUPPORT_RESULTS_H
#define RELIAMAINT_PG_SUPPORT_RESULTS_H

#include "pg/support/glue.h"

#include "access/tupdesc.h"
#include "utils/tuplestore.h"

#define MAX_RESULT_COLUMNS 40

typedef struct Row {
    TupleDesc type;
    Tuplestorestate *set;
    int next;
    Datum values[MAX_RESULT_COLUMNS];
    bool nulls[MAX_RESULT_COLUMNS];
} Row;

/* SQLSTATE 22023, for arguments that are each in range but overflow together. */
void reject_overflow(void) __attribute__((noreturn, cold));

static inline Datum number_result(double value)
{
    if (unlikely(isnan(value)))
        reject_overflow();
    return Float8GetDatum(value);
}

/* One row: row_begin, the columns, then return row_result. Keeps the row type in fn_extra. */
void row_begin(Row *row, FunctionCallInfo fcinfo);
Datum row_result(Row *row);

/* A set: set_begin, then the columns and set_add_row for each row, then return (Datum)0. */
void set_begin(Row *row, FunctionCallInfo fcinfo);
void set_add_row(Row *row);

void put_null(Row *row);
void put_datum(Row *row, Datum value);
void put_number(Row *row, double value);    /* NaN is NULL */
void put_text(Row *row, const char *value); /* NULL is NULL */
void put_int(Row *row, int32 value);
void put_bigint(Row *row, int64 value);
void put_bool(Row *row, bool value);

#endif
