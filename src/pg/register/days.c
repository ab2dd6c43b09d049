#include "pg/register/days.h"

#include "utils/datetime.h"

const int32 stand_in_days[STAND_IN_COUNT] = {
    YEAR_1800,     -36526, /* 1899-12-30: spreadsheets and Access */
    -36525,        -36524, /* 1900-01-01: SQL Server */
    -36159,                /* 1901-01-01 */
    -35064,                /* 1904-01-01: spreadsheets on the Mac */
    YEAR_1970 - 1, YEAR_1970,
};

int find_stand_in(int32 day)
{
    for (int i = 0; i < STAND_IN_COUNT && day <= YEAR_1970; i++)
        if (stand_in_days[i] == day)
            return i;
    return -1;
}

Period calendar_period(int32 day, DatePrecision precision)
{
    int year, month, day_of_month;
    j2date(day + POSTGRES_EPOCH_JDATE, &year, &month, &day_of_month);
    if (precision == PRECISION_YEAR)
        return (Period){date2j(year, 1, 1) - POSTGRES_EPOCH_JDATE,
                        date2j(year, 12, 31) - POSTGRES_EPOCH_JDATE};
    return (Period){day - day_of_month + 1, day - day_of_month + day_tab[isleap(year)][month - 1]};
}
