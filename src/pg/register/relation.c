/* Finding a relation's columns, and running the scan. */
#include "pg/register/relation.h"

#include "access/relation.h"
#include "catalog/pg_type.h"
#include "executor/spi.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/rel.h"

#include "pg/support/args.h"
#include "pg/register/names.h"

typedef struct Receiver {
    DestReceiver callbacks;
    Record record;
    MemoryContext row_context;
    int64 rows;
} Receiver;

static const char *const kind_wording[] = {
    [COLUMN_DATE] = "date, timestamp or timestamptz",
    [COLUMN_NUMBER] = "of a numeric type",
    [COLUMN_BOOLEAN] = "boolean",
    [COLUMN_MODEL] = "life_model or text",
    [COLUMN_NAME_LIST] = "text[] or text",
};

MemoryContext new_scratch_context(void)
{
    return AllocSetContextCreate(CurrentMemoryContext, "reliamaint row", ALLOCSET_DEFAULT_SIZES);
}

bool is_number_type(Oid type)
{
    return type == FLOAT8OID || type == FLOAT4OID || type == NUMERICOID || type == INT2OID ||
           type == INT4OID || type == INT8OID || type == MONEYOID;
}

static bool type_fits(const RelationScan *scan, ColumnKind kind, Oid type)
{
    switch (kind) {
    case COLUMN_DATE:
        return type == DATEOID || type == TIMESTAMPOID || type == TIMESTAMPTZOID;
    case COLUMN_NUMBER:
        return is_number_type(type);
    case COLUMN_BOOLEAN:
        return type == BOOLOID;
    case COLUMN_MODEL:
        return type == scan->model_type || type == TEXTOID || type == VARCHAROID;
    case COLUMN_NAME_LIST:
        return type == TEXTARRAYOID || type == VARCHARARRAYOID || type == TEXTOID ||
               type == VARCHAROID;
    default:
        return true;
    }
}

static char *qualified_name(Relation relation)
{
    return quote_qualified_identifier(get_namespace_name(RelationGetNamespace(relation)),
                                      RelationGetRelationName(relation));
}

static void reject_column(const RelationScan *scan, Relation relation, const char *complaint)
{
    TupleDesc type = RelationGetDescr(relation);
    StringInfoData found;
    initStringInfo(&found);
    for (int i = 0; i < type->natts; i++) {
        Form_pg_attribute attribute = TupleDescAttr(type, i);
        if (!attribute->attisdropped)
            appendStringInfo(&found, "%s%s %s", found.len > 0 ? ", " : "",
                             quote_identifier(NameStr(attribute->attname)),
                             format_type_be(attribute->atttypid));
    }
    ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("%s (%s) %s; its columns are: %s", scan->role, qualified_name(relation),
                   complaint, found.len > 0 ? found.data : "none"),
            errhint("Pass a view that renames or casts the columns."));
}

/* An exact match wins over those that differ in case or outer spaces. */
static Form_pg_attribute find_column(const RelationScan *scan, Relation relation,
                                     const Column *column)
{
    const char *const wanted[] = {column->name, NULL};
    TupleDesc type = RelationGetDescr(relation);
    Form_pg_attribute match = NULL;
    int matches = 0;
    for (int i = 0; i < type->natts; i++) {
        Form_pg_attribute attribute = TupleDescAttr(type, i);
        if (attribute->attisdropped || find_choice(NameStr(attribute->attname), wanted) < 0)
            continue;
        if (strcmp(NameStr(attribute->attname), column->name) == 0)
            return attribute;
        match = attribute;
        matches++;
    }
    if (matches > 1)
        reject_column(scan, relation, psprintf("has several columns named like %s", column->name));
    if (!match && column->need == REQUIRED)
        reject_column(scan, relation, psprintf("has no column %s", column->name));
    return match;
}

/* An optional column under a slightly wrong name would change the results without a word. */
static void report_near_misses(const RelationScan *scan, Relation relation, const Column *absent)
{
    TupleDesc type = RelationGetDescr(relation);
    for (int i = 0; i < type->natts; i++) {
        const char *name = NameStr(TupleDescAttr(type, i)->attname);
        if (looks_like(name, absent->name))
            add_issue(scan->issues, (Problem){scan->role, "misspelt column", "column ignored"},
                      NULL, "there is no %s, but there is %s", absent->name,
                      quote_identifier(name));
    }
}

static Relation open_relation(const RelationScan *scan)
{
    Relation relation = try_relation_open(scan->relation, AccessShareLock);
    if (!relation || !strchr("rpvmf", relation->rd_rel->relkind))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s must be a table or a view, but is %s", scan->role,
                       relation ? qualified_name(relation)
                                : psprintf("the unused OID %u", scan->relation)));
    return relation;
}

/* Names only the columns in use, so that a grant on just those is enough. */
static char *plan_query(const RelationScan *scan, Record *record)
{
    Relation relation = open_relation(scan);
    StringInfoData query;
    int selected = 0;
    initStringInfo(&query);
    for (int i = 0; i < scan->column_count; i++) {
        const Column *column = &scan->columns[i];
        struct Field *field = &record->fields[i];
        Form_pg_attribute attribute = find_column(scan, relation, column);
        field->position = -1;
        if (!attribute) {
            if (column->kind != COLUMN_FACTOR)
                report_near_misses(scan, relation, column);
            continue;
        }

        field->type = getBaseType(attribute->atttypid);
        if (!type_fits(scan, column->kind, field->type)) {
            const char *complaint =
                psprintf("has %s as %s, but it must be %s", column->name,
                         format_type_be(field->type), kind_wording[column->kind]);
            if (column->need != IF_IT_FITS)
                reject_column(scan, relation, complaint);
            add_issue(scan->issues,
                      (Problem){scan->role, "column of the wrong type", "column ignored"}, NULL,
                      "%s %s", scan->role, complaint);
            continue;
        }
        field->position = selected++;
        Oid output;
        bool is_varlena;
        getTypeOutputInfo(field->type, &output, &is_varlena);
        fmgr_info(output, &field->output);
        appendStringInfo(&query, "%s %s", selected == 1 ? "SELECT" : ",",
                         quote_identifier(NameStr(attribute->attname)));
    }
    appendStringInfo(&query, " FROM %s", qualified_name(relation));
    relation_close(relation, NoLock);
    return query.data;
}

/* The query goes by name, and a schema can be renamed in the meantime. */
static void check_result_types(DestReceiver *self, int operation, TupleDesc type)
{
    const Record *record = &((Receiver *)self)->record;
    (void)operation;
    for (int i = 0; i < record->scan->column_count; i++) {
        const struct Field *field = &record->fields[i];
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

    MemoryContext executor = MemoryContextSwitchTo(receiver->row_context);
    slot_getallattrs(slot);
    receiver->record.slot = slot;
    scan->take_row(&receiver->record, scan->context);
    MemoryContextSwitchTo(executor);
    MemoryContextReset(receiver->row_context);
    return true;
}

static void do_nothing(DestReceiver *self)
{
    (void)self;
}

void scan_relation(const RelationScan *scan)
{
    Receiver *receiver = palloc0(sizeof(Receiver));
    receiver->callbacks =
        (DestReceiver){receive_row, check_result_types, do_nothing, do_nothing, DestNone};
    receiver->record.scan = scan;
    receiver->record.fields = palloc0(scan->column_count * sizeof(struct Field));
    receiver->row_context = new_scratch_context();
    const char *query = plan_query(scan, &receiver->record);
    if (scan->begin)
        scan->begin(&receiver->record, scan->context);

    SPIExecuteOptions options = {.read_only = true, .dest = &receiver->callbacks};
    SPI_connect();
    int status = SPI_execute_extended(query, &options);
    if (status < 0)
        elog(ERROR, "could not read %s: %s", scan->role, SPI_result_code_string(status));
    SPI_finish();
    MemoryContextDelete(receiver->row_context);
    pfree(receiver->record.fields);
    pfree(receiver);
}
