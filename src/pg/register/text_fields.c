#include "pg/register/text_fields.h"

#include "utils/date.h"

static TextColumn *text_column_for(ColumnKind kind)
{
    switch (kind) {
    case COLUMN_DATE:
        return new_text_column(TEXT_DATES, year_of(GetSQLCurrentDate()) + 1);
    case COLUMN_END_DATE:
        return new_text_column(TEXT_DATES, year_of(GetSQLCurrentDate()) + 30);
    case COLUMN_NUMBER:
    case COLUMN_FACTOR:
        return new_text_column(TEXT_NUMBERS, 0);
    case COLUMN_BOOLEAN:
        return new_text_column(TEXT_YES_NO, 0);
    default:
        return NULL;
    }
}

void begin_text_fields(const Record *record)
{
    for (int i = 0; i < record->scan->column_count; i++) {
        Field *field = &record->fields[i];
        TextColumn *column = field->name && is_text_type(field->type)
                                 ? text_column_for(record->scan->columns[i].kind)
                                 : NULL;
        if (column) {
            field->text = palloc0(sizeof(TextField));
            field->text->column = column;
        }
    }
}

void survey_text_fields(Record *record)
{
    for (int i = 0; i < record->scan->column_count; i++) {
        TextField *text = record->fields[i].text;
        if (!text)
            continue;
        CellStatus status = survey_cell(text->column, record_cell(record, i));
        text->readable += status == CELL_READ;
        text->unreadable += status == CELL_UNREADABLE;
    }
}

/* One export spells all its dates alike, so a column with few dates may lean on the others. */
static PartOrder order_of_relation(const Record *record)
{
    PartOrder agreed = ORDER_COUNT;
    for (int i = 0; i < record->scan->column_count; i++) {
        const TextField *text = record->fields[i].text;
        PartOrder order = text && text->column->kind == TEXT_DATES
                              ? proven_order(&text->column->dates)
                              : ORDER_COUNT;
        if (order != ORDER_COUNT && agreed != ORDER_COUNT && order != agreed)
            return ORDER_COUNT;
        if (order != ORDER_COUNT)
            agreed = order;
    }
    return agreed;
}

static void ignore_column(const RelationScan *scan, Field *field, const char *problem,
                          const char *detail)
{
    add_issue(scan->issues, (Problem){scan->role, problem, "column ignored"}, NULL, "%s", detail);
    field->name = NULL;
    field->text = NULL;
}

static void settle_field(const Record *record, int index, PartOrder hint)
{
    static const char *const contents[] = {
        [TEXT_DATES] = "dates", [TEXT_NUMBERS] = "numbers", [TEXT_YES_NO] = "yes or no"};
    const RelationScan *scan = record->scan;
    const Column *column = &scan->columns[index];
    Field *field = &record->fields[index];
    TextField *text = field->text;
    Doubt doubt = settle_column(text->column, hint, field->name);
    if (column->need == IF_IT_FITS && text->unreadable > text->readable)
        ignore_column(scan, field, "column of the wrong type",
                      psprintf("%s has %s as text, but most of it is not %s", scan->role,
                               column->name, contents[text->column->kind]));
    else if (column->need == IF_IT_FITS && doubt.cause)
        ignore_column(scan, field, "column can be read two ways",
                      psprintf("in %s, %s. %s", column->name, doubt.cause, doubt.remedy));
    else if (doubt.cause)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s.%s can be read two ways: %s", scan->role, column->name, doubt.cause),
                errdetail("%s", doubt.detail), errhint("%s", doubt.remedy));
}

void settle_text_fields(const Record *record)
{
    PartOrder hint = order_of_relation(record);
    for (int i = 0; i < record->scan->column_count; i++)
        if (record->fields[i].text && record->scan->columns[i].kind != COLUMN_FACTOR)
            settle_field(record, i, hint);
}

bool holds_numbers(const Field *field)
{
    const TextField *text = field->text;
    return text && text->readable > 0 && !text->column->numbers.has_leading_zeros &&
           (9 * text->unreadable <= text->readable ||
            are_strays(text->unreadable, text->unreadable + text->readable));
}

void settle_factor_field(const Record *record, int column, bool as_numbers)
{
    if (!as_numbers)
        record->fields[column].text = NULL;
    else if (record->fields[column].text)
        settle_field(record, column, ORDER_COUNT);
}

void read_text_fields(const Record *record)
{
    for (int i = 0; i < record->scan->column_count; i++) {
        TextField *text = record->fields[i].text;
        if (!text)
            continue;
        Span cell = record_cell(record, i);
        if (text->column->kind == TEXT_NUMBERS) {
            text->status = number_from_text(text->column, cell, &text->number);
        } else if (text->column->kind == TEXT_YES_NO) {
            text->status = yes_no_from_text(text->column, cell, &text->boolean);
        } else if ((text->status = date_from_text(text->column, cell, &text->date)) == CELL_READ) {
            text->without_day += text->date.precision != PRECISION_DAY;
            text->with_short_year += text->date.has_short_year;
        }
    }
}

void report_text_fields(const Record *record)
{
    const RelationScan *scan = record->scan;
    for (int i = 0; i < scan->column_count; i++) {
        const TextField *text = record->fields[i].text;
        const char *name = scan->columns[i].name;
        if (!text)
            continue;
        int latest = text->column->dates.latest_year;
        if (text->without_day > 0)
            add_issue_of_rows(
                scan->issues,
                (Problem){scan->role, "dates without a day", "a day in that year or month is used"},
                text->without_day, NULL, "%s has only a year or a month in %s", name,
                counted(text->without_day, "row"));
        if (text->with_short_year > 0)
            add_issue_of_rows(scan->issues,
                              (Problem){scan->role, "two-digit years", "the century is assumed"},
                              text->with_short_year, NULL, "%s has them in %s, read as %d to %d",
                              name, counted(text->with_short_year, "row"), latest - 99, latest);
        if (mixes_currencies(&text->column->numbers))
            add_issue(
                scan->issues,
                (Problem){scan->role, "mixed currencies", "the amounts are used as they stand"},
                NULL, "%s has the signs of several currencies; convert it to one", name);
    }
}
