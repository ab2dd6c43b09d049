#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/import/cell/number.h"
#include "core/import/cell/yes_no.h"
#include "harness.h"

static Span span(const char *text)
{
    return (Span){text, strlen(text)};
}

/* The first cell's value in a column of them all: NaN if it has none, infinite if that is open. */
static double first_of(const char *cells)
{
    NumberColumn column = {0};
    double value;
    for (const char *at = cells; *at; at += strcspn(at, "|") + 1)
        survey_number(&column, (Span){at, strcspn(at, "|")}, &(Evidence){0});
    if (!settle_numbers(&column))
        return INFINITY;
    Span first = {cells, strcspn(cells, "|")};
    return number_in_column(&column, first, &value) == CELL_READ ? value : NAN;
}

TEST(spellings_with_one_meaning)
{
    static const struct {
        const char *cell;
        double value;
    } cases[] = {{"1,234.5|", 1234.5},  {"1.234,5|", 1234.5},     {"1\u00a0234,5|", 1234.5},
                 {"1'234.50|", 1234.5}, {"1.234.567|", 1234567},  {"12,34,567|", 1234567},
                 {"0,125|", 0.125},     {"1234.567|", 1234.567},  {",5|", 0.5},
                 {"$ 12|", 12},         {"-€1.200,00|", -1200},   {"12,5 EUR|", 12.5},
                 {"120,- €|", 120},     {"12.50-|", -12.5},       {"($1,200.00)|", -1200},
                 {"−3|", -3},           {"1.20000E+05|", 120000}, {"1,5e-3|", 0.0015},
                 {"１２０|", 120},      {"12.5万元|", 125000},    {"¥3亿|", 3e8},
                 {"7 %|", 0.07},        {"Rs. 50|", 50},          {"007|", 7}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        if (!CHECK(first_of(cases[i].cell) == cases[i].value))
            printf("# %s\n", cases[i].cell);
}

TEST(what_is_no_number)
{
    static const char *const cells[] = {"about 12|", "12 kW|", "120k|",  "NaN|",      "inf|",
                                        "#DIV/0!|",  "1e999|", "1,2,3|", "1.2.2020|", "--5|",
                                        "5-6|",      "12 34|", "$5€|",   "0x10|",     "<5|"};
    for (size_t i = 0; i < COUNT_OF(cells); i++)
        if (!CHECK(isnan(first_of(cells[i]))))
            printf("# %s\n", cells[i]);
}

TEST(the_whole_column_settles_the_mark)
{
    CHECK(first_of("120.000|12,5|") == 120000);
    CHECK(first_of("120.000|12.5|") == 120);
    CHECK(first_of("120,000|1,200,000|") == 120000);
    CHECK(isinf(first_of("120.000|90|")));
    CHECK(isinf(first_of("120,000|1.5|2,5|")));
    CHECK(first_of("2,5|1.5|") == 2.5);
    CHECK(isnan(first_of("120.000|90|80|70|")));
    CHECK(isnan(first_of("2,5|1.5|2.5|3.5|")));
}

TEST(digits_round_as_strtod_does)
{
    int wrong = 0;
    for (int i = 0; i < 20000; i++) {
        char text[64];
        double value;
        snprintf(text, sizeof text, "%.*g", 1 + i % 17, random_log_between(1e-12, 1e18));
        wrong += number_in_column(&(NumberColumn){.mark = MARK_POINT}, span(text), &value) !=
                     CELL_READ ||
                 value != strtod(text, NULL);
    }
    CHECK(wrong == 0);
}

TEST(currencies_are_told_apart)
{
    NumberColumn column = {0};
    survey_number(&column, span("€5"), &(Evidence){0});
    survey_number(&column, span("6 EUR"), &(Evidence){0});
    CHECK(!mixes_currencies(&column));
    survey_number(&column, span("£7"), &(Evidence){0});
    CHECK(mixes_currencies(&column));
}

TEST(yes_and_no)
{
    static const char *const words[] = {"No", "YES", "false", "True ", "0",  "1",
                                        "n",  "Y",   "Nein",  "JA",    "否", "是"};
    YesNoColumn column = {0};
    bool value;
    for (size_t i = 0; i < COUNT_OF(words); i++)
        CHECK(yes_no_in_column(&column, span(words[i]), &value) == CELL_READ && value == i % 2);
    CHECK(yes_no_in_column(&column, span("maybe"), &value) == CELL_UNREADABLE);
    survey_yes_no(&column, span("X"));
    CHECK(yes_no_in_column(&column, span(""), &value) == CELL_READ && !value);
    survey_yes_no(&column, span("no"));
    CHECK(yes_no_in_column(&column, span(""), &value) == CELL_EMPTY);
}
