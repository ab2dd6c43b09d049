#include "pg/import/text_column.h"

#include "mb/pg_wchar.h"
#include "utils/builtins.h"

TextColumn *new_text_column(TextKind kind, int latest_year)
{
    TextColumn *column = palloc0(sizeof(TextColumn));
    column->kind = kind;
    column->dates.latest_year = latest_year;
    return column;
}

Span cell_in_utf8(Span cell)
{
    /* The core refuses a long one unread. */
    return cell.length > MAX_PADDED_BYTES ? cell : to_utf8(cell);
}

static void keep_example(char *example, Span cell)
{
    size_t length = Min(cell.length, EXAMPLE_BYTES - 1);
    int order = strncmp(cell.bytes, example, length);
    if (*example && (order > 0 || (order == 0 && !example[length])))
        return;
    length = pg_mbcliplen(cell.bytes, (int)cell.length, (int)length);
    memcpy(example, cell.bytes, length);
    example[length] = '\0';
}

void survey_cell(TextColumn *column, Span cell)
{
    Evidence evidence = EVIDENCE_NONE;
    if (column->kind == TEXT_DATES)
        evidence = survey_date(&column->dates, cell_in_utf8(cell));
    else if (column->kind == TEXT_NUMBERS)
        evidence = survey_number(&column->numbers, cell_in_utf8(cell));
    else
        survey_yes_no(&column->yes_no, cell_in_utf8(cell));
    if (evidence != EVIDENCE_NONE)
        keep_example(column->examples[evidence], cell);
}

static char *why_open(const TextColumn *column, const char *first, const char *second)
{
    const char(*examples)[EXAMPLE_BYTES] = column->examples;
    if (*examples[EVIDENCE_FIRST] && *examples[EVIDENCE_SECOND])
        return psprintf("The column mixes both: \"%s\" has %s, and \"%s\" has %s.",
                        examples[EVIDENCE_FIRST], first, examples[EVIDENCE_SECOND], second);
    return pstrdup("No other cell of the column shows which.");
}

static const char *open_example(const TextColumn *column)
{
    int evidence = EVIDENCE_TWO_WAYS;
    while (evidence > EVIDENCE_FIRST && !*column->examples[evidence])
        evidence--;
    return column->examples[evidence];
}

void settle_column(TextColumn *column, PartOrder hint, const char *relation, const char *name)
{
    const char *quoted = quote_identifier(name);
    if (column->kind == TEXT_NUMBERS && !settle_numbers(&column->numbers))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s.%s can be read two ways: \"%s\" may have a decimal mark or a "
                       "thousands separator",
                       relation, quoted, open_example(column)),
                errdetail("%s", why_open(column, "a decimal point", "a decimal comma")),
                errhint("Pass a view with read_number(%s, decimal_mark => ',') or '.', or export "
                        "the numbers without thousands separators.",
                        quoted));
    unsigned rivals = column->kind == TEXT_DATES ? settle_dates(&column->dates, hint) : 0;
    if (rivals >> ORDER_YEAR_FIRST)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s.%s can be read two ways: \"%s\" may have the year first or last",
                       relation, quoted, open_example(column)),
                errhint("Export years with four digits, or pass a view with read_date(%s, "
                        "day_first => true) or to_date(%s, 'YY-MM-DD').",
                        quoted, quoted));
    if (rivals)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s.%s can be read two ways: \"%s\" may have the day first or the month "
                       "first",
                       relation, quoted, open_example(column)),
                errdetail("%s", why_open(column, "the day first", "the month first")),
                errhint("Pass a view with read_date(%s, day_first => true) or false, or export "
                        "the dates as 2024-01-31.",
                        quoted));
}
