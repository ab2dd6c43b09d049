/* Hands a parallel worker's FactorLog over, and merges it with another. */
#include "pg/life/regression/factor_log.h"

#include "lib/stringinfo.h"

/* Large copies go in steps, so that they can be cancelled. */
static void copy_rows(void *to, const RowBuffer *from)
{
    const size_t step = 1 << 22;
    for (size_t done = 0, size = from->count * from->row_size; done < size; done += step) {
        CHECK_FOR_INTERRUPTS();
        memcpy((char *)to + done, (const char *)from->rows + done, Min(step, size - done));
    }
}

/* A struct that starts with a Word, and then that word's bytes. The reader mends the pointers. */
static void pack_named(StringInfo packed, const void *item, size_t size)
{
    const Word *name = item;
    appendBinaryStringInfo(packed, item, (int)size);
    appendBinaryStringInfo(packed, name->bytes, name->length);
}

static const char *unpack_named(const char *packed, void *item, size_t size)
{
    Word *name = memcpy(item, packed, size);
    name->bytes = packed + size;
    return name->bytes + name->length;
}

SQL_FUNCTION_WITHOUT_GSL(factor_log_serialize)
{
    const FactorLog *log = (const FactorLog *)PG_GETARG_POINTER(0);
    StringInfoData names;
    initStringInfo(&names);
    appendBinaryStringInfo(&names, (const char *)log, sizeof *log);
    for (int i = 0; i < log->column_count; i++) {
        pack_named(&names, &log->columns[i], sizeof(Column));
        for (int place = 0; place < log->columns[i].level_count; place++)
            pack_named(&names, &log->columns[i].levels[place], sizeof(Level));
    }
    size_t size = VARHDRSZ + names.len + log->rows.count * log->rows.row_size;
    bytea *packed = palloc(size);
    SET_VARSIZE(packed, size);
    memcpy(VARDATA(packed), names.data, names.len);
    copy_rows(VARDATA(packed) + names.len, &log->rows);
    PG_RETURN_BYTEA_P(packed);
}

/* A view of the packed bytes, fit only for merging: its rows are not aligned. */
SQL_FUNCTION_WITHOUT_GSL(factor_log_deserialize)
{
    const bytea *packed = PG_GETARG_BYTEA_PP(0);
    const char *at = VARDATA_ANY(packed);
    FactorLog *log = memcpy(palloc(sizeof *log), at, sizeof *log);
    at += sizeof *log;
    log->columns = palloc(log->column_count * sizeof(Column));
    for (int i = 0; i < log->column_count; i++) {
        Column *column = &log->columns[i];
        at = unpack_named(at, column, sizeof *column);
        column->levels = palloc(column->level_count * sizeof(Level));
        for (int place = 0; place < column->level_count; place++)
            at = unpack_named(at, &column->levels[place], sizeof(Level));
    }
    log->rows.rows = (void *)at;
    PG_RETURN_POINTER(log);
}

/* Both logs have the same columns, but each has its own codes for the levels. */
static void append_rows(FactorLog *log, const FactorLog *other)
{
    size_t width = CELL_FACTORS + log->column_count;
    double *rows = log_extend(log, other->rows.count);
    copy_rows(rows, &other->rows);
    for (int i = 0; i < log->column_count; i++) {
        const Column *theirs = &other->columns[i];
        int codes[MAX_LEVELS];
        for (int place = 0; place < theirs->level_count; place++)
            codes[theirs->levels[place].code] =
                log_level(log, &log->columns[i], theirs->levels[place].name);
        for (size_t row = 0; row < other->rows.count && theirs->level_count > 0; row++) {
            double *cell = &rows[row * width + CELL_FACTORS + i];
            CHECK_FOR_INTERRUPTS();
            *cell = codes[(int)*cell];
        }
    }
}

SQL_FUNCTION_WITHOUT_GSL(factor_log_combine)
{
    FactorLog *log = factor_log_of(fcinfo);
    const FactorLog *other = PG_ARGISNULL(1) ? NULL : (const FactorLog *)PG_GETARG_POINTER(1);
    if (!other || other->seen == 0)
        PG_RETURN_POINTER(log);

    log_family(log, other->family);
    if (other->by_position)
        log_positions(log, other->column_count);
    for (int i = 0; i < other->column_count; i++) {
        int place = other->by_position ? i : log_column(log, other->columns[i].name);
        log_kind(&log->columns[place], other->columns[i].kind);
        log->columns[place].given += other->columns[i].given;
    }
    log->seen += other->seen;
    if (other->column_count == log->column_count)
        append_rows(log, other);
    PG_RETURN_POINTER(log);
}
