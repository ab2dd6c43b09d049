/* Finds a table's separator and header among the first rows of a text. */
#ifndef RELIAMAINT_CORE_IMPORT_FILE_LAYOUT_H
#define RELIAMAINT_CORE_IMPORT_FILE_LAYOUT_H

#include "core/import/file/csv.h"

typedef struct Layout {
    CsvReader reader; /* at the table's first row */
    bool has_header;
    bool header_is_doubtful; /* it has only numbers or dates */
} Layout;

/* A delimiter of 0 is to be found. */
Layout find_layout(Span text, char delimiter);

#endif
