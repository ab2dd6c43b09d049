#include "pg/import/export.h"

#include "access/detoast.h"
#include "access/table.h"
#include "utils/builtins.h"
#include "utils/memutils.h"

#include "pg/import/fill.h"
#include "pg/import/target.h"
#include "pg/support/args.h"

/* Half of what a bytea holds; converting it takes as much memory again. */
#define MAX_CONTENT_BYTES (512 << 20)

static char *arg_text(Args *args)
{
    Datum datum;
    return arg_datum_if_given(args, &datum) ? TextDatumGetCString(datum) : NULL;
}

static Jsonb *arg_jsonb(Args *args)
{
    Datum datum;
    return arg_datum_if_given(args, &datum) ? DatumGetJsonbP(datum) : NULL;
}

static const Encoding *arg_encoding(Args *args)
{
    const char *name = arg_text(args);
    const Encoding *encoding = name ? encoding_named(name) : NULL;
    if (encoding || !name)
        return encoding;
    int count = 0;
    while (encodings[count].name)
        count++;
    const char **choices = palloc0((count + 1) * sizeof(char *));
    for (int i = 0; i < count; i++)
        choices[i] = encodings[i].name;
    return &encodings[check_choice("encoding", name, choices)];
}

static char arg_delimiter(Args *args)
{
    static const char *const words[] = {"tab", "\\t", "comma", "semicolon", "bar", NULL};
    const char *given = arg_text(args);
    if (!given)
        return 0;
    int word = find_choice(given, words);
    if (word >= 0)
        return "\t\t,;|"[word];
    if (strlen(given) != 1 || IS_HIGHBIT_SET(*given) || strchr("\"\r\n", *given))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("delimiter must be one ASCII character other than a quote or a line end, "
                       "or 'tab', but is '%s'",
                       excerpt(span_of(given))));
    return *given;
}

static Span checked_content(Datum content)
{
    Size size = toast_raw_datum_size(content) - VARHDRSZ;
    if (size > MAX_CONTENT_BYTES)
        reject_size("the length in bytes of content", size, MAX_CONTENT_BYTES);
    return span_of_text(DatumGetByteaPP(content));
}

SQL_FUNCTION_WITHOUT_GSL(import_csv)
{
    /* A loop of calls in one block must not keep every file. */
    MemoryContext memory =
        AllocSetContextCreate(CurrentMemoryContext, "reliamaint import", ALLOCSET_DEFAULT_SIZES);
    MemoryContext caller = MemoryContextSwitchTo(memory);
    Args args = args_begin(fcinfo);
    Datum content = 0;
    const char *table_name = arg_text(&args);
    arg_datum(&args, &content);
    const Encoding *encoding = arg_encoding(&args);
    char delimiter = arg_delimiter(&args);
    Jsonb *rename = arg_jsonb(&args);
    Jsonb *constants = arg_jsonb(&args);

    if (args.missing || !table_name) {
        ereport(WARNING,
                errmsg("nothing was imported: %s is NULL", table_name ? "content" : "table_name"));
    } else {
        RangeVar *name = parse_table_name(table_name);
        Export export = open_export(checked_content(content), encoding, delimiter);
        ImportColumns *columns = name_columns(export.table, rename, constants);
        Relation target = open_empty_target(name, columns);
        fill_table(target, export.table, columns);
        table_close(target, NoLock);
        describe_export(&export, quote_qualified_identifier(name->schemaname, name->relname),
                        list_import_columns(columns));
    }
    MemoryContextSwitchTo(caller);
    MemoryContextDelete(memory);
    PG_RETURN_VOID();
}
