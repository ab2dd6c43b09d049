/* Days in results. */
#ifndef RELIAMAINT_PG_FLEET_DEVICES_DATES_H
#define RELIAMAINT_PG_FLEET_DEVICES_DATES_H

#include "pg/support/results.h"

#include "utils/date.h"

#include "core/fleet/data/fleet.h"

/* NEVER is NULL, and a day past the end of the calendar is infinity. */
static inline void put_day(Row *row, int32 day)
{
    if (day == NEVER)
        put_null(row);
    else
        put_datum(row, DateADTGetDatum(IS_VALID_DATE(day) ? day : DATEVAL_NOEND));
}

#endif
