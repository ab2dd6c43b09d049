/* Numbers as exports spell them. A column is surveyed, then settled, then read. */
#ifndef RELIAMAINT_CORE_IMPORT_CELL_NUMBER_H
#define RELIAMAINT_CORE_IMPORT_CELL_NUMBER_H

#include "core/import/cell/cell.h"

typedef enum DecimalMark {
    MARK_UNKNOWN,
    MARK_POINT,
    MARK_COMMA
} DecimalMark;

/* Starts zeroed. A mark that is known needs no survey. */
typedef struct NumberColumn {
    int64_t cells[EVIDENCE_COUNT];
    uint32_t currencies; /* a bit for each one met */
    bool has_leading_zeros;
    DecimalMark mark;
} NumberColumn;

CellStatus survey_number(NumberColumn *column, Span cell, Evidence *evidence);
/* False if more than a stray cell can still be read two ways. */
bool settle_numbers(NumberColumn *column);
/* The value is always finite. */
CellStatus number_in_column(const NumberColumn *column, Span cell, double *value);

static inline bool mixes_currencies(const NumberColumn *column)
{
    return (column->currencies & (column->currencies - 1)) != 0;
}

#endif
