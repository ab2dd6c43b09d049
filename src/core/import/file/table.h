/* The table in a text: its columns, its rows, and what was irregular about them. */
#ifndef RELIAMAINT_CORE_IMPORT_FILE_TABLE_H
#define RELIAMAINT_CORE_IMPORT_FILE_TABLE_H

#include "core/import/file/layout.h"

typedef enum Quirk {
    QUIRK_REPEATED_HEADER,
    QUIRK_SHORT_ROW,
    QUIRK_LONG_ROW,
    QUIRK_STRAY_QUOTE,
    QUIRK_SWALLOWED_ROWS, /* a quoted cell seems to hold whole rows */
    QUIRK_COUNT
} Quirk;

typedef struct Table {
    Span text;
    Layout layout;
    CsvOutcome fault; /* CSV_END if there is none */
    size_t fault_line;
    CsvRow header; /* with no cells if there is none */
    size_t header_line;
    int column_count;
    int columns[MAX_CSV_COLUMNS]; /* the positions that have a name or a value */
    size_t row_count;
    struct QuirkCount {
        size_t count;
        size_t first_line;
    } quirks[QUIRK_COUNT];
    CsvReader reader;
    CsvRow row;
} Table;

/* Reads the text through once, so that a fault shows before any row is used. */
Table *open_table(Span text, char delimiter);

/* Puts the next row of data in table->row. */
bool next_table_row(Table *table);

/* Writes the cell's value, which is no longer than its text, and returns the length. */
size_t copy_cell(CsvCell cell, char *out);

#endif
