#include "core/fleet/model/calendar.h"

#include "core/fleet/data/fleet.h"

Calendar no_calendar(void)
{
    return (Calendar){.last_days = {NEVER}};
}

Calendar calendar_between(int32_t first_day, int32_t last_day)
{
    /* Whole years keep the seasons out of it, but a short record has too few of them. */
    double span = years_between(first_day, last_day);
    double length = span >= 6 ? 1 : span >= 3 ? 0.5 : 0.25;
    Calendar calendar = no_calendar();
    double back = 0;
    do {
        calendar.last_days[++calendar.count] = last_day - (int32_t)rint(back * DAYS_PER_YEAR);
        if (calendar.count > EQUAL_PERIODS && calendar.count % 2 == 1)
            length *= 2;
        back += length;
    } while (calendar.count < MAX_PERIODS && back + length / 2 < span);
    calendar.last_days[calendar.count + 1] = last_day - (int32_t)rint(back * DAYS_PER_YEAR);
    return calendar;
}

double period_start(const Calendar *calendar, int period)
{
    return years_between(calendar->last_days[period + 1], calendar->last_days[1]);
}

double period_end(const Calendar *calendar, int period)
{
    return years_between(calendar->last_days[period], calendar->last_days[1]);
}
