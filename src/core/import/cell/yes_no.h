/* Yes and no, as exports spell them. */
#ifndef RELIAMAINT_CORE_IMPORT_CELL_YES_NO_H
#define RELIAMAINT_CORE_IMPORT_CELL_YES_NO_H

#include "core/import/cell/cell.h"

/* Starts zeroed. */
typedef struct YesNoColumn {
    bool has_ticks;
    bool has_words;
} YesNoColumn;

CellStatus survey_yes_no(YesNoColumn *column, Span cell);
/* In a column of nothing but ticks, such as SAP's X, an empty cell is a no. */
CellStatus yes_no_in_column(const YesNoColumn *column, Span cell, bool *value);

#endif
