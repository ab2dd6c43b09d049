/* The periods into which a class's past is cut, short ones first, counted back from its end. */
#ifndef RELIAMAINT_CORE_FLEET_MODEL_CALENDAR_H
#define RELIAMAINT_CORE_FLEET_MODEL_CALENDAR_H

#include <stdint.h>

#define MAX_PERIODS 16
#define EQUAL_PERIODS 10 /* the latest; earlier ones grow longer */

/* Period 0 is all that comes after the records, and the last one has no beginning. */
typedef struct Calendar {
    int count; /* without period 0 */
    int32_t last_days[MAX_PERIODS + 2];
} Calendar;

Calendar calendar_between(int32_t first_day, int32_t last_day);
/* With period 0 alone. */
Calendar no_calendar(void);

static inline int period_of(const Calendar *calendar, int32_t day)
{
    int period = 0;
    while (period < calendar->count && day <= calendar->last_days[period + 1])
        period++;
    return period;
}

/* In years before the end of the records; for periods from 1. */
double period_start(const Calendar *calendar, int period);
double period_end(const Calendar *calendar, int period);

#endif
