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
    appendStringInfoString(&text, SAMPLE_TEXT_PREFIX);
    for (size_t i = 0; i < sample->count; i++) {
        host_poll_sometimes(i);
        if (i > 0)
            appendStringInfoChar(&text, ',');
        append_observation(&text, sample_get(sample, i));
    }
    return text.data;
}

/* It raises nothing, so that the input function's errors can be soft. The first problem stands. */
typedef struct Reader {
    const char *cursor;
    const char *problem;
} Reader;

static void note_expected(Reader *reader, const char *expected)
{
    const char *rest = reader->cursor;
    if (!reader->problem)
        reader->problem = psprintf("expected %s at \"%.*s\"", expected,
                                   pg_mbcliplen(rest, (int)strnlen(rest, 100), 40), rest);
}

static void expect(Reader *reader, const char *token)
{
    if (!take(&reader->cursor, token))
        note_expected(reader, psprintf("\"%s\"", token));
}

static double expect_number(Reader *reader, const char *name, Range range)
{
    double value;
    if (!take_number(&reader->cursor, &value))
        note_expected(reader, "a number");
    if (!reader->problem && !in_range(value, range))
        reader->problem =
            psprintf("%s must be %s, but is %s", name, range.wording, number_text(value));
    return value + 0.0; /* turns -0 into 0 */
}

static void expect_order(Reader *reader, const char *name, double value, const char *earlier_name,
                         double earlier)
{
    if (!reader->problem && value < earlier)
        reader->problem = order_problem(name, value, earlier_name, earlier);
}

static Observation expect_observation(Reader *reader)
{
    bool is_interval = take(&reader->cursor, "(");
    const char *age_name = is_interval ? "last_ok" : "age";
    double age = expect_number(reader, age_name, RANGE_AGE);
    double found_failed = age;
    if (is_interval) {
        expect(reader, ",");
        found_failed = expect_number(reader, "found_failed", RANGE_AGE_OR_INFINITE);
        expect(reader, "]");
        expect_order(reader, "found_failed", found_failed, age_name, age);
    } else if (take(&reader->cursor, "+")) {
        found_failed = INFINITY;
    }
    double entry =
        take(&reader->cursor, "from") ? expect_number(reader, "entry_age", RANGE_AGE) : 0;
    double weight =
        take(&reader->cursor, "*") ? expect_number(reader, "weight", RANGE_POSITIVE) : 1;
    if (found_failed == INFINITY) {
        expect_order(reader, age_name, age, "entry_age", entry);
        return (Observation){age, weight, entry, 0, false};
    }
    expect_order(reader, is_interval ? "found_failed" : age_name, found_failed, "entry_age", entry);
    return failure_between(age, found_failed, entry, weight);
}

const char *sample_from_text(const char *text, LifeSample *sample)
{
    Reader reader = {.cursor = text};
    expect(&reader, SAMPLE_TEXT_PREFIX);
    do {
        CHECK_FOR_INTERRUPTS();
        Observation seen = expect_observation(&reader);
        if (reader.problem)
            return reader.problem;
        sample_add(sample, seen);
    } while (take(&reader.cursor, ","));
    if (!is_at_end(reader.cursor))
        note_expected(&reader, "\",\" or the end");
    return reader.problem;
}
