/* Streams the rows of a user's table or view, with the caller's rights and snapshot. */
#ifndef RELIAMAINT_PG_REGISTER_RELATION_H
#define RELIAMAINT_PG_REGISTER_RELATION_H

#include "pg/support/glue.h"

#include "executor/tuptable.h"

#include "core/life/model/life_model.h"
#include "pg/register/issues.h"

#define MAX_NAME_BYTES 1000
#define MAX_LISTED_NAMES 1000

typedef enum ColumnKind {
    COLUMN_NAME,      /* of any type, read as text */
    COLUMN_REFERENCE, /* the same, cut short if too long to name anything */
    COLUMN_DATE,
    COLUMN_NUMBER,
    COLUMN_BOOLEAN,
    COLUMN_MODEL,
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

/* The present row. Columns go by their index in the scan's list; an absent one reads as NULL. */
typedef struct Record {
    const struct RelationScan *scan;
    TupleTableSlot *slot;
    struct Field {
        int position; /* in the slot, or -1 */
        Oid type;
        FmgrInfo output;
        char buffer[MAX_NAME_BYTES + 1];
    } * fields;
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
    /* Optional: runs before the rows, when the columns have been found. */
    void (*begin)(const Record *record, void *context);
} RelationScan;

void scan_relation(const RelationScan *scan);

/* Infinite dates are PG_INT32_MIN and PG_INT32_MAX. */
typedef struct Moment {
    int32 day;
    int32 millisecond;
} Moment;

static inline bool has_column(const Record *record, int column)
{
    return record->fields[column].position >= 0;
}

static inline bool record_has(const Record *record, int column)
{
    int position = record->fields[column].position;
    return position >= 0 && !record->slot->tts_isnull[position];
}

/* Valid until the next row; NULL for NULL. */
const char *record_text(Record *record, int column);
/* The rest need record_has. */
Moment record_moment(const Record *record, int column);
double record_number(const Record *record, int column);
bool record_boolean(const Record *record, int column);
/* A list of C strings, cut short just past MAX_LISTED_NAMES. */
List *record_names(const Record *record, int column);
/* Returns NULL, or what is wrong with a model that was given as text. */
const char *record_model(Record *record, int column, LifeModel *model);

/* A child of the current context, for what lasts only as long as one row. */
MemoryContext new_scratch_context(void);

bool is_number_type(Oid type);
/* In ISO form, whatever DateStyle is. */
char *day_text(int32 day);

#endif
