/* Condition grades, unavailability and energy not supplied. */
#include "pg/support/arrays.h"
#include "pg/support/formula.h"

#include "catalog/pg_conversion.h"
#include "catalog/pg_namespace.h"
#include "mb/pg_wchar.h"
#include "utils/builtins.h"

#include "core/protection/condition.h"

#define IDEOGRAPHIC_SPACE u8"\u3000"

static const char *const grade_words[] = {"normal", "attention", "abnormal", "serious", NULL};
static const char *const chinese_grade_words[GRADE_COUNT] = {
    u8"\u6b63\u5e38", /* zheng chang */
    u8"\u6ce8\u610f", /* zhu yi */
    u8"\u5f02\u5e38", /* yi chang */
    u8"\u4e25\u91cd", /* yan zhong */
};

/* A short word in UTF-8, or "" if it is long or is not text in that encoding. */
static const char *in_utf8(char *word, int encoding)
{
    if (encoding == PG_UTF8)
        return word;
    /* Not pg_server_to_any, which raises errors and looks in the search_path. */
    Oid conversion = FindDefaultConversion(PG_CATALOG_NAMESPACE, encoding, PG_UTF8);
    int length = (int)strlen(word);
    if (!OidIsValid(conversion) || length > 1000)
        return "";
    int size = length * MAX_CONVERSION_GROWTH + 1;
    unsigned char *converted = palloc0(size);
    int used = pg_do_encoding_conversion_buf(conversion, encoding, PG_UTF8, (unsigned char *)word,
                                             length, converted, size, true);
    return used == length ? (const char *)converted : "";
}

/* trimmed() knows the ideographic space only in a UTF8 database. */
static const char *skip_spaces(const char *utf8)
{
    for (;;) {
        if (*utf8 == ' ')
            utf8++;
        else if (strncmp(utf8, IDEOGRAPHIC_SPACE, strlen(IDEOGRAPHIC_SPACE)) == 0)
            utf8 += strlen(IDEOGRAPHIC_SPACE);
        else
            return utf8;
    }
}

static int find_chinese_grade(char *word, int encoding)
{
    const char *utf8 = skip_spaces(in_utf8(word, encoding));
    for (int grade = 0; grade < GRADE_COUNT; grade++) {
        size_t length = strlen(chinese_grade_words[grade]);
        if (strncmp(utf8, chinese_grade_words[grade], length) == 0 && !*skip_spaces(utf8 + length))
            return grade;
    }
    return -1;
}

static Grade grade_from_word(const char *given)
{
    char *word = trimmed(given);
    int encoding = GetDatabaseEncoding();
    int grade = find_choice(word, grade_words);
    /* A SQL_ASCII database holds whatever its clients send, which may be either encoding. */
    if (grade < 0)
        grade = find_chinese_grade(word, encoding == PG_SQL_ASCII ? PG_UTF8 : encoding);
    if (grade < 0 && encoding == PG_SQL_ASCII)
        grade = find_chinese_grade(word, PG_EUC_CN);
    /* The message leaves out the Chinese words, which the client's encoding may lack. */
    return grade >= 0 ? grade : check_choice("grade", word, grade_words);
}

SQL_FUNCTION_WITHOUT_GSL(defect_index)
{
    Grade grade = grade_from_word(text_to_cstring(PG_GETARG_TEXT_PP(0)));
    double deductions = check_number("deductions", PG_GETARG_FLOAT8(1), RANGE_NON_NEGATIVE);
    double maximum = check_number("grade_maximum", PG_GETARG_FLOAT8(2), RANGE_POSITIVE);
    if (deductions > maximum)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("deductions must be at most grade_maximum (%s), but is %s",
                       number_text(maximum), number_text(deductions)));
    PG_RETURN_FLOAT8(defect_index(grade, deductions, maximum));
}

SQL_FUNCTION_WITHOUT_GSL(condition_failure_rate)
{
    Args args = args_begin(fcinfo);
    double index = arg_number(&args, "defect_index", RANGE_NON_NEGATIVE);
    double base_rate = arg_number(&args, "base_rate", RANGE_NON_NEGATIVE);
    double growth = arg_number(&args, "growth", RANGE_FINITE);
    return finite_result(condition_failure_rate(index, base_rate, growth));
}

SQL_FUNCTION_WITHOUT_GSL(forced_unavailability)
{
    Args args = args_begin(fcinfo);
    double failure_rate = arg_number(&args, "failure_rate", RANGE_NON_NEGATIVE);
    double repair_hours = arg_number(&args, "repair_hours", RANGE_AGE);
    double unavailability = forced_unavailability(failure_rate, repair_hours);
    if (unavailability > 1)
        reject_number("failure_rate * repair_hours", failure_rate * repair_hours,
                      (Range){.wording = "at most the 8760 hours of a year"});
    PG_RETURN_FLOAT8(unavailability);
}

SQL_FUNCTION_WITHOUT_GSL(outage_level)
{
    Args args = args_begin(fcinfo);
    OutageLevel level = outage_level(arg_number(&args, "outage_hours", RANGE_AGE_OR_INFINITE));
    Row row;
    row_begin(&row, fcinfo);
    put_int(&row, level.level);
    put_text(&row, level.maintenance_class);
    return row_result(&row);
}

SQL_FUNCTION_WITHOUT_GSL(state_probability)
{
    Args args = args_begin(fcinfo);
    double unavailability = arg_number(&args, "unavailability", RANGE_FRACTION);
    Vector all = arg_vector(&args, "all_unavailabilities", RANGE_FRACTION);
    int unit = find_unit(unavailability, all.values, all.count);
    if (unit < 0)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("unavailability must be an element of all_unavailabilities, but is %s",
                       number_text(unavailability)),
                errhint("The array includes the unit itself."));
    PG_RETURN_FLOAT8(state_probability(unit, all.values, all.count));
}

SQL_FUNCTION_WITHOUT_GSL(eens)
{
    Args args = args_begin(fcinfo);
    double load_mw = arg_number(&args, "load_mw", RANGE_NON_NEGATIVE);
    double probability = arg_number(&args, "probability", RANGE_FRACTION);
    double outage_hours = arg_number(&args, "outage_hours", RANGE_AGE);
    return finite_result(load_mw * probability * outage_hours);
}
