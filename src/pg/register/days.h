/* Days that are not what they seem: stand-ins for "unknown", and the middles of years or months. */
#ifndef RELIAMAINT_PG_REGISTER_DAYS_H
#define RELIAMAINT_PG_REGISTER_DAYS_H

#include "pg/support/glue.h"

#include "core/import/cell/date_readings.h"

/* Days count from 1 January 2000. */
#define YEAR_1800 (-73048)
#define YEAR_1970 (-10957)
#define YEAR_2999 364878

#define STAND_IN_COUNT 8
/* The zeros of common programs, from 1800 on. A real asset may date from one of them. */
extern const int32 stand_in_days[STAND_IN_COUNT];

/* The index in stand_in_days, or -1. */
int find_stand_in(int32 day);

/* One of those, or any earlier day, such as 0001-01-01. */
static inline bool is_stand_in_day(int32 day)
{
    return day < YEAR_1800 || find_stand_in(day) >= 0;
}

/* As 9999-12-31 does. */
static inline bool means_never(int32 day)
{
    return day >= YEAR_2999;
}

typedef struct Period {
    int32 first;
    int32 last;
} Period;

Period calendar_period(int32 day, DatePrecision precision);

/* The day itself, or its month or year. */
static inline Period period_around(int32 day, DatePrecision precision)
{
    return precision == PRECISION_DAY || day == PG_INT32_MAX ? (Period){day, day}
                                                             : calendar_period(day, precision);
}

#endif
