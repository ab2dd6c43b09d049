/* Takes a written date apart, and reads its time of day, without deciding which part is which. */
#ifndef RELIAMAINT_CORE_IMPORT_CELL_DATE_PARTS_H
#define RELIAMAINT_CORE_IMPORT_CELL_DATE_PARTS_H

#include "core/import/cell/cell.h"

#define MAX_DATE_PARTS 12
#define MICROSECONDS_PER_DAY INT64_C(86400000000)

typedef struct DatePart {
    int64_t value;
    int digits;  /* 0 for a month's name */
    char before; /* the separator, or 0 */
} DatePart;

typedef struct DateParts {
    DatePart parts[MAX_DATE_PARTS];
    int count;
    bool year_is_marked; /* as in 79年3月12日 */
    int64_t microsecond; /* from midnight, less any offset from UTC */
} DateParts;

bool split_date(const PlainCell *plain, DateParts *date);

/* The part's digits, read as if they followed a decimal point. */
double as_fraction(DatePart part);

#endif
