/* The C library's calendar is the reference. */
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "core/import/cell/date.h"
#include "harness.h"

#define SECONDS_TO_2000 946684800

static Span span(const char *text)
{
    return (Span){text, strlen(text)};
}

static void format_day(int32_t day, const char *format, char out[64])
{
    time_t moment = SECONDS_TO_2000 + (time_t)day * 86400;
    struct tm fields;
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
    strftime(out, 64, format, gmtime_r(&moment, &fields));
#pragma GCC diagnostic pop
}

/* The cells' days with spaces between, ? for two ways, ! for unreadable and - for empty. */
static bool column_reads(const char *cells, PartOrder hint, const char *expected)
{
    DateColumn column = {.latest_year = 2026};
    char got[1000] = "";
    for (const char *at = cells; *at; at += strcspn(at, "|") + 1)
        survey_date(&column, (Span){at, strcspn(at, "|")}, &(Evidence){0});
    bool is_open = settle_dates(&column, hint) != 0;
    for (const char *at = cells; *at && !is_open; at += strcspn(at, "|") + 1) {
        WrittenDate date;
        CellStatus status = date_in_column(&column, (Span){at, strcspn(at, "|")}, &date);
        char day[64] = {" -!?"[status]};
        if (status == CELL_READ)
            format_day(date.day, "%F", day);
        snprintf(got + strlen(got), sizeof got - strlen(got), "%s%s", *got ? " " : "", day);
    }
    if (strcmp(is_open ? "open" : got, expected) == 0)
        return true;
    printf("# %s gave %s\n", cells, is_open ? "open" : got);
    return false;
}

TEST(every_day_of_four_centuries)
{
    int wrong = 0;
    for (int32_t day = -73048; day < 73049; day++) {
        char text[64];
        WrittenDate date;
        format_day(day, "%Y-%m-%d", text);
        wrong += date_alone(span(text), ORDER_COUNT, 2029, &date) != CELL_READ || date.day != day;
    }
    CHECK(wrong == 0);
}

TEST(a_column_in_any_format_gives_its_days_back)
{
    static const char *const formats[] = {
        "%d.%m.%Y",       "%d/%m/%Y",   "%m/%d/%Y",   "%-m/%-d/%Y %I:%M %p",
        "%d-%m-%y",       "%m/%d/%y",   "%y-%m-%d",   "%Y/%-m/%-d",
        "%Y%m%d",         "%d%m%Y",     "%m%d%Y",     "%y%m%d",
        "%d%m%y",         "%d-%b-%y",   "%B %-d, %Y", "%A, %d %B %Y",
        "%d%b%Y",         "%FT%TZ",     "%c",         "%Y%m%d%H%M%S",
        "%Y年%-m月%-d日", "%d. %m. %Y", "%d%b%y:%T"};
    for (size_t f = 0; f < COUNT_OF(formats); f++) {
        int32_t days[300];
        char text[64];
        DateColumn column = {.latest_year = 2026};
        for (size_t i = 0; i < COUNT_OF(days); i++) {
            days[i] = (int32_t)random_between(-25000, 9000);
            format_day(days[i], formats[f], text);
            survey_date(&column, span(text), &(Evidence){0});
        }
        int wrong = settle_dates(&column, ORDER_COUNT) != 0;
        for (size_t i = 0; i < COUNT_OF(days); i++) {
            WrittenDate date;
            format_day(days[i], formats[f], text);
            wrong += date_in_column(&column, span(text), &date) != CELL_READ || date.day != days[i];
        }
        if (!CHECK(wrong == 0))
            printf("# %s\n", formats[f]);
    }
}

TEST(the_whole_column_settles_the_order)
{
    CHECK(column_reads("03/04/2020|13/04/2020|", ORDER_COUNT, "2020-04-03 2020-04-13"));
    CHECK(column_reads("03/04/2020|04/13/2020|", ORDER_DAY_FIRST, "2020-03-04 2020-04-13"));
    CHECK(column_reads("03/04/2020|05/04/2020|", ORDER_COUNT, "open"));
    CHECK(column_reads("03/04/2020|", ORDER_MONTH_FIRST, "2020-03-04"));
    CHECK(column_reads("04/04/2020|01/01/1999|", ORDER_COUNT, "2020-04-04 1999-01-01"));
    CHECK(column_reads("03.04.2020|", ORDER_COUNT, "2020-04-03"));
    CHECK(column_reads("03.04.2020|04.13.2020|", ORDER_COUNT, "2020-03-04 2020-04-13"));
    CHECK(column_reads("13.04.2020|03/04/2020|", ORDER_COUNT, "2020-04-13 2020-04-03"));
}

TEST(mixed_orders_are_not_guessed)
{
    CHECK(column_reads("13/04/2020|04/14/2020|03/04/2020|", ORDER_DAY_FIRST, "open"));
    CHECK(column_reads("13/04/2020|04/14/2020|", ORDER_COUNT, "2020-04-13 2020-04-14"));
    CHECK(column_reads("13/04/2020|14/04/2020|15/04/2020|04/16/2020|03/04/2020|", ORDER_COUNT,
                       "2020-04-13 2020-04-14 2020-04-15 ! 2020-04-03"));
    CHECK(column_reads("2020-01-01|2020-01-02|2020-01-03|03/04/2020|", ORDER_COUNT,
                       "2020-01-01 2020-01-02 2020-01-03 ?"));
    CHECK(column_reads("16-01-17|19-03-28|21-11-05|", ORDER_COUNT, "open"));
    CHECK(column_reads("160117|190312|", ORDER_COUNT, "open"));
}

TEST(partial_dates_serials_and_junk)
{
    CHECK(column_reads("1988|198807|1988-07|07/1988|Jul 1988|Jul-88|1988.0|88年7月|", ORDER_COUNT,
                       "1988-07-01 1988-07-15 1988-07-15 1988-07-15 1988-07-15 1988-07-15 "
                       "1988-07-01 1988-07-15"));
    CHECK(column_reads("201205|200911|", ORDER_COUNT, "2012-05-15 2009-11-15"));
    CHECK(column_reads("32325|42386,34375|36526.0|61|2958465|", ORDER_COUNT,
                       "1988-07-01 2016-01-17 2000-01-01 1900-03-01 9999-12-31"));
    CHECK(column_reads("2020-01-01|61|88|", ORDER_COUNT, "2020-01-01 ! !"));
    CHECK(column_reads("01.07.30|01.07.26|", ORDER_COUNT, "1930-07-01 2026-07-01"));
    CHECK(column_reads("00000000|00.00.0000|0000-00-00 00:00:00| |NULL|-|", ORDER_COUNT,
                       "- - - - - -"));
    CHECK(column_reads("31.02.2020|29.02.1900|soon|12-Mar|1 jui 2020|2020-01-01 25:00|-32325|"
                       "1.2.3.4|08:15|",
                       ORDER_COUNT, "! ! ! ! ! ! ! ! !"));
    CHECK(column_reads("3. März 2020|1er août 2020|5 de enero de 2020|二〇一六年一月二十七日|"
                       "２０１６／１／１７|2016년 1월 17일|二〇二〇年十二月十日 星期四|",
                       ORDER_COUNT,
                       "2020-03-03 2020-08-01 2020-01-05 2016-01-27 2016-01-17 2016-01-17 "
                       "2020-12-10"));
}

TEST(times_of_day)
{
    static const struct {
        const char *text;
        double seconds;
    } cases[] = {{"17.01.2016 08:15", 29700},
                 {"2016-01-17T20:15:30.0008", 72930.0008},
                 {"1/17/2016 12:05 AM", 300},
                 {"1/17/2016 8:15:00 p.m.", 72900},
                 {"17-JAN-16 08.15.00.000000 PM", 72900},
                 {"2016-01-17-08.15.00", 29700},
                 {"2016-01-17 08:15:00+01", 26100},
                 {"2016-01-17T08:15:00-05:30", 49500},
                 {"20160117T081500+0100", 26100},
                 {"Sun Jan 17 08:15:00 CET 2016", 29700},
                 {"2016年1月17日 下午8时15分30秒", 72930},
                 {"2016/1/17 上午 8:15", 29700},
                 {"17.01.2016 24:00:00", 86400},
                 {"42386.34375", 29700}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        WrittenDate date = {0};
        date_alone(span(cases[i].text), ORDER_COUNT, 2029, &date);
        if (!CHECK(date.day == 5860) ||
            !CHECK_NEAR(date.microsecond, 1e6 * cases[i].seconds, 1e-13))
            printf("# %s\n", cases[i].text);
    }
}
