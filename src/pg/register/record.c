/* The values of a scanned row, whatever SQL types the user chose. */
#include "pg/register/relation.h"

#include "catalog/pg_type.h"
#include "mb/pg_wchar.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/date.h"
#include "utils/datetime.h"

#include "pg/life/life_model_type.h"

static Datum record_datum(const Record *record, int column)
{
    return record->slot->tts_values[record->fields[column].position];
}

static const char *keep_text(Record *record, int column, const char *bytes, size_t length)
{
    char *buffer = record->fields[column].buffer;
    ColumnKind kind = record->scan->columns[column].kind;
    if (length > MAX_NAME_BYTES && (kind == COLUMN_REFERENCE || kind == COLUMN_FACTOR)) {
        snprintf(buffer, MAX_NAME_BYTES, "%.*s...", pg_mbcliplen(bytes, (int)length, 100), bytes);
        return buffer;
    }
    if (length > MAX_NAME_BYTES)
        reject_size(psprintf("the length in bytes of a value of %s.%s", record->scan->role,
                             record->scan->columns[column].name),
                    length, MAX_NAME_BYTES);
    memcpy(buffer, bytes, length);
    buffer[length] = '\0';
    return buffer;
}

const char *record_text(Record *record, int column)
{
    if (!record_has(record, column))
        return NULL;
    struct Field *field = &record->fields[column];
    Datum datum = record_datum(record, column);

    if (field->type == INT4OID || field->type == INT8OID) {
        pg_lltoa(field->type == INT4OID ? DatumGetInt32(datum) : DatumGetInt64(datum),
                 field->buffer);
        return field->buffer;
    }
    if (field->type == TEXTOID || field->type == VARCHAROID || field->type == BPCHAROID) {
        const text *value = DatumGetTextPP(datum);
        const char *bytes = VARDATA_ANY(value);
        size_t length = VARSIZE_ANY_EXHDR(value);
        while (field->type == BPCHAROID && length > 0 && bytes[length - 1] == ' ')
            length--;
        return keep_text(record, column, bytes, length);
    }
    /* Low extra_float_digits would make distinct ids print alike. */
    const char *printed = field->type == FLOAT8OID ? number_text(DatumGetFloat8(datum))
                                                   : OutputFunctionCall(&field->output, datum);
    return keep_text(record, column, printed, strlen(printed));
}

Moment record_moment(const Record *record, int column)
{
    Oid type = record->fields[column].type;
    Datum datum = record_datum(record, column);
    if (type == DATEOID)
        return (Moment){DatumGetDateADT(datum), 0};

    Timestamp time = DatumGetTimestamp(datum);
    if (TIMESTAMP_NOT_FINITE(time))
        return (Moment){TIMESTAMP_IS_NOBEGIN(time) ? DATEVAL_NOBEGIN : DATEVAL_NOEND, 0};
    if (type == TIMESTAMPTZOID) {
        /* The day in the session's time zone, as a cast to date gives it. */
        struct pg_tm fields;
        fsec_t fraction;
        int seconds_west;
        if (timestamp2tm(time, &seconds_west, &fields, &fraction, NULL, NULL) == 0)
            time -= seconds_west * USECS_PER_SEC;
    }
    int64 day = time / USECS_PER_DAY - (time % USECS_PER_DAY < 0);
    return (Moment){(int32)day, (int32)((time - day * USECS_PER_DAY) / 1000)};
}

double record_number(const Record *record, int column)
{
    Datum datum = record_datum(record, column);
    switch (record->fields[column].type) {
    case FLOAT8OID:
        return DatumGetFloat8(datum);
    case FLOAT4OID:
        return DatumGetFloat4(datum);
    case INT2OID:
        return DatumGetInt16(datum);
    case INT4OID:
        return DatumGetInt32(datum);
    case INT8OID:
        return (double)DatumGetInt64(datum);
    case MONEYOID:
        datum = DirectFunctionCall1(cash_numeric, datum);
        break;
    default:
        break;
    }
    return DatumGetFloat8(DirectFunctionCall1(numeric_float8_no_overflow, datum));
}

bool record_boolean(const Record *record, int column)
{
    return DatumGetBool(record_datum(record, column));
}

List *record_names(const Record *record, int column)
{
    Oid type = record->fields[column].type;
    Datum datum = record_datum(record, column);
    List *names = NIL;
    if (type == TEXTOID || type == VARCHAROID) {
        /* An array that was exported as text keeps its braces and quotes. */
        char *rest = TextDatumGetCString(datum);
        for (char *name; (name = strsep(&rest, ",{}\"")) && list_length(names) <= MAX_LISTED_NAMES;)
            if (*trimmed(name) != '\0')
                names = lappend(names, name);
        return names;
    }
    ArrayIterator iterator = array_create_iterator(DatumGetArrayTypeP(datum), 0, NULL);
    for (bool is_null;
         array_iterate(iterator, &datum, &is_null) && list_length(names) <= MAX_LISTED_NAMES;)
        if (!is_null)
            names = lappend(names, TextDatumGetCString(datum));
    return names;
}

const char *record_model(Record *record, int column, LifeModel *model)
{
    if (record->fields[column].type != record->scan->model_type)
        return model_from_text(record_text(record, column), model);
    *model = model_from_datum(record_datum(record, column));
    return NULL;
}

char *day_text(int32 day)
{
    char text[MAXDATELEN + 1];
    struct pg_tm fields = {0};
    if (DATE_NOT_FINITE(day)) {
        EncodeSpecialDate(day, text);
    } else {
        j2date(day + POSTGRES_EPOCH_JDATE, &fields.tm_year, &fields.tm_mon, &fields.tm_mday);
        EncodeDateOnly(&fields, USE_ISO_DATES, text);
    }
    return pstrdup(text);
}
