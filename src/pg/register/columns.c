#include "pg/register/columns.h"

#include "access/relation.h"
#include "access/htup_details.h"
#include "catalog/pg_type.h"
#include "utils/acl.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/syscache.h"

#include "pg/register/spelling.h"

static const char *const kind_wording[] = {
    [COLUMN_DATE] = "date, timestamp, timestamptz or text",
    [COLUMN_END_DATE] = "date, timestamp, timestamptz or text",
    [COLUMN_NUMBER] = "of a numeric type, or text",
    [COLUMN_BOOLEAN] = "boolean or text",
    [COLUMN_MODEL] = "life_model, life_fit or text",
    [COLUMN_JSON] = "jsonb, json or text",
    [COLUMN_NAME_LIST] = "text[] or text",
};

typedef struct Finder {
    const RelationScan *scan;
    Relation relation;
    TupleDesc type;
    const char **keys; /* of the relation's columns; empty for a dropped one */
} Finder;

static Oid fit_type_beside(Oid model_type)
{
    HeapTuple tuple = SearchSysCache1(TYPEOID, ObjectIdGetDatum(model_type));
    if (!HeapTupleIsValid(tuple))
        return InvalidOid;
    Oid schema = ((Form_pg_type)GETSTRUCT(tuple))->typnamespace;
    ReleaseSysCache(tuple);
    return GetSysCacheOid2(TYPENAMENSP, Anum_pg_type_oid, CStringGetDatum("life_fit"),
                           ObjectIdGetDatum(schema));
}

static bool type_fits(const RelationScan *scan, ColumnKind kind, Oid type)
{
    switch (kind) {
    case COLUMN_DATE:
    case COLUMN_END_DATE:
        return is_date_type(type) || is_text_type(type);
    case COLUMN_NUMBER:
        return is_number_type(type) || is_text_type(type);
    case COLUMN_BOOLEAN:
        return type == BOOLOID || is_text_type(type);
    case COLUMN_MODEL:
        return type == scan->model_type || is_text_type(type) ||
               type == fit_type_beside(scan->model_type);
    case COLUMN_JSON:
        return type == JSONBOID || type == JSONOID || is_text_type(type);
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
            errhint("Pass a view that renames or casts the columns, or give import_csv the "
                    "arguments rename and constants."));
}

/* An exact match wins over those that are spelled differently, such as "Asset ID". */
static Form_pg_attribute find_column(const Finder *finder, const Column *column)
{
    const char *key = column_key(column->name);
    Form_pg_attribute match = NULL;
    int matches = 0;
    for (int i = 0; i < finder->type->natts; i++) {
        Form_pg_attribute attribute = TupleDescAttr(finder->type, i);
        if (strcmp(finder->keys[i], key) != 0)
            continue;
        if (strcmp(NameStr(attribute->attname), column->name) == 0)
            return attribute;
        match = attribute;
        matches++;
    }
    if (matches > 1)
        reject_column(finder->scan, finder->relation,
                      psprintf("has several columns named like %s", column->name));
    if (!match && column->need == REQUIRED)
        reject_column(finder->scan, finder->relation, psprintf("has no column %s", column->name));
    return match;
}

/* Short names have innocent neighbours, such as heading for reading or fault_date for fault_rate.
 */
static bool is_near_miss(const char *key, const Column *absent)
{
    const char *last_word = strrchr(key, '_');
    bool is_other_word =
        *key != *absent->name || (last_word && is_listed(span_of(last_word), "_date _by "));
    return !(absent->need == IF_IT_FITS && is_other_word) && looks_like(key, absent->name);
}

/* An optional column under a slightly wrong name would change the results without a word. */
static void report_near_misses(const Finder *finder, const Column *absent)
{
    const RelationScan *scan = finder->scan;
    CHECK_FOR_INTERRUPTS();
    for (int i = 0; i < finder->type->natts; i++)
        if (is_near_miss(finder->keys[i], absent))
            add_issue(scan->issues, (Problem){scan->role, "misspelt column", "column ignored"},
                      NULL, "there is no %s, but there is %s", absent->name,
                      quote_identifier(NameStr(TupleDescAttr(finder->type, i)->attname)));
}

static Relation open_relation(const char *role, Oid oid)
{
    Relation relation = try_relation_open(oid, AccessShareLock);
    if (!relation || !strchr("rpvmf", relation->rd_rel->relkind))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s must be a table or a view, but is %s", role,
                       relation ? qualified_name(relation) : psprintf("the unused OID %u", oid)));
    return relation;
}

static void fill_field(const Finder *finder, const Column *column, Field *field)
{
    const RelationScan *scan = finder->scan;
    Form_pg_attribute attribute = find_column(finder, column);
    if (!attribute) {
        if (column->kind != COLUMN_FACTOR)
            report_near_misses(finder, column);
        return;
    }
    field->type = getBaseType(attribute->atttypid);
    if (!type_fits(scan, column->kind, field->type)) {
        const char *complaint = psprintf("has %s as %s, but it must be %s", column->name,
                                         format_type_be(field->type), kind_wording[column->kind]);
        if (column->need != IF_IT_FITS)
            reject_column(scan, finder->relation, complaint);
        add_issue(scan->issues, (Problem){scan->role, "column of the wrong type", "column ignored"},
                  NULL, "%s %s", scan->role, complaint);
        return;
    }
    Oid output;
    bool is_varlena;
    getTypeOutputInfo(field->type, &output, &is_varlena);
    fmgr_info(output, &field->output);
    field->name = pstrdup(NameStr(attribute->attname));
}

char *find_columns(const RelationScan *scan, Field *fields)
{
    Relation relation = open_relation(scan->role, scan->relation);
    TupleDesc type = RelationGetDescr(relation);
    Finder finder = {scan, relation, type, palloc(type->natts * sizeof(char *))};
    for (int i = 0; i < type->natts; i++) {
        Form_pg_attribute attribute = TupleDescAttr(type, i);
        finder.keys[i] = attribute->attisdropped ? "" : column_key(NameStr(attribute->attname));
    }
    for (int i = 0; i < scan->column_count; i++)
        fill_field(&finder, &scan->columns[i], &fields[i]);
    char *name = qualified_name(relation);
    relation_close(relation, NoLock);
    return name;
}

List *readable_columns(const char *role, Oid oid)
{
    Relation relation = open_relation(role, oid);
    bool reads_all = pg_class_aclcheck(oid, GetUserId(), ACL_SELECT) == ACLCHECK_OK;
    List *names = NIL;
    for (int i = 0; i < RelationGetNumberOfAttributes(relation); i++) {
        Form_pg_attribute attribute = TupleDescAttr(RelationGetDescr(relation), i);
        Oid type = attribute->attisdropped ? InvalidOid : getBaseType(attribute->atttypid);
        if ((is_date_type(type) || is_text_type(type) || type == BOOLOID) &&
            (reads_all ||
             pg_attribute_aclcheck(oid, attribute->attnum, GetUserId(), ACL_SELECT) == ACLCHECK_OK))
            names = lappend(names, pstrdup(NameStr(attribute->attname)));
    }
    relation_close(relation, NoLock);
    return names;
}
