/* Splits text into rows and cells, without copying it. */
#ifndef RELIAMAINT_CORE_IMPORT_FILE_CSV_H
#define RELIAMAINT_CORE_IMPORT_FILE_CSV_H

#include "core/import/characters.h"

/* PostgreSQL's own limit. */
#define MAX_CSV_COLUMNS 1600
/* Keeps every step short enough to cancel. */
#define MAX_ROW_BYTES ((size_t)16 << 20)

typedef struct CsvCell {
    Span text;      /* without the quotes around it, or else without the spaces */
    bool is_quoted; /* so a quote inside it is doubled */
} CsvCell;

typedef struct CsvRow {
    CsvCell *cells; /* the caller's, with room for MAX_CSV_COLUMNS */
    int count;
    int width;  /* up to the last cell that is not empty */
    int filled; /* cells that are not empty */
    Span source;
    bool has_stray_quote;
} CsvRow;

typedef struct CsvReader {
    const char *at;
    const char *end;
    char delimiter;
} CsvReader;

typedef enum CsvOutcome {
    CSV_ROW,
    CSV_END,
    CSV_OPEN_QUOTE,
    CSV_TOO_WIDE,
    CSV_TOO_LONG
} CsvOutcome;

/* After a fault, the row's source begins where the row does. */
CsvOutcome next_row(CsvReader *reader, CsvRow *row);

/* Empty, or only a drawn line such as -----+----- or a code fence. */
bool is_blank_row(const CsvRow *row);

#endif
