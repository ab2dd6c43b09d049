/*
 * The text form of life_sample. After the version come failures, survivors and intervals, each
 * with an optional entry age and weight:   v1: 3, 6+ * 100, (5, 7] from 2
 */
#include "pg/life/life_sample_type.h"

#include "common/shortest_dec.h"
#include "lib/stringinfo.h"
#include "mb/pg_wchar.h"

#include "core/support/host.h"
#include "pg/support/text_reader.h"

#define VERSION_PREFIX "v" CppAsString2(SAMPLE_FORMAT_VERSION) ":"

static void append_number(StringInfo text, const char *before, double value, const char *after)
{
    char digits[DOUBLE_SHORTEST_DECIMAL_LEN];
    appendStringInfoString(text, before);
    appendBinaryStringInfo(text, digits, double_to_shortest_decimal_bufn(value, digits));
    appendStringInfoString(text, after);
}

static void append_observation(StringInfo text, Observation seen)
{
    if (seen.found_failed > 0) {
        append_number(text, " (", seen.age, ",");
        append_number(text, " ", seen.found_failed, "]");
    } else {
        append_number(text, " ", seen.age, seen.failed ? "" : "+");
    }
    if (seen.entry > 0)
        append_number(text, " from ", seen.entry, "");
    if (seen.weight != 1)
        append_number(text, " * ", seen.weight, "");
}

char *sample_to_text(const LifeSample *sample)
{
    StringInfoData text;
    initStringInfo(&text);
    appendStringInfoString(&text, VERSION_PREFIX);
    for (size_t i = 0; i < sample->count; i++) {
        host_poll_sometimes(i);
        if (i > 0)
            appendStringInfoChar(&text, ',');
        append_observation(&text, sample_get(sample, i));
    }
    return text.data;
}

static void reject_text(const char *expected, const char *rest) __attribute__((noreturn, cold));
static void reject_text(const char *expected, const char *rest)
{
    ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("invalid life_sample: expected %s at \"%.*s\"", expected,
                   pg_mbcliplen(rest, (int)strnlen(rest, 100), 40), rest),
            errhint("Write it like \"" VERSION_PREFIX " 3, 6+ * 100, (5, 7] from 2\", "
                    "or build it with life_sample_agg."));
}

static void expect(const char **cursor, const char *token)
{
    if (!take(cursor, token))
        reject_text(psprintf("\"%s\"", token), *cursor);
}

static double expect_number(const char **cursor)
{
    double value;
    if (!take_number(cursor, &value))
        reject_text("a number", *cursor);
    return value;
}

static Observation expect_observation(const char **cursor)
{
    bool is_interval = take(cursor, "(");
    double age = expect_number(cursor);
    double found_failed = NAN;
    if (is_interval) {
        expect(cursor, ",");
        found_failed = expect_number(cursor);
        expect(cursor, "]");
    }
    bool survived = !is_interval && take(cursor, "+");
    double entry = take(cursor, "from") ? expect_number(cursor) : 0;
    double weight = take(cursor, "*") ? expect_number(cursor) : 1;
    check_number("weight", weight, RANGE_POSITIVE);
    return is_interval ? checked_inspection(age, found_failed, entry, weight)
                       : checked_observation("age", age, !survived, entry, weight);
}

LifeSample sample_from_text(const char *text)
{
    LifeSample sample = sample_new();
    expect(&text, VERSION_PREFIX);
    do {
        CHECK_FOR_INTERRUPTS();
        collect(&sample, expect_observation(&text));
    } while (take(&text, ","));
    if (!is_at_end(text))
        reject_text("\",\" or the end", text);
    return sample;
}
