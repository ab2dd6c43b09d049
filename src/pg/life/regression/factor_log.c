#include "pg/life/regression/factor_log.h"

#include "pg/support/args.h"

#define MAX_NAME_BYTES 1000
/* So many still fit the 1 GB that a parallel worker can hand over. */
#define MAX_CELLS 130000000

void log_family(FactorLog *log, FamilyId family)
{
    if (log->seen > 0 && family != log->family)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("family must be the same in every row of one fit"));
    log->family = family;
}

static Word kept_word(const FactorLog *log, Word word)
{
    if (word.length > MAX_NAME_BYTES)
        reject_size("the length of a name or level in bytes", word.length, MAX_NAME_BYTES);
    char *bytes = MemoryContextAlloc(log->rows.context, word.length);
    return (Word){memcpy(bytes, word.bytes, word.length), word.length};
}

/* Makes a gap in an array, whose room doubles at each power of 2. */
static void *with_gap(const FactorLog *log, void *items, int count, size_t size, int place)
{
    if (!items)
        items = MemoryContextAlloc(log->rows.context, size);
    else if ((count & (count - 1)) == 0)
        items = repalloc(items, Max(2 * count, 1) * size);
    memmove((char *)items + (place + 1) * size, (char *)items + place * size,
            (count - place) * size);
    return items;
}

/* The first place whose name is not before this one. Each item starts with its name. */
static int place_of(Word name, const void *items, int count, size_t size, bool *is_found)
{
    int low = 0;
    for (int high = count; low < high;) {
        int middle = (low + high) / 2;
        int order = compare_words(*(const Word *)((const char *)items + middle * size), name);
        if (order == 0) {
            *is_found = true;
            return middle;
        }
        if (order < 0)
            low = middle + 1;
        else
            high = middle;
    }
    *is_found = false;
    return low;
}

static void insert_column(FactorLog *log, int place, Word name)
{
    if (log->column_count == MAX_FACTORS)
        reject_size("the number of factors", MAX_FACTORS + 1, MAX_FACTORS);
    name = kept_word(log, name);
    log->columns = with_gap(log, log->columns, log->column_count++, sizeof(Column), place);
    log->columns[place] = (Column){.name = name};

    log->rows.count = 0;
    log->rows.row_size += sizeof(double);
    log->level_count = 0;
    for (int i = 0; i < log->column_count; i++)
        log->columns[i].level_count = 0;
}

void log_positions(FactorLog *log, int count)
{
    if (log->by_position && count != log->column_count)
        ereport(
            ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("factors must have the same length in every row of one fit, but has %d and %d",
                   Min(count, log->column_count), Max(count, log->column_count)));
    if (count > MAX_FACTORS)
        reject_size("the number of factors", count, MAX_FACTORS);
    log->by_position = true;
    for (int place = log->column_count; place < count; place++) {
        insert_column(log, place, positional_name(place));
        log->columns[place].kind = FACTOR_NUMBER;
    }
}

void log_kind(Column *column, FactorKind kind)
{
    if (kind == FACTOR_UNKNOWN)
        return;
    if (column->kind != FACTOR_UNKNOWN && kind != column->kind)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("factor \"%s\" must be a number in every row or in none",
                       word_text(column->name)),
                errhint("Cast it to text for a category. A number that is not finite becomes a "
                        "string in JSON."));
    column->kind = kind;
}

int log_column(FactorLog *log, Word name)
{
    bool is_found;
    int place = place_of(name, log->columns, log->column_count, sizeof(Column), &is_found);
    if (is_found)
        return place;
    if (compare_words(name, INTERCEPT) == 0)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("factors must not have one named \"intercept\""),
                errhint("Every fit has an intercept of its own."));
    insert_column(log, place, name);
    return place;
}

int log_level(FactorLog *log, Column *column, Word name)
{
    bool is_found;
    int place = place_of(name, column->levels, column->level_count, sizeof(Level), &is_found);
    if (is_found)
        return column->levels[place].code;
    if (log->level_count == MAX_LEVELS)
        ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
                errmsg("\"%s\" takes the number of levels above the limit of %d",
                       word_text(column->name), MAX_LEVELS),
                errhint("Merge the rare levels. If it is a number held as text, cast it."));
    Level level = {kept_word(log, name), column->level_count};
    column->levels = with_gap(log, column->levels, column->level_count++, sizeof level, place);
    column->levels[place] = level;
    log->level_count++;
    return level.code;
}

double *log_extend(FactorLog *log, size_t count)
{
    size_t cells = (log->rows.count + count) * (CELL_FACTORS + log->column_count);
    if (cells > MAX_CELLS)
        reject_size("the number of rows times (3 + the number of factors)", cells, MAX_CELLS);
    return buffer_extend(&log->rows, count);
}

void log_named_row(FactorLog *log, const double *life, const FactorValue *values, int count)
{
    int places[MAX_FACTORS];
    int known;
    /* A new name moves the places that were found before it. */
    do {
        known = log->column_count;
        for (int i = 0; i < count; i++)
            places[i] = log_column(log, values[i].name);
    } while (known != log->column_count);
    int given = 0;
    for (int i = 0; i < count; i++) {
        log_kind(&log->columns[places[i]], values[i].kind);
        log->columns[places[i]].given += values[i].kind != FACTOR_UNKNOWN;
        given += values[i].kind != FACTOR_UNKNOWN;
    }
    log->seen++;
    if (given < log->column_count)
        return;

    double *row = memcpy(log_extend(log, 1), life, CELL_FACTORS * sizeof(double));
    for (int i = 0; i < count; i++)
        row[CELL_FACTORS + places[i]] =
            values[i].kind == FACTOR_NUMBER
                ? values[i].number
                : log_level(log, &log->columns[places[i]], values[i].level);
}

FactorRows factor_rows(const FactorLog *log)
{
    Factor *factors = palloc(log->column_count * sizeof *factors);
    int term_count = 1;
    for (int i = 0; i < log->column_count; i++) {
        const Column *column = &log->columns[i];
        int *places = palloc(column->level_count * sizeof *places);
        for (int place = 0; place < column->level_count; place++)
            places[column->levels[place].code] = place;
        factors[i] = (Factor){term_count, column->level_count, places};
        term_count += Max(column->level_count, 1);
    }
    return (FactorRows){log->rows.rows, log->rows.count, factors, log->column_count, term_count};
}
