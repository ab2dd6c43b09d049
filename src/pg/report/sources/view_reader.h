/* Queries a schema of generated views, with the caller's rights and snapshot. Needs SPI. */
#ifndef RELIAMAINT_PG_REPORT_SOURCES_VIEW_READER_H
#define RELIAMAINT_PG_REPORT_SOURCES_VIEW_READER_H

#include "pg/report/report.h"

#include "executor/spi.h"

typedef struct Views {
    Oid namespace;
    const char *schema; /* quoted */
    const char *column; /* a carried column, or NULL */
} Views;

typedef struct Rows {
    const SPITupleTable *table;
    uint64 next;
} Rows;

/* Raises an error unless the schema holds views of this version's format. */
Views open_views(const char *schema_name);

/* In the query, {ranking} stands for that view, and {column} for the carried column or for NULL. */
Rows query_views(const Views *views, const char *format, ...) pg_attribute_printf(2, 3);
bool ranking_has_column(const Views *views, const char *column);

bool next_view_row(Rows *rows);
/* Columns count from 1. NULL gives NaN or NULL; a boolean is 0 or 1, and a date is in ISO form. */
double number_at(const Rows *rows, int column);
char *text_at(const Rows *rows, int column);
/* These read three columns. */
Estimate estimate_at(const Rows *rows, int column);
AssetName asset_at(const Rows *rows, int column);

#endif
