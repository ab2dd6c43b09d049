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

CellStatus survey_cell(TextColumn *column, Span cell)
{
    Evidence evidence = EVIDENCE_NONE;
    Span utf8 = cell_in_utf8(cell);
    CellStatus status = column->kind == TEXT_DATES ? survey_date(&column->dates, utf8, &evidence)
                        : column->kind == TEXT_NUMBERS
                            ? survey_number(&column->numbers, utf8, &evidence)
                            : survey_yes_no(&column->yes_no, utf8);
    if (evidence != EVIDENCE_NONE)
        keep_example(column->examples[evidence], cell);
    return status;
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

Doubt settle_column(TextColumn *column, PartOrder hint, const char *name)
{
    const char *quoted = quote_identifier(name);
    const char *example = open_example(column);
    if (column->kind == TEXT_NUMBERS && !settle_numbers(&column->numbers))
        return (Doubt){psprintf("\"%s\" may have a decimal mark or a thousands separator", example),
                       why_open(column, "a decimal point", "a decimal comma"),
                       psprintf("Pass a view with read_number(%s, decimal_mark => ',') or '.', or "
                                "export the numbers without thousands separators.",
                                quoted)};
    unsigned rivals = column->kind == TEXT_DATES ? settle_dates(&column->dates, hint) : 0;
    if (rivals >> ORDER_YEAR_FIRST)
        return (Doubt){psprintf("\"%s\" may have the year first or last", example),
                       "The years have two digits.",
                       psprintf("Export years with four digits, or pass a view with read_date(%s, "
                                "day_first => true) or to_date(%s, 'YY-MM-DD').",
                                quoted, quoted)};
    if (rivals)
        return (Doubt){psprintf("\"%s\" may have the day first or the month first", example),
                       why_open(column, "the day first", "the month first"),
                       psprintf("Pass a view with read_date(%s, day_first => true) or false, or "
                                "export the dates as 2024-01-31.",
                                quoted)};
    return (Doubt){0};
}
