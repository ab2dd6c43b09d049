#include "core/import/file/layout.h"

#include <string.h>

#include "core/import/cell/date_readings.h"
#include "core/import/cell/number.h"
#include "core/support/host.h"

#define SAMPLE_ROWS 200
#define SAMPLE_COLUMNS 64
#define SAMPLE_BYTES ((size_t)4 << 20)
#define MAX_ROWS_ABOVE 60

/* Text is full of commas, so it comes last and must do clearly better than the others. */
static const char delimiters[] = "\t;|,";
#define COMMA_WEIGHT 0.8

/* The masks have a bit for each of the first columns. */
typedef struct SampleRow {
    const char *start;
    int count;
    int filled;
    uint64_t words;
    uint64_t values; /* numbers and dates */
    uint64_t dates;
    bool follows_blank;
    bool has_other_delimiter;
    bool has_stray_quote;
} SampleRow;

typedef struct Sample {
    SampleRow rows[SAMPLE_ROWS];
    int count;
    int usual_count;        /* of cells in a row */
    int usual_rows;         /* that have so many */
    uint64_t value_columns; /* where most cells are numbers or dates */
    uint64_t date_columns;
} Sample;

static void classify_cell(Span cell, uint64_t bit, SampleRow *row)
{
    PlainCell plain;
    DateReadings readings;
    double number;
    CellStatus status = make_plain(cell, &plain);
    if (status == CELL_EMPTY ||
        (status == CELL_READ &&
         is_listed((Span){plain.text, plain.length}, "? n/a #n/a na nan none unknown tbd ")))
        return;
    if (number_in_column(&(NumberColumn){0}, cell, &number) != CELL_UNREADABLE) {
        row->values |= bit;
    } else if (list_date_readings(cell, 2029, &readings) != CELL_UNREADABLE) {
        row->values |= bit;
        row->dates |= bit;
    } else {
        row->words |= bit;
    }
}

static SampleRow describe(const CsvRow *row, bool follows_blank)
{
    SampleRow described = {.start = row->source.bytes,
                           .count = row->count,
                           .filled = row->filled,
                           .follows_blank = follows_blank,
                           .has_stray_quote = row->has_stray_quote};
    for (int i = 0; i < row->width && i < SAMPLE_COLUMNS; i++) {
        const CsvCell *cell = &row->cells[i];
        classify_cell(cell->text, UINT64_C(1) << i, &described);
        for (const char *other = delimiters; *other && !cell->is_quoted; other++)
            described.has_other_delimiter |= !!memchr(cell->text.bytes, *other, cell->text.length);
    }
    return described;
}

static void summarise(Sample *sample)
{
    for (int i = 0; i < sample->count; i++) {
        int count = sample->rows[i].count, same = 0;
        for (int j = 0; j < sample->count; j++)
            same += sample->rows[j].count == count;
        if (count > 1 && same >= sample->usual_rows) {
            sample->usual_rows = same;
            sample->usual_count = count;
        }
    }
    for (int column = 0; column < SAMPLE_COLUMNS; column++) {
        int values = 0, dates = 0, words = 0;
        for (int i = 0; i < sample->count; i++) {
            values += sample->rows[i].values >> column & 1;
            dates += sample->rows[i].dates >> column & 1;
            words += sample->rows[i].words >> column & 1 && sample->rows[i].filled > 1;
        }
        sample->value_columns |= (uint64_t)(values > 0 && values >= words - 1) << column;
        sample->date_columns |= (uint64_t)(dates > 1 && dates > words) << column;
    }
}

static void take_sample(CsvReader reader, CsvRow *row, Sample *sample)
{
    const char *start = reader.at;
    bool follows_blank = false;
    memset(sample, 0, sizeof *sample);
    while (sample->count < SAMPLE_ROWS && (size_t)(reader.at - start) < SAMPLE_BYTES &&
           next_row(&reader, row) == CSV_ROW) {
        bool is_blank = is_blank_row(row);
        host_poll();
        if (!is_blank)
            sample->rows[sample->count++] = describe(row, follows_blank);
        follows_blank = is_blank;
    }
    summarise(sample);
}

/* A header shows by its words above columns of numbers and dates. */
static int contrast(const Sample *sample, const SampleRow *row)
{
    return __builtin_popcountll(row->words & sample->value_columns);
}

/* Whether the row, which has fewer cells filled than the one below, is a title or a remark. */
static bool is_title(const Sample *sample, const SampleRow *row, const SampleRow *below)
{
    if (row->count == sample->usual_count && below->count > row->count && row->filled > 1)
        return false;
    if (contrast(sample, below) != contrast(sample, row) || contrast(sample, row) > 0)
        return contrast(sample, below) >= contrast(sample, row) && below->values == 0 &&
               (row->filled == 1 || row->count <= below->count);
    if (row->filled == 1 && (row->count == 1 || below->values == 0))
        return 2 * sample->usual_rows >= sample->count || below->count == sample->usual_count;
    return below->values == 0 && (below->follows_blank ||
                                  (2 * row->count <= below->count &&
                                   below->count == sample->usual_count && sample->usual_rows > 2));
}

/* As Maximo's first line is: it has a width of its own, and the row below looks more like a header.
 */
static bool is_foreign(const Sample *sample, int index)
{
    const SampleRow *row = &sample->rows[index], *below = row + 1;
    if (row->count == sample->usual_count || below->count != sample->usual_count ||
        below->values != 0 || sample->usual_rows < 3)
        return false;
    return sample->value_columns ? (below->words & sample->value_columns) == sample->value_columns
                                 : index > 0;
}

static int find_header(const Sample *sample)
{
    int header = 0, most_filled = sample->rows[0].filled;
    for (int i = 1; i < sample->count && i <= MAX_ROWS_ABOVE; i++) {
        const SampleRow *row = &sample->rows[i], *best = &sample->rows[header];
        /* A block of details about the export may be as wide as the table. */
        bool opens_table = row->follows_blank && row->values == 0 && row->filled >= most_filled &&
                           contrast(sample, row) > contrast(sample, best);
        bool is_wider = row->filled > most_filled &&
                        (is_title(sample, best, row) ||
                         (best->count == 1 && 2 * sample->usual_rows >= sample->count - i));
        if (opens_table || is_wider || (i == header + 1 && is_foreign(sample, header)))
            header = i;
        if (row->filled > most_filled && (header == i || row->count >= sample->usual_count))
            most_filled = row->filled;
    }
    return header;
}

/* How well a delimiter explains the text: by rows that it splits, alike, under a clean header. */
static double merit(const Sample *sample, int header)
{
    const SampleRow *top = &sample->rows[header];
    /* With no rows, the text is blank or broken, which beats reading it as one column. */
    if (top->count < 2)
        return sample->count == 0 ? 0.01 : 0;
    double split = 0, stray_quotes = 0;
    for (int i = 0; i < sample->count; i++) {
        split += i >= header && sample->rows[i].count > 1;
        stray_quotes += sample->rows[i].has_stray_quote;
    }
    return (split + 0.5 * sample->usual_rows) / (1 + 8 * stray_quotes / sample->count) *
           (top->has_other_delimiter ? 1 : 2) * (top->values != 0 ? 1 : 1.5);
}

/* Excel's own first line, as in sep=; */
static char take_sep_line(CsvReader *reader)
{
    const char *at = reader->at + (reader->at < reader->end && *reader->at == '"');
    if (reader->end - at < 6 || (memcmp(at, "sep=", 4) != 0 && memcmp(at, "SEP=", 4) != 0))
        return 0;
    char delimiter = at[4];
    if (delimiter & 0x80 || strchr("\"\r\n", delimiter))
        return 0;
    for (at += 5; at < reader->end && at - reader->at < MAX_CSV_COLUMNS; at++) {
        if (*at == '\r' || *at == '\n') {
            reader->at = at;
            return delimiter;
        }
        if (*at != delimiter && *at != '"' && *at != ' ')
            break;
    }
    return 0;
}

/* With a comma in some cells only, a list of one column stays one. */
static bool is_single_column(const Sample *sample, int header)
{
    for (int i = 0; i < header; i++)
        if (sample->rows[i].count > 1)
            return false;
    int unsplit = 0;
    for (int i = header; i < sample->count; i++)
        unsplit += sample->rows[i].count == 1;
    return header > 0 && (sample->rows[header].words == 0 || header == sample->count - 1 ||
                          2 * unsplit >= sample->count - header);
}

Layout find_layout(Span text, char delimiter)
{
    CsvReader reader = {text.bytes, text.bytes + text.length, 0};
    char declared = take_sep_line(&reader);
    const char given[] = {delimiter ? delimiter : declared, 0};
    CsvRow row = {.cells = NEW_ARRAY(CsvCell, MAX_CSV_COLUMNS)};
    Sample *sample = NEW_ARRAY(Sample, 1);
    Layout layout = {reader, true, false};
    double best = -1;
    for (const char *candidate = *given ? given : delimiters; *candidate; candidate++) {
        reader.delimiter = *candidate;
        take_sample(reader, &row, sample);
        int header = find_header(sample);
        if (is_single_column(sample, header))
            header = 0;
        double score = merit(sample, header) * (*candidate == ',' ? COMMA_WEIGHT : 1);
        if (score <= best)
            continue;
        const SampleRow *top = &sample->rows[header];
        best = score;
        layout = (Layout){reader, contrast(sample, top) > 0 || !(top->dates & sample->date_columns),
                          top->words == 0 && top->values != 0};
        if (sample->count > 0)
            layout.reader.at = top->start;
    }
    host_free(sample);
    host_free(row.cells);
    return layout;
}
