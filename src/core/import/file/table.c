#include "core/import/file/table.h"

#include <string.h>

#include "core/support/host.h"

/* Printed lists repeat it on every page. With one column, that could as well be a value. */
static bool repeats_header(const CsvRow *header, const CsvRow *row)
{
    if (row->width != header->width || row->filled != header->filled || row->filled < 2)
        return false;
    for (int i = 0; i < row->width; i++) {
        Span name = header->cells[i].text, cell = row->cells[i].text;
        if (cell.length != name.length || memcmp(cell.bytes, name.bytes, name.length) != 0)
            return false;
    }
    return true;
}

static CsvOutcome next_filled_row(CsvReader *reader, CsvRow *row)
{
    CsvOutcome outcome;
    do {
        host_poll();
        outcome = next_row(reader, row);
    } while (outcome == CSV_ROW && is_blank_row(row));
    return outcome;
}

/* A quote that opens by mistake runs on to the next one, over line ends and their separators. */
static bool swallows_rows(const CsvCell *cell, char delimiter, int columns)
{
    if (!cell->is_quoted || columns < 2 || !memchr(cell->text.bytes, '\n', cell->text.length))
        return false;
    size_t breaks = 0, delimiters = 0;
    for (size_t i = 0; i < cell->text.length; i++) {
        breaks += cell->text.bytes[i] == '\n';
        delimiters += cell->text.bytes[i] == delimiter;
    }
    return delimiters >= breaks * (columns - 1) && delimiters > 1;
}

/* Until the survey ends, first_line holds an offset. */
static void count_quirk(Table *table, Quirk quirk, bool applies)
{
    if (applies && table->quirks[quirk].count++ == 0)
        table->quirks[quirk].first_line = table->row.source.bytes - table->text.bytes;
}

static void survey_row(Table *table, bool *is_used)
{
    const CsvRow *row = &table->row, *header = &table->header;
    bool swallows = false;
    for (int i = 0; i < row->width; i++) {
        is_used[i] |= row->cells[i].text.length > 0;
        swallows |= swallows_rows(&row->cells[i], table->reader.delimiter, header->count);
    }
    table->row_count++;
    count_quirk(table, QUIRK_SHORT_ROW, row->count < header->width);
    count_quirk(table, QUIRK_LONG_ROW, header->count > 0 && row->width > header->count);
    count_quirk(table, QUIRK_STRAY_QUOTE, row->has_stray_quote);
    count_quirk(table, QUIRK_SWALLOWED_ROWS, swallows);
}

static void survey(Table *table)
{
    bool is_used[MAX_CSV_COLUMNS] = {false};
    CsvReader reader = table->reader;
    while ((table->fault = next_filled_row(&reader, &table->row)) == CSV_ROW) {
        bool is_repeat = repeats_header(&table->header, &table->row);
        count_quirk(table, QUIRK_REPEATED_HEADER, is_repeat);
        if (!is_repeat)
            survey_row(table, is_used);
    }
    for (int i = 0; i < MAX_CSV_COLUMNS; i++)
        if (is_used[i] || (i < table->header.width && table->header.cells[i].text.length > 0))
            table->columns[table->column_count++] = i;
    for (int quirk = 0; quirk < QUIRK_COUNT; quirk++)
        table->quirks[quirk].first_line = line_at(table->text, table->quirks[quirk].first_line);
}

static size_t line_of(const Table *table, const CsvRow *row)
{
    return row->source.bytes ? line_at(table->text, row->source.bytes - table->text.bytes) : 1;
}

Table *open_table(Span text, char delimiter)
{
    Table *table = NEW_ARRAY(Table, 1);
    table->text = text;
    table->layout = find_layout(text, delimiter);
    table->reader = table->layout.reader;
    table->header.cells = NEW_ARRAY(CsvCell, MAX_CSV_COLUMNS);
    table->row.cells = NEW_ARRAY(CsvCell, MAX_CSV_COLUMNS);
    table->fault =
        table->layout.has_header ? next_filled_row(&table->reader, &table->header) : CSV_ROW;
    table->fault_line = table->header_line = line_of(table, &table->header);
    if (table->fault != CSV_ROW)
        return table;
    survey(table);
    if (table->fault != CSV_END)
        table->fault_line = line_of(table, &table->row);
    return table;
}

bool next_table_row(Table *table)
{
    while (next_filled_row(&table->reader, &table->row) == CSV_ROW)
        if (!repeats_header(&table->header, &table->row))
            return true;
    return false;
}

size_t copy_cell(CsvCell cell, char *out)
{
    size_t length = 0;
    for (size_t i = 0; i < cell.text.length; i++) {
        char byte = cell.text.bytes[i];
        i += cell.is_quoted && byte == '"';
        if (byte != '\0')
            out[length++] = byte;
    }
    return length;
}
