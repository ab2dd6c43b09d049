/*
 * A column of dates, numbers or yes and no that arrives as text, in the database's encoding.
 * Survey every cell, settle the spelling, then read every cell. No setting plays a part.
 */
#ifndef RELIAMAINT_PG_IMPORT_TEXT_COLUMN_H
#define RELIAMAINT_PG_IMPORT_TEXT_COLUMN_H

#include "pg/import/utf8.h"

#include "core/import/cell/date.h"
#include "core/import/cell/number.h"
#include "core/import/cell/yes_no.h"

#define EXAMPLE_BYTES 48

typedef enum TextKind {
    TEXT_DATES,
    TEXT_NUMBERS,
    TEXT_YES_NO
} TextKind;

typedef struct TextColumn {
    TextKind kind;
    DateColumn dates;
    NumberColumn numbers;
    YesNoColumn yes_no;
    /* The first in byte order, so that row order does not change a message. */
    char examples[EVIDENCE_COUNT][EXAMPLE_BYTES];
} TextColumn;

/* latest_year is the last that a year of two digits can mean. */
TextColumn *new_text_column(TextKind kind, int latest_year);

/* A cell for the core's readers. */
Span cell_in_utf8(Span cell);

/* Returns whether the cell is empty, unreadable, or neither. */
CellStatus survey_cell(TextColumn *column, Span cell);

/* Why a column can be read two ways, and what to do. The cause is NULL if it cannot. */
typedef struct Doubt {
    const char *cause;
    const char *detail;
    const char *remedy;
} Doubt;

/* The hint is the order of dates beside it, or ORDER_COUNT. */
Doubt settle_column(TextColumn *column, PartOrder hint, const char *name);

static inline CellStatus date_from_text(const TextColumn *column, Span cell, WrittenDate *date)
{
    return date_in_column(&column->dates, cell_in_utf8(cell), date);
}

static inline CellStatus number_from_text(const TextColumn *column, Span cell, double *value)
{
    return number_in_column(&column->numbers, cell_in_utf8(cell), value);
}

static inline CellStatus yes_no_from_text(const TextColumn *column, Span cell, bool *value)
{
    return yes_no_in_column(&column->yes_no, cell_in_utf8(cell), value);
}

#endif
