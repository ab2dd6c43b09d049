#include "pg/register/relation.h"

#include "executor/spi.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"

#include "core/support/host.h"
#include "pg/register/columns.h"
#include "pg/register/text_fields.h"

typedef struct Receiver {
    DestReceiver callbacks;
    Record record;
    void (*take)(Record *record);
    MemoryContext row_context;
    const char *stage;
    int64 rows;
} Receiver;

/* The query goes by name, and a schema can be renamed in the meantime. */
static void check_result_types(DestReceiver *self, int operation, TupleDesc type)
{
    const Record *record = &((Receiver *)self)->record;
    (void)operation;
    for (int i = 0; i < record->scan->column_count; i++) {
        const Field *field = &record->fields[i];
        if (field->position >= 0 &&
            getBaseType(TupleDescAttr(type, field->position)->atttypid) != field->type)
            ereport(ERROR, errcode(ERRCODE_T_R_SERIALIZATION_FAILURE),
                    errmsg("%s changed while it was being opened", record->scan->role));
    }
}

static bool receive_row(TupleTableSlot *slot, DestReceiver *self)
{
    Receiver *receiver = (Receiver *)self;
    const RelationScan *scan = receiver->record.scan;
    if (++receiver->rows > scan->max_rows)
        ereport(
            ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
            errmsg("%s has more rows than the limit of " INT64_FORMAT, scan->role, scan->max_rows));

    host_progress_sometimes(receiver->stage, receiver->rows - 1, 0);
    MemoryContext executor = MemoryContextSwitchTo(receiver->row_context);
    slot_getallattrs(slot);
    receiver->record.slot = slot;
    receiver->take(&receiver->record);
    MemoryContextSwitchTo(executor);
    MemoryContextReset(receiver->row_context);
    return true;
}

static void do_nothing(DestReceiver *self)
{
    (void)self;
}

/* Names only the columns in use, so that a grant on just those is enough. Returns their number. */
static int select_fields(const Record *record, bool text_only)
{
    int selected = 0;
    for (int i = 0; i < record->scan->column_count; i++) {
        Field *field = &record->fields[i];
        field->position = field->name && (field->text || !text_only) ? selected++ : -1;
    }
    return selected;
}

static const char *stage_of(const RelationScan *scan)
{
    return strcmp(scan->role, "assets") == 0   ? "reading assets"
           : strcmp(scan->role, "events") == 0 ? "reading events"
                                               : "reading the other tables";
}

static void stream_rows(const Record *record, const char *relation_name, void (*take)(Record *))
{
    StringInfoData query;
    initStringInfo(&query);
    for (int i = 0; i < record->scan->column_count; i++)
        if (has_column(record, i))
            appendStringInfo(&query, "%s %s", query.len == 0 ? "SELECT" : ",",
                             quote_identifier(record->fields[i].name));
    appendStringInfo(&query, " FROM %s", relation_name);

    Receiver receiver = {{receive_row, check_result_types, do_nothing, do_nothing, DestNone},
                         *record,
                         take,
                         new_scratch_context(),
                         stage_of(record->scan),
                         0};
    SPIExecuteOptions options = {.read_only = true, .dest = &receiver.callbacks};
    SPI_connect();
    int status = SPI_execute_extended(query.data, &options);
    if (status < 0)
        elog(ERROR, "could not read %s: %s", record->scan->role, SPI_result_code_string(status));
    SPI_finish();
    MemoryContextDelete(receiver.row_context);
}

static void take_typed_row(Record *record)
{
    record->scan->take_row(record, record->scan->context);
}

static void take_row_with_text(Record *record)
{
    read_text_fields(record);
    take_typed_row(record);
}

void scan_relation(const RelationScan *scan)
{
    Record record = {.scan = scan, .fields = palloc0(scan->column_count * sizeof(Field))};
    const char *name = find_columns(scan, record.fields);
    begin_text_fields(&record);
    bool has_text = select_fields(&record, true) > 0;
    if (has_text) {
        stream_rows(&record, name, survey_text_fields);
        settle_text_fields(&record);
    }
    select_fields(&record, false);
    if (scan->begin)
        scan->begin(&record, scan->context);
    stream_rows(&record, name, has_text ? take_row_with_text : take_typed_row);
    report_text_fields(&record);
    pfree(record.fields);
}
