/*
 * A libFuzzer target for the readers of exports; FUZZ_READER names one. A file must be refused, or
 * give rows of valid text. A column, with a cell on each line, must give values that are in range.
 */
#include <math.h>
#include <string.h>

#include "../unit/harness.h"
#include "core/import/cell/date.h"
#include "core/import/cell/number.h"
#include "core/import/cell/yes_no.h"
#include "core/import/file/decode.h"
#include "core/import/file/table.h"
#include "core/support/host.h"
#include "target.h"

static void check_cell(CsvCell cell)
{
    char *value = host_resize(NULL, cell.text.length, 1);
    Span text = {value, copy_cell(cell, value)};
    REQUIRE(valid_utf8_length(text) == text.length && !memchr(value, 0, text.length));
}

static void read_file(Span content)
{
    /* Some lengths name an encoding, so that every converter is reached. */
    Decoded decoded =
        decode_file(content, content.length % 128 < 28 ? &encodings[content.length % 128] : NULL);
    if (decoded.fault != DECODE_OK)
        return;
    REQUIRE(valid_utf8_length(decoded.text) == decoded.text.length);
    Table *table = open_table(decoded.text, 0);
    if (table->fault != CSV_END)
        return;
    size_t rows = 0;
    for (; next_table_row(table); rows++) {
        int filled = 0;
        for (int i = 0; i < table->column_count && table->columns[i] < table->row.count; i++) {
            check_cell(table->row.cells[table->columns[i]]);
            filled += table->row.cells[table->columns[i]].text.length > 0;
        }
        REQUIRE(filled == table->row.filled);
    }
    REQUIRE(rows == table->row_count);
}

static bool next_line(Span *rest, Span *line)
{
    const char *end = memchr(rest->bytes, '\n', rest->length);
    *line = (Span){rest->bytes, end ? (size_t)(end - rest->bytes) : rest->length};
    size_t taken = line->length + (end != NULL);
    *rest = (Span){rest->bytes + taken, rest->length - taken};
    return taken > 0;
}

static void check_date(CellStatus status, const WrittenDate *date)
{
    REQUIRE(status != CELL_READ ||
            (date->day >= calendar_day(1, 1, 1) && date->day <= calendar_day(9999, 12, 31) &&
             llabs(date->microsecond) < INT64_C(200000000000)));
}

static void read_dates(Span content)
{
    DateColumn column = {.latest_year = 2026};
    Span cell;
    for (Span rest = content; next_line(&rest, &cell);)
        survey_date(&column, cell, &(Evidence){0});
    settle_dates(&column, content.length % 2 ? ORDER_COUNT : ORDER_MONTH_FIRST);
    for (Span rest = content; next_line(&rest, &cell);) {
        WrittenDate date;
        check_date(date_in_column(&column, cell, &date), &date);
        check_date(date_alone(cell, cell.length % 2 ? ORDER_COUNT : ORDER_DAY_FIRST, 100, &date),
                   &date);
    }
}

static void read_numbers(Span content)
{
    NumberColumn numbers = {0};
    YesNoColumn answers = {0};
    Span cell;
    for (Span rest = content; next_line(&rest, &cell);) {
        survey_number(&numbers, cell, &(Evidence){0});
        survey_yes_no(&answers, cell);
    }
    settle_numbers(&numbers);
    for (Span rest = content; next_line(&rest, &cell);) {
        double value;
        bool answer;
        REQUIRE(number_in_column(&numbers, cell, &value) != CELL_READ || isfinite(value));
        REQUIRE(yes_no_in_column(&answers, cell, &answer) != CELL_TWO_WAYS);
    }
}

static void (*read_input)(Span content);

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    (void)argc, (void)argv;
    const char *reader = getenv("FUZZ_READER");
    REQUIRE(reader);
    read_input = strstr(reader, "file")    ? read_file
                 : strstr(reader, "dates") ? read_dates
                                           : read_numbers;
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    read_input((Span){(const char *)data, size});
    host_free_all();
    return 0;
}
