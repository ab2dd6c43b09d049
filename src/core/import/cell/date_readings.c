#include "core/import/cell/date_readings.h"

#include <math.h>

#include "core/import/cell/date_parts.h"

/* Spreadsheets count from 30 December 1899, for every day after February 1900. */
#define SERIAL_OF_2000 36526
#define SERIAL_OF_2100 73051
#define LAST_SERIAL 2958465

int32_t calendar_day(int64_t year, int64_t month, int64_t day)
{
    static const int before[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};
    if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1)
        return NO_DAY;
    bool is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    if (day > before[month] - before[month - 1] + (is_leap && month == 2))
        return NO_DAY;
    int64_t past = year - 1;
    return (int32_t)(365 * past + past / 4 - past / 100 + past / 400 + before[month - 1] +
                     (is_leap && month > 2) + day - 730120);
}

/* Where digits alone must show that they are a year. */
static bool is_likely_year(int64_t value)
{
    return value >= 1800 && value < 2200;
}

static int64_t full_year(DatePart year, int latest_year)
{
    if (year.digits == 2)
        return latest_year - (latest_year - year.value) % 100;
    return year.digits == 4 ? year.value : 0;
}

static int32_t day_of(DatePart year, DatePart month, DatePart day, int latest_year)
{
    if (month.digits > 2 || day.digits > 2 || day.digits == 0)
        return NO_DAY;
    return calendar_day(full_year(year, latest_year), month.value, day.value);
}

static void read_three(const DatePart parts[3], bool year_is_marked, int latest_year,
                       DateReadings *readings)
{
    DatePart a = parts[0], b = parts[1], c = parts[2];
    int32_t *days = readings->days;
    bool year_leads = a.digits == 4 || year_is_marked;
    readings->has_short_year = (year_leads ? a : c).digits == 2;
    if (year_leads) {
        days[0] = day_of(a, b, c, latest_year);
    } else if (a.digits == 0 || b.digits == 0) {
        days[0] = a.digits == 0 ? day_of(c, a, b, latest_year) : day_of(c, b, a, latest_year);
    } else {
        readings->shape = b.before == '.' ? SHAPE_POINTS : b.before ? SHAPE_SLASHES : SHAPE_COMPACT;
        days[ORDER_DAY_FIRST] = day_of(c, b, a, latest_year);
        days[ORDER_MONTH_FIRST] = day_of(c, a, b, latest_year);
        days[ORDER_YEAR_FIRST] = day_of(a, b, c, latest_year);
    }
}

static void read_month(const DateParts *date, int latest_year, DateReadings *readings)
{
    bool year_leads = date->parts[0].digits == 4 || date->year_is_marked;
    DatePart year = date->parts[!year_leads];
    DatePart month = date->parts[year_leads];
    readings->precision = PRECISION_MONTH;
    readings->has_short_year = year.digits == 2;
    if (year.digits == 2 ? month.digits == 0 || date->year_is_marked : is_likely_year(year.value))
        readings->days[0] = day_of(year, month, (DatePart){15, 2, 0}, latest_year);
}

static void read_serial(int64_t serial, double fraction, DateReadings *readings)
{
    if (serial >= SERIAL_OF_2100 && serial != LAST_SERIAL)
        return;
    readings->shape = serial < 10000 ? SHAPE_SMALL_SERIAL : SHAPE_SERIAL;
    readings->days[0] = (int32_t)(serial - SERIAL_OF_2000 + (serial < 60));
    /* To the second: the digits of a fraction of a day seldom hold more. */
    readings->microsecond = llround(fraction * 86400) * 1000000;
}

static void read_digits(DatePart number, int latest_year, DateReadings *readings)
{
    int64_t value = number.value;
    if (number.digits == 4 && (is_likely_year(value) || value == 9999)) {
        readings->precision = PRECISION_YEAR;
        readings->days[0] = calendar_day(value, 7, 1);
    } else if (number.digits <= 5 || value == LAST_SERIAL) {
        read_serial(value, 0, readings);
    } else if (number.digits == 6) {
        DatePart parts[] = {{value / 10000, 2, 0}, {value / 100 % 100, 2, 0}, {value % 100, 2, 0}};
        read_three(parts, false, latest_year, readings);
        if (is_likely_year(value / 100))
            readings->days[ORDER_YEAR_MONTH] = calendar_day(value / 100, value % 100, 15);
    } else if (number.digits <= 8 && is_likely_year(value % 10000)) {
        /* No month is 18 to 21, so these digits cannot begin with the year. */
        DatePart parts[] = {
            {value / 1000000, 2, 0}, {value / 10000 % 100, 2, 0}, {value % 10000, 4, 0}};
        read_three(parts, false, latest_year, readings);
    } else if (number.digits == 8 &&
               (is_likely_year(value / 10000) || value == 10101 || value == 99991231)) {
        readings->days[0] = calendar_day(value / 10000, value / 100 % 100, value % 100);
    }
}

static void read_two(const DateParts *date, int latest_year, DateReadings *readings)
{
    DatePart a = date->parts[0], b = date->parts[1];
    bool is_decimal = a.digits > 0 && b.digits > 0 && (b.before == '.' || b.before == ',');
    if (is_decimal && b.value == 0 && a.digits >= 4)
        read_digits(a, latest_year, readings);
    else if (is_decimal && a.digits == 5)
        read_serial(a.value, as_fraction(b), readings);
    else
        read_month(date, latest_year, readings);
}

CellStatus list_date_readings(Span cell, int latest_year, DateReadings *readings)
{
    PlainCell plain;
    DateParts date;
    CellStatus status = make_plain(cell, &plain);
    if (status != CELL_READ)
        return status;
    if (!split_date(&plain, &date))
        return CELL_UNREADABLE;
    int64_t sum = 0;
    for (int i = 0; i < date.count; i++)
        sum += date.parts[i].value;
    if (sum == 0)
        return CELL_EMPTY;

    *readings = (DateReadings){.shape = SHAPE_PLAIN,
                               .days = {NO_DAY, NO_DAY, NO_DAY, NO_DAY},
                               .microsecond = date.microsecond};
    if (date.count == 3)
        read_three(date.parts, date.year_is_marked, latest_year, readings);
    else if (date.count == 2)
        read_two(&date, latest_year, readings);
    else if (date.parts[0].digits > 0)
        read_digits(date.parts[0], latest_year, readings);
    for (int order = 0; order < ORDER_COUNT; order++)
        if (readings->days[order] != NO_DAY)
            return CELL_READ;
    return CELL_UNREADABLE;
}
