/* A user's file, opened as a table, and all that is said about it. */
#ifndef RELIAMAINT_PG_IMPORT_EXPORT_H
#define RELIAMAINT_PG_IMPORT_EXPORT_H

#include "pg/import/utf8.h"

#include "core/import/file/decode.h"
#include "core/import/file/table.h"

typedef struct Export {
    Decoded decoded;
    Table *table;
} Export;

/* Raises an error that says what to do if the file holds no table. NULL and 0 are to be found. */
Export open_export(Span content, const Encoding *encoding, char delimiter);

/* One NOTICE for what the file was taken to be, and a WARNING for each sign of damage. */
void describe_export(const Export *export, const char *table_name, const char *column_list);

#endif
