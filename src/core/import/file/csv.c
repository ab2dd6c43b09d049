#include "core/import/file/csv.h"

#include <string.h>

static bool ends_cell(char byte, char delimiter)
{
    return byte == delimiter || byte == '\n' || byte == '\r';
}

/* Fixed-width exports pad with zeros too. */
static bool is_padding(char byte, char delimiter)
{
    return (byte == ' ' || byte == '\t' || byte == '\0') && byte != delimiter;
}

static const char *skip_padding(const char *at, const char *end, char delimiter)
{
    while (at < end && is_padding(*at, delimiter))
        at++;
    return at;
}

/* The first quote that is not doubled, or NULL. */
static const char *closing_quote(const char *at, const char *end)
{
    while ((at = memchr(at, '"', end - at)) && at + 1 < end && at[1] == '"')
        at += 2;
    return at;
}

/* Returns where the cell ends, or NULL if its quote is never closed. */
static const char *take_cell(const char *at, const char *end, char delimiter, CsvCell *cell,
                             bool *has_stray_quote)
{
    const char *start = at = skip_padding(at, end, delimiter);
    bool opens_quote = at < end && *at == '"';
    if (opens_quote) {
        const char *close = closing_quote(at + 1, end);
        if (!close)
            return NULL;
        const char *after = skip_padding(close + 1, end, delimiter);
        if (after == end || ends_cell(*after, delimiter)) {
            *cell = (CsvCell){{at + 1, close - at - 1}, true};
            return after;
        }
        *has_stray_quote = true;
    }
    while (at < end && !ends_cell(*at, delimiter))
        at++;
    const char *last = at;
    while (last > start && is_padding(last[-1], delimiter))
        last--;
    /* Some exports put quotes around a cell without doubling those inside: "12" pipe". */
    int outer = opens_quote && last - start > 2 && last[-1] == '"';
    *cell = (CsvCell){{start + outer, last - start - 2 * outer}, false};
    return at;
}

CsvOutcome next_row(CsvReader *reader, CsvRow *row)
{
    const char *at = reader->at;
    if (at == reader->end)
        return CSV_END;
    bool is_cut = (size_t)(reader->end - at) > MAX_ROW_BYTES;
    const char *end = is_cut ? at + MAX_ROW_BYTES : reader->end;
    *row = (CsvRow){.cells = row->cells, .source = {at, 0}};
    for (;; at++) {
        CsvCell cell;
        at = take_cell(at, end, reader->delimiter, &cell, &row->has_stray_quote);
        if (!at)
            return CSV_OPEN_QUOTE;
        if (row->count < MAX_CSV_COLUMNS)
            row->cells[row->count++] = cell;
        else if (cell.text.length > 0)
            return CSV_TOO_WIDE;
        if (cell.text.length > 0) {
            row->width = row->count;
            row->filled++;
        }
        if (at == end || *at != reader->delimiter)
            break;
    }
    if (at == end && is_cut)
        return CSV_TOO_LONG;
    row->source.length = at - row->source.bytes;
    if (at < end)
        at += 1 + (at[0] == '\r' && at + 1 < reader->end && at[1] == '\n');
    reader->at = at;
    return CSV_ROW;
}

bool is_blank_row(const CsvRow *row)
{
    size_t longest = 0;
    for (int i = 0; i < row->width; i++) {
        Span text = row->cells[i].text;
        for (size_t j = 0; j < text.length; j++)
            if (is_digit(text.bytes[j]) || row->cells[i].is_quoted ||
                !strchr("-=+|:` \f", text.bytes[j]))
                return false;
        longest = text.length > longest ? text.length : longest;
    }
    return row->filled == 0 || longest >= 3;
}
