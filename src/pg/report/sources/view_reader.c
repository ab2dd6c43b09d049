#include "pg/report/sources/view_reader.h"

#include "catalog/namespace.h"
#include "catalog/pg_type.h"
#include "mb/pg_wchar.h"
#include "utils/builtins.h"
#include "utils/date.h"
#include "utils/lsyscache.h"

#include "pg/register/record.h"

#define LONGEST_QUOTED_NAME 100

static bool has_relation(const Views *views, const char *name)
{
    return OidIsValid(get_relname_relid(name, views->namespace));
}

Views open_views(const char *schema_name)
{
    int length = (int)strlen(schema_name);
    const char *shown =
        pnstrdup(schema_name, pg_mbcliplen(schema_name, length, LONGEST_QUOTED_NAME));
    Views views = {length < NAMEDATALEN ? get_namespace_oid(schema_name, true) : InvalidOid,
                   quote_identifier(shown), NULL};
    if (!has_relation(&views, "fleet_settings"))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("schema_name must hold fleet views, but %s does not", views.schema),
                errhint("Call create_fleet_views first, or pass both assets and events."));
    if (!has_relation(&views, "fleet_configuration"))
        ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
                errmsg("the views in %s come from an earlier version of reliamaint", views.schema),
                errhint("Call refresh_fleet_views, which brings them up to date."));
    return views;
}

static Rows run_query(const char *query)
{
    int status = SPI_execute(query, true, 0);
    if (status != SPI_OK_SELECT)
        elog(ERROR, "could not read the fleet views: %s", SPI_result_code_string(status));
    return (Rows){SPI_tuptable, 0};
}

static bool is_view_on(const Views *views, const char *view, const char *table)
{
    return run_query(psprintf("SELECT FROM pg_rewrite AS r JOIN pg_depend AS d ON d.objid = r.oid "
                              "WHERE d.classid = 'pg_rewrite'::regclass AND r.ev_class = '%u' "
                              "AND d.refclassid = 'pg_class'::regclass AND d.refobjid = '%u'",
                              get_relname_relid(view, views->namespace),
                              get_relname_relid(table, views->namespace)))
               .table->numvals > 0;
}

/* Readers are granted the views. But an object of the user's may hold a view's name. */
static char *expand(const Views *views, const char *name)
{
    const char *schema = views->schema;
    if (strcmp(name, "column") == 0)
        return views->column ? psprintf("ranking.%s::text", quote_identifier(views->column))
                             : pstrdup("NULL::text");
    bool is_settings = strcmp(name, "settings") == 0;
    if (is_view_on(views, name, is_settings ? "fleet_configuration" : psprintf("stored_%s", name)))
        return psprintf("%s.%s AS %s", schema, name, name);
    if (!is_settings)
        return psprintf("%s.stored_%s AS %s", schema, name, name);
    return psprintf("(SELECT r.*, c.title, c.currency, c.carry::text, s.format_version "
                    "FROM %1$s.stored_refreshes AS r JOIN %1$s.fleet_settings AS s USING (as_of), "
                    "%1$s.fleet_configuration AS c) AS settings",
                    schema);
}

Rows query_views(const Views *views, const char *format, ...)
{
    char pattern[2000];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(pattern, sizeof pattern, format, arguments);
    va_end(arguments);

    StringInfo query = makeStringInfo();
    const char *rest = pattern;
    for (const char *mark; (mark = strchr(rest, '{'));) {
        size_t length = strcspn(mark + 1, "}");
        appendBinaryStringInfo(query, rest, (int)(mark - rest));
        appendStringInfoString(query, expand(views, pnstrdup(mark + 1, length)));
        rest = mark + length + 2;
    }
    appendStringInfoString(query, rest);
    return run_query(query->data);
}

bool ranking_has_column(const Views *views, const char *column)
{
    return get_attnum(get_relname_relid("ranking", views->namespace), column) > 0;
}

bool next_view_row(Rows *rows)
{
    return rows->next++ < rows->table->numvals;
}

/* The type, or InvalidOid for NULL. */
static Oid read_value(const Rows *rows, int column, Datum *value)
{
    bool is_null;
    *value =
        SPI_getbinval(rows->table->vals[rows->next - 1], rows->table->tupdesc, column, &is_null);
    return is_null ? InvalidOid : SPI_gettypeid(rows->table->tupdesc, column);
}

static void reject_type(const Rows *rows, int column)
{
    ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
            errmsg("the column %s of the fleet views no longer has its original type",
                   SPI_fname(rows->table->tupdesc, column)));
}

double number_at(const Rows *rows, int column)
{
    Datum value;
    switch (read_value(rows, column, &value)) {
    case InvalidOid:
        break;
    case FLOAT8OID:
        return DatumGetFloat8(value);
    case INT8OID:
        return (double)DatumGetInt64(value);
    case INT4OID:
        return DatumGetInt32(value);
    case BOOLOID:
        return DatumGetBool(value);
    default:
        reject_type(rows, column);
    }
    return NAN;
}

char *text_at(const Rows *rows, int column)
{
    Datum value;
    switch (read_value(rows, column, &value)) {
    case InvalidOid:
        break;
    case TEXTOID:
        return TextDatumGetCString(value);
    case DATEOID:
        return day_text(DatumGetDateADT(value));
    default:
        reject_type(rows, column);
    }
    return NULL;
}

Estimate estimate_at(const Rows *rows, int column)
{
    return (Estimate){number_at(rows, column), number_at(rows, column + 1),
                      number_at(rows, column + 2)};
}

AssetName asset_at(const Rows *rows, int column)
{
    return (AssetName){text_at(rows, column), text_at(rows, column + 1), text_at(rows, column + 2)};
}
