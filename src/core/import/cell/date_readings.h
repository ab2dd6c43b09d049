/* Every day that one cell could mean. */
#ifndef RELIAMAINT_CORE_IMPORT_CELL_DATE_READINGS_H
#define RELIAMAINT_CORE_IMPORT_CELL_DATE_READINGS_H

#include "core/import/cell/cell.h"

#define NO_DAY INT32_MIN

typedef enum PartOrder {
    ORDER_DAY_FIRST,
    ORDER_MONTH_FIRST,
    ORDER_YEAR_FIRST, /* with a year of two digits */
    ORDER_YEAR_MONTH, /* as in 198807 */
    ORDER_COUNT
} PartOrder;

/* A column settles an order for each of the first three. The others have one reading, the first. */
typedef enum DateShape {
    SHAPE_POINTS,
    SHAPE_SLASHES, /* or hyphens or spaces */
    SHAPE_COMPACT,
    SHAPE_PLAIN,
    SHAPE_SERIAL,
    SHAPE_SMALL_SERIAL, /* a day before 1927, or no date at all */
    SHAPE_COUNT
} DateShape;
#define ORDERED_SHAPES SHAPE_PLAIN

typedef enum DatePrecision {
    PRECISION_DAY,
    PRECISION_MONTH, /* read as the 15th */
    PRECISION_YEAR   /* read as 1 July */
} DatePrecision;

typedef struct DateReadings {
    DateShape shape;
    DatePrecision precision;
    bool has_short_year;
    int32_t days[ORDER_COUNT]; /* from 1 January 2000, or NO_DAY */
    int64_t microsecond;
} DateReadings;

/* A year of two digits falls in the century that ends with latest_year. All zeros are empty. */
CellStatus list_date_readings(Span cell, int latest_year, DateReadings *readings);

/* NO_DAY unless it is a day of the years 1 to 9999. */
int32_t calendar_day(int64_t year, int64_t month, int64_t day);

#endif
