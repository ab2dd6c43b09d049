#include "pg/import/target.h"

#include "access/genam.h"
#include "access/htup_details.h"
#include "access/table.h"
#include "access/xact.h"
#include "catalog/catalog.h"
#include "catalog/namespace.h"
#include "catalog/pg_depend.h"
#include "catalog/pg_rewrite.h"
#include "catalog/pg_type.h"
#include "executor/spi.h"
#include "nodes/makefuncs.h"
#include "utils/acl.h"
#include "utils/builtins.h"
#include "utils/fmgroids.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/rls.h"
#include "utils/varlena.h"

RangeVar *parse_table_name(const char *name)
{
    List *parts;
    bool is_valid = SplitIdentifierString(pstrdup(name), '.', &parts) && parts != NIL &&
                    list_length(parts) <= 2 && *(char *)linitial(parts) && *(char *)llast(parts);
    if (!is_valid)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("table_name must be a table's name as SQL spells it, but is '%s'",
                       excerpt(span_of(name))),
                errhint("Put a name that has spaces in double quotes."));
    return makeRangeVar(list_length(parts) == 2 ? linitial(parts) : NULL, llast(parts), -1);
}

static void run(const char *command)
{
    SPI_connect();
    int status = SPI_execute(command, false, 0);
    if (status < 0)
        elog(ERROR, "could not prepare the table: %s", SPI_result_code_string(status));
    SPI_finish();
}

static void create_table(const char *name, const ImportColumns *columns)
{
    StringInfoData command;
    initStringInfo(&command);
    appendStringInfo(&command, "CREATE TABLE %s (", name);
    for (int i = 0; i < columns->count; i++)
        appendStringInfo(&command, "%s pg_catalog.text%s", quote_identifier(columns->items[i].name),
                         i + 1 < columns->count ? ", " : ")");
    run(command.data);
}

static bool is_used_by_view(Oid table, AttrNumber column)
{
    ScanKeyData keys[3];
    ScanKeyInit(&keys[0], Anum_pg_depend_refclassid, BTEqualStrategyNumber, F_OIDEQ,
                ObjectIdGetDatum(RelationRelationId));
    ScanKeyInit(&keys[1], Anum_pg_depend_refobjid, BTEqualStrategyNumber, F_OIDEQ,
                ObjectIdGetDatum(table));
    ScanKeyInit(&keys[2], Anum_pg_depend_refobjsubid, BTEqualStrategyNumber, F_INT4EQ,
                Int32GetDatum(column));
    Relation catalog = table_open(DependRelationId, AccessShareLock);
    SysScanDesc scan = systable_beginscan(catalog, DependReferenceIndexId, true, NULL, 3, keys);
    bool is_used = false;
    for (HeapTuple tuple; !is_used && (tuple = systable_getnext(scan));)
        is_used = ((Form_pg_depend)GETSTRUCT(tuple))->classid == RewriteRelationId;
    systable_endscan(scan);
    table_close(catalog, AccessShareLock);
    return is_used;
}

/* An export that loses or renames a column must not turn it to NULL unnoticed. */
static void check_lost_column(Form_pg_attribute column, const char *name,
                              const ImportColumns *columns)
{
    const char *column_name = NameStr(column->attname);
    if (column->atthasdef || column->attidentity ||
        strncmp(column_name, UNNAMED_PREFIX, strlen(UNNAMED_PREFIX)) == 0)
        return;
    bool is_needed = is_used_by_view(column->attrelid, column->attnum);
    ereport(is_needed ? ERROR : WARNING, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("the file has no column %s, which %s", quote_identifier(column_name),
                   is_needed ? psprintf("a view on %s uses", name)
                             : psprintf("is now NULL in every row of %s", name)),
            errdetail("Its columns are: %s.", list_import_columns(columns)),
            errhint("If the header has changed, map it with the argument rename. If the column is "
                    "gone for good, drop it from the table."));
}

/* A typed column would read dates and numbers by the session's settings. */
static void check_is_text(Form_pg_attribute column, const char *name)
{
    Oid type = getBaseType(column->atttypid);
    if (type != TEXTOID && type != VARCHAROID)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("table_name must have text columns, but %s.%s is %s", name,
                       quote_identifier(NameStr(column->attname)), format_type_be(type)),
                errhint("Import into a new table, and convert in a view with read_date and "
                        "read_number."));
}

static void match_columns(Oid table, const char *name, const ImportColumns *columns)
{
    StringInfoData additions;
    int added = 0;
    initStringInfo(&additions);
    for (int i = 0; i < columns->count; i++)
        if (get_attnum(table, columns->items[i].name) == InvalidAttrNumber)
            appendStringInfo(&additions, "%s ADD COLUMN %s pg_catalog.text", added++ ? "," : "",
                             quote_identifier(columns->items[i].name));
    if (added == columns->count)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("the file has none of the columns of %s", name),
                errdetail("Its columns are: %s.", list_import_columns(columns)),
                errhint("Check that it is the right file. To start afresh, drop the table."));

    Relation relation = table_open(table, NoLock);
    for (int i = 0; i < RelationGetNumberOfAttributes(relation); i++) {
        Form_pg_attribute column = TupleDescAttr(RelationGetDescr(relation), i);
        CHECK_FOR_INTERRUPTS();
        if (column->attisdropped)
            continue;
        if (find_import_column(columns, NameStr(column->attname)) >= 0)
            check_is_text(column, name);
        else
            check_lost_column(column, name, columns);
    }
    table_close(relation, NoLock);
    if (added > 0)
        run(psprintf("ALTER TABLE %s%s", name, additions.data));
}

/* Runs before the lock is taken, so that nobody can lock a table that they may not fill. */
static void check_fillable(const RangeVar *name, Oid table, Oid previous, void *context)
{
    (void)previous, (void)context;
    char kind = OidIsValid(table) ? get_rel_relkind(table) : '\0';
    if (!kind)
        return;
    if ((kind != RELKIND_RELATION && kind != RELKIND_PARTITIONED_TABLE) ||
        IsCatalogRelationOid(table))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("table_name must be an ordinary table or a new name, but %s is neither",
                       quote_identifier(name->relname)));
    AclMode rights = ACL_INSERT | ACL_DELETE;
    if (pg_class_aclmask(table, GetUserId(), rights, ACLMASK_ALL) != rights)
        aclcheck_error(ACLCHECK_NO_PRIV, OBJECT_TABLE, name->relname);
}

Relation open_empty_target(RangeVar *name, const ImportColumns *columns)
{
    Oid table =
        RangeVarGetRelidExtended(name, ShareRowExclusiveLock, RVR_MISSING_OK, check_fillable, NULL);
    bool is_new = !OidIsValid(table);
    if (is_new) {
        Oid schema = RangeVarGetCreationNamespace(name);
        create_table(quote_qualified_identifier(get_namespace_name(schema), name->relname),
                     columns);
        table = get_relname_relid(name->relname, schema);
    }
    /* COPY, which fills the table, does not apply policies. */
    if (check_enable_rls(table, InvalidOid, false) == RLS_ENABLED)
        ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
                errmsg("%s has row-level security, so only its owner can import into it",
                       quote_identifier(name->relname)));
    if (!is_new) {
        char *qualified =
            quote_qualified_identifier(get_namespace_name(get_rel_namespace(table)), name->relname);
        match_columns(table, qualified, columns);
        /* Not TRUNCATE: it blocks readers, and shows those with an older snapshot an empty table.
         */
        run(psprintf("DELETE FROM %s", qualified));
    }
    CommandCounterIncrement();
    return table_open(table, RowExclusiveLock);
}
