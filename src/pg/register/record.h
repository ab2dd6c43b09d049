/* A scan of a user's relation, and the values of its present row. */
#ifndef RELIAMAINT_PG_REGISTER_RECORD_H
#define RELIAMAINT_PG_REGISTER_RECORD_H

#include "pg/import/text_column.h"

#include "executor/tuptable.h"

#include "core/life/model/life_model.h"
#include "pg/register/issues.h"

#define MAX_NAME_BYTES 1000
#define MAX_LISTED_NAMES 1000

typedef enum ColumnKind {
    COLUMN_NAME,      /* of any type, read as text */
    COLUMN_REFERENCE, /* the same, cut short if too long to name anything */
    COLUMN_DATE,
    COLUMN_END_DATE, /* one that may lie years ahead, which decides the century of 01.07.30 */
    COLUMN_NUMBER,
    COLUMN_BOOLEAN,
    COLUMN_MODEL,
    COLUMN_JSON,
    COLUMN_NAME_LIST, /* text[], or names with commas */
    COLUMN_FACTOR     /* a number, or else a name */
} ColumnKind;

typedef enum ColumnNeed {
    REQUIRED,
    OPTIONAL,
    IF_IT_FITS /* an older table may use the name for something else, so a wrong type is no error */
} ColumnNeed;

typedef struct Column {
    const char *name;
    ColumnKind kind;
    ColumnNeed need;
} Column;

/* A column of dates, numbers or yes and no that arrives as text, and its present cell. */
typedef struct TextField {
    TextColumn *column;
    CellStatus status;
    WrittenDate date;
    double number;
    bool boolean;
    int64 readable; /* cells in the whole column */
    int64 unreadable;
    int64 without_day;
    int64 with_short_year;
} TextField;

typedef struct Field {
    int position; /* in the slot, or -1 */
    Oid type;
    TextField *text;  /* NULL for a column that is read by its type */
    const char *name; /* as the relation spells it */
    FmgrInfo output;
    char buffer[MAX_NAME_BYTES + 1];
} Field;

/* The present row. Columns go by their index in the scan's list; an absent one reads as NULL. */
typedef struct Record {
    const struct RelationScan *scan;
    TupleTableSlot *slot;
    Field *fields;
} Record;

typedef struct RelationScan {
    const char *role; /* the argument's name */
    Oid relation;
    Oid model_type;
    const Column *columns;
    int column_count;
    int64 max_rows;
    /* Runs in a memory context that is reset after each row. */
    void (*take_row)(Record *record, void *context);
    void *context;
    Issues *issues;
    /* Optional: runs before the rows, when the columns have been found and surveyed. */
    void (*begin)(const Record *record, void *context);
} RelationScan;

/* Infinite dates are PG_INT32_MIN and PG_INT32_MAX. */
typedef struct Moment {
    int32 day;
    int64 microsecond; /* from that day's midnight in UTC, if the time has a zone */
    DatePrecision precision;
} Moment;

static inline bool has_column(const Record *record, int column)
{
    return record->fields[column].position >= 0;
}

static inline bool record_has(const Record *record, int column)
{
    const Field *field = &record->fields[column];
    return field->position >= 0 && (field->text ? field->text->status == CELL_READ
                                                : !record->slot->tts_isnull[field->position]);
}

/* Text that should be a date, a number or yes or no, and is not. record_has is false for it. */
static inline bool record_is_unreadable(const Record *record, int column)
{
    const Field *field = &record->fields[column];
    return field->position >= 0 && field->text && field->text->status >= CELL_UNREADABLE;
}

static inline Datum record_datum(const Record *record, int column)
{
    return record->slot->tts_values[record->fields[column].position];
}

/* A cell of a text column, empty for NULL. */
Span record_cell(const Record *record, int column);
/* Valid until the next row; NULL for NULL. */
const char *record_text(Record *record, int column);
/* The rest need record_has. */
Moment record_moment(const Record *record, int column);
double record_number(const Record *record, int column);
bool record_boolean(const Record *record, int column);
/* A list of C strings, cut short just past MAX_LISTED_NAMES. */
List *record_names(const Record *record, int column);
/* Returns NULL, or what is wrong with the model. */
const char *record_model(Record *record, int column, LifeModel *model);

/* A child of the current context, for what lasts only as long as one row. */
MemoryContext new_scratch_context(void);

bool is_number_type(Oid type);
bool is_date_type(Oid type);
bool is_text_type(Oid type);
int year_of(int32 day);
/* In ISO form, whatever DateStyle is. */
char *day_text(int32 day);

#endif
