/* The columns that an import fills: the file's, under their new names, then the constants. */
#ifndef RELIAMAINT_PG_IMPORT_COLUMNS_H
#define RELIAMAINT_PG_IMPORT_COLUMNS_H

#include "pg/import/utf8.h"

#include "utils/jsonb.h"

#include "core/import/file/table.h"

#define UNNAMED_PREFIX "column_"

typedef struct ImportColumn {
    char *name;   /* in the database's encoding */
    int position; /* in the file's rows, or -1 */
    CsvCell constant;
} ImportColumn;

typedef struct ImportColumns {
    int count;
    ImportColumn items[MAX_CSV_COLUMNS];
} ImportColumns;

/* rename and constants may be NULL. */
ImportColumns *name_columns(const Table *table, Jsonb *rename, Jsonb *constants);

/* The column's index, or -1. */
int find_import_column(const ImportColumns *columns, const char *name);

/* For a message, so a long list is cut short. */
char *list_import_columns(const ImportColumns *columns);

#endif
