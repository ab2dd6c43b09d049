/* read_date and read_number: one cell at a time, for users' views. */
#include "pg/import/text_column.h"

#include "utils/date.h"

#include "pg/support/args.h"

/* As spreadsheets have it. */
#define DEFAULT_LATEST_YEAR 2029

/* A NULL with no word would hide the cell, and a word for every row would bury it. */
static Datum no_value(FunctionCallInfo fcinfo, CellStatus status, Span cell, const char *what)
{
    if (status == CELL_UNREADABLE && !fcinfo->flinfo->fn_extra) {
        fcinfo->flinfo->fn_extra = fcinfo->flinfo;
        ereport(NOTICE,
                errmsg("\"%s\" is not a %s; such cells are read as NULL", excerpt(cell), what));
    }
    PG_RETURN_NULL();
}

SQL_FUNCTION_WITHOUT_GSL(read_date)
{
    Args args = args_begin(fcinfo);
    Datum written = 0, day_first;
    arg_datum(&args, &written);
    PartOrder order = !arg_datum_if_given(&args, &day_first) ? ORDER_COUNT
                      : DatumGetBool(day_first)              ? ORDER_DAY_FIRST
                                                             : ORDER_MONTH_FIRST;
    int latest_year = arg_count_or(&args, "latest_year", 100, 9999, DEFAULT_LATEST_YEAR);
    if (args.missing)
        PG_RETURN_NULL();

    Span cell = span_of_text(DatumGetTextPP(written));
    WrittenDate date;
    CellStatus status = date_alone(cell_in_utf8(cell), order, latest_year, &date);
    if (status == CELL_TWO_WAYS)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("\"%s\" can be read two ways: it may have the day first or the month first",
                       excerpt(cell)),
                errhint("Pass day_first => true or false."));
    return status == CELL_READ ? DateADTGetDatum(date.day) : no_value(fcinfo, status, cell, "date");
}

SQL_FUNCTION_WITHOUT_GSL(read_number)
{
    static const char *const marks[] = {".", ",", NULL};
    Args args = args_begin(fcinfo);
    Datum written = 0;
    arg_datum(&args, &written);
    NumberColumn column = {.mark = MARK_POINT + arg_choice_or(&args, "decimal_mark", marks, -1)};
    if (args.missing)
        PG_RETURN_NULL();

    Span cell = span_of_text(DatumGetTextPP(written));
    double value;
    CellStatus status = number_in_column(&column, cell_in_utf8(cell), &value);
    if (status == CELL_TWO_WAYS)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("\"%s\" can be read two ways: it may have a decimal mark or a thousands "
                       "separator",
                       excerpt(cell)),
                errhint("Pass decimal_mark => ',' or '.'."));
    return status == CELL_READ ? Float8GetDatum(value) : no_value(fcinfo, status, cell, "number");
}
