/* Dates as exports spell them. A column is surveyed, then settled, then read. */
#ifndef RELIAMAINT_CORE_IMPORT_CELL_DATE_H
#define RELIAMAINT_CORE_IMPORT_CELL_DATE_H

#include "core/import/cell/date_readings.h"

typedef struct ShapeSurvey {
    int64_t cells;
    int64_t fitting[ORDER_COUNT];
    int64_t differing[ORDER_COUNT][ORDER_COUNT]; /* cells that two orders read as two days */
    int32_t earliest[ORDER_COUNT];
    unsigned orders; /* once settled, a bit for each that is still possible */
} ShapeSurvey;

/* Starts zeroed but for latest_year, the last that a year of two digits can mean. */
typedef struct DateColumn {
    int latest_year;
    ShapeSurvey shapes[SHAPE_COUNT];
} DateColumn;

typedef struct WrittenDate {
    int32_t day;         /* from 1 January 2000 */
    int64_t microsecond; /* from that day's midnight, less any offset from UTC */
    DatePrecision precision;
    bool has_short_year;
} WrittenDate;

CellStatus survey_date(DateColumn *column, Span cell, Evidence *evidence);

/* ORDER_DAY_FIRST or ORDER_MONTH_FIRST if the column's own cells show it, or else ORDER_COUNT. */
PartOrder proven_order(const DateColumn *column);

/*
 * The hint, unless it is ORDER_COUNT, decides what the cells leave open. Returns 0, or a bit for
 * each order that is still possible if more than a stray cell can be read two ways.
 */
unsigned settle_dates(DateColumn *column, PartOrder hint);

CellStatus date_in_column(const DateColumn *column, Span cell, WrittenDate *date);

/* A cell with no column. The order, unless it is ORDER_COUNT, is binding. */
CellStatus date_alone(Span cell, PartOrder order, int latest_year, WrittenDate *date);

#endif
