/*
 * The state of the aggregates that take factors: the complete rows, and the names behind their
 * cells.
 *
 * A row is complete when it has a value for every factor that any row names. So a new name makes
 * all earlier rows incomplete, and the rows that are kept do not depend on their order.
 */
#ifndef RELIAMAINT_PG_LIFE_REGRESSION_FACTOR_LOG_H
#define RELIAMAINT_PG_LIFE_REGRESSION_FACTOR_LOG_H

#include "pg/life/regression/factor_value.h"
#include "pg/support/row_buffer.h"

#include "core/life/model/life_model.h"
#include "core/life/regression/rows.h"

typedef struct Level {
    Word name;
    int code; /* in the order that the levels came */
} Level;

typedef struct Column {
    Word name;
    FactorKind kind;
    int64 given; /* rows that have a value for it, complete or not */
    int level_count;
    Level *levels; /* in byte order */
} Column;

typedef struct FactorLog {
    RowBuffer rows; /* with the cells of rows.h */
    int64 seen;     /* rows, complete or not */
    FamilyId family;
    bool by_position; /* the columns are an array's; else they are in byte order of name */
    int column_count;
    Column *columns;
    int level_count; /* of all columns */
} FactorLog;

static inline FactorLog *factor_log_of(FunctionCallInfo fcinfo)
{
    return PG_ARGISNULL(0)
               ? buffered_state(fcinfo, sizeof(FactorLog), CELL_FACTORS * sizeof(double))
               : (FactorLog *)PG_GETARG_POINTER(0);
}

/* Each of these raises if an earlier row said otherwise. */
void log_family(FactorLog *log, FamilyId family);
void log_positions(FactorLog *log, int count);
void log_kind(Column *column, FactorKind kind);

/* The column's place. A new name moves the later ones, and drops the rows so far. */
int log_column(FactorLog *log, Word name);
int log_level(FactorLog *log, Column *column, Word name);

/* Room for that many more complete rows. */
double *log_extend(FactorLog *log, size_t count);

/* `life` has the cells before the factors. */
void log_named_row(FactorLog *log, const double *life, const FactorValue *values, int count);

/* A view for the core. It is valid until the next row. */
FactorRows factor_rows(const FactorLog *log);

#endif
