#include "pg/register/record.h"

#include "catalog/pg_type.h"
#include "common/shortest_dec.h"
#include "executor/executor.h"
#include "mb/pg_wchar.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/date.h"
#include "utils/datetime.h"
#include "utils/memutils.h"

#include "pg/life/life_model_type.h"

MemoryContext new_scratch_context(void)
{
    return AllocSetContextCreate(CurrentMemoryContext, "reliamaint row", ALLOCSET_DEFAULT_SIZES);
}

bool is_number_type(Oid type)
{
    return type == FLOAT8OID || type == FLOAT4OID || type == NUMERICOID || type == INT2OID ||
           type == INT4OID || type == INT8OID || type == MONEYOID;
}

bool is_date_type(Oid type)
{
    return type == DATEOID || type == TIMESTAMPOID || type == TIMESTAMPTZOID;
}

bool is_text_type(Oid type)
{
    return type == TEXTOID || type == VARCHAROID || type == BPCHAROID;
}

Span record_cell(const Record *record, int column)
{
    return record->slot->tts_isnull[record->fields[column].position]
               ? (Span){"", 0}
               : span_of_text(DatumGetTextPP(record_datum(record, column)));
}

/* Not by the type's output function: with low extra_float_digits, distinct ids would print alike.
 */
static const char *print_float(Datum datum, Oid type)
{
    if (type == FLOAT8OID)
        return number_text(DatumGetFloat8(datum));
    float value = DatumGetFloat4(datum);
    return value == floorf(value) && fabsf(value) < 1e15F ? number_text(value)
                                                          : float_to_shortest_decimal(value);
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
    Field *field = &record->fields[column];
    Datum datum = record_datum(record, column);

    if (field->type == INT4OID || field->type == INT8OID) {
        pg_lltoa(field->type == INT4OID ? DatumGetInt32(datum) : DatumGetInt64(datum),
                 field->buffer);
        return field->buffer;
    }
    if (is_text_type(field->type)) {
        const text *value = DatumGetTextPP(datum);
        const char *bytes = VARDATA_ANY(value);
        size_t length = VARSIZE_ANY_EXHDR(value);
        while (field->type == BPCHAROID && length > 0 && bytes[length - 1] == ' ')
            length--;
        return keep_text(record, column, bytes, length);
    }
    const char *printed = field->type == FLOAT8OID || field->type == FLOAT4OID
                              ? print_float(datum, field->type)
                              : OutputFunctionCall(&field->output, datum);
    return keep_text(record, column, printed, strlen(printed));
}

Moment record_moment(const Record *record, int column)
{
    const Field *field = &record->fields[column];
    if (field->text)
        return (Moment){field->text->date.day, field->text->date.microsecond,
                        field->text->date.precision};
    Datum datum = record_datum(record, column);
    if (field->type == DATEOID)
        return (Moment){.day = DatumGetDateADT(datum)};

    Timestamp time = DatumGetTimestamp(datum);
    if (TIMESTAMP_NOT_FINITE(time))
        return (Moment){.day = TIMESTAMP_IS_NOBEGIN(time) ? DATEVAL_NOBEGIN : DATEVAL_NOEND};
    Timestamp local = time;
    if (field->type == TIMESTAMPTZOID) {
        /* The day in the session's time zone, as a cast to date gives it. */
        struct pg_tm fields;
        fsec_t fraction;
        int seconds_west;
        if (timestamp2tm(time, &seconds_west, &fields, &fraction, NULL, NULL) == 0)
            local -= seconds_west * USECS_PER_SEC;
    }
    int64 day = local / USECS_PER_DAY - (local % USECS_PER_DAY < 0);
    return (Moment){.day = (int32)day, .microsecond = time - day * USECS_PER_DAY};
}

double record_number(const Record *record, int column)
{
    if (record->fields[column].text)
        return record->fields[column].text->number;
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
    const TextField *text = record->fields[column].text;
    return text ? text->boolean : DatumGetBool(record_datum(record, column));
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
    Oid type = record->fields[column].type;
    if (is_text_type(type))
        return model_from_text(record_text(record, column), model);
    Datum datum = record_datum(record, column);
    bool is_null = false;
    if (type != record->scan->model_type)
        datum = GetAttributeByName((HeapTupleHeader)PG_DETOAST_DATUM(datum), "model", &is_null);
    if (is_null)
        return "the fit has no model, as its status shows";
    *model = model_from_datum(datum);
    return NULL;
}

int year_of(int32 day)
{
    int year, month, day_of_month;
    j2date(day + POSTGRES_EPOCH_JDATE, &year, &month, &day_of_month);
    return year;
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
