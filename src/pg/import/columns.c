#include "pg/import/columns.h"

#include "catalog/heap.h"
#include "mb/pg_wchar.h"
#include "utils/builtins.h"

#include "pg/support/args.h"

#define MAX_HEADER_BYTES 1000
#define MAX_LISTED_COLUMNS 40
#define MAX_CONSTANT_BYTES 1000

static char *clipped(const char *name, const char *suffix)
{
    int length = pg_mbcliplen(name, (int)strlen(name), NAMEDATALEN - 1 - (int)strlen(suffix));
    return psprintf("%.*s%s", length, name, suffix);
}

/* Trimmed and in lower case, with one space for each gap. */
static char *tidy_name(Span utf8)
{
    char name[MAX_HEADER_BYTES];
    size_t length = 0;
    for (const char *at = utf8.bytes, *end = at + Min(utf8.length, MAX_HEADER_BYTES); at < end;) {
        uint32_t character = next_character(&at, end);
        if (is_spacing(character) && length > 0 && name[length - 1] != ' ')
            name[length++] = ' ';
        else if (!is_spacing(character) && character != NO_CHARACTER)
            length += put_character(name + length, lower_case(character));
    }
    length -= length > 0 && name[length - 1] == ' ';
    return clipped(from_utf8((Span){name, length}), "");
}

static char *header_name(const CsvRow *header, int position)
{
    char text[MAX_HEADER_BYTES];
    CsvCell cell = position < header->count ? header->cells[position] : (CsvCell){{"", 0}, false};
    cell.text.length = Min(cell.text.length, sizeof text);
    return tidy_name((Span){text, copy_cell(cell, text)});
}

int find_import_column(const ImportColumns *columns, const char *name)
{
    for (int i = 0; i < columns->count; i++)
        if (strcmp(columns->items[i].name, name) == 0)
            return i;
    return -1;
}

static bool is_taken(const ImportColumns *columns, const char *name)
{
    return SystemAttributeByName(name) || find_import_column(columns, name) >= 0;
}

/* Names that stand in the header are given out first, so a made-up one never displaces them. */
static void name_from_header(ImportColumns *columns, const Table *table)
{
    char **wanted = palloc(table->column_count * sizeof(char *));
    for (int i = 0; i < table->column_count; i++) {
        CHECK_FOR_INTERRUPTS();
        wanted[i] = header_name(&table->header, table->columns[i]);
        char *name = is_taken(columns, wanted[i]) ? pstrdup("") : wanted[i];
        columns->items[columns->count++] =
            (ImportColumn){.name = name, .position = table->columns[i]};
    }
    for (int i = 0; i < columns->count; i++) {
        if (*columns->items[i].name)
            continue;
        char *base = *wanted[i] ? wanted[i] : psprintf(UNNAMED_PREFIX "%d", table->columns[i] + 1);
        int number = 1;
        for (int j = 0; j < i && *wanted[i]; j++)
            number += strcmp(wanted[j], wanted[i]) == 0;
        char *name = number == 1 ? base : clipped(base, psprintf("_%d", number));
        while (is_taken(columns, name)) {
            CHECK_FOR_INTERRUPTS();
            name = clipped(base, psprintf("_%d", ++number));
        }
        columns->items[i].name = name;
    }
}

char *list_import_columns(const ImportColumns *columns)
{
    StringInfoData list;
    initStringInfo(&list);
    for (int i = 0; i < Min(columns->count, MAX_LISTED_COLUMNS); i++)
        appendStringInfo(&list, "%s%s", i > 0 ? ", " : "",
                         quote_identifier(columns->items[i].name));
    if (columns->count > MAX_LISTED_COLUMNS)
        appendStringInfo(&list, " and %d more", columns->count - MAX_LISTED_COLUMNS);
    return list.data;
}

typedef struct Pairs {
    int count;
    char **names;
    Span *values; /* in UTF-8 */
} Pairs;

static __attribute__((noreturn)) void reject_pairs(const char *argument, const char *example)
{
    ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("%s must be a JSON object of names and texts, such as '%s'", argument, example));
}

static Pairs read_pairs(Jsonb *object, const char *argument, const char *example)
{
    if (!JB_ROOT_IS_OBJECT(object))
        reject_pairs(argument, example);
    int count = JB_ROOT_COUNT(object);
    if (count > MAX_CSV_COLUMNS)
        reject_size(psprintf("the number of entries in %s", argument), count, MAX_CSV_COLUMNS);
    Pairs pairs = {0, palloc(count * sizeof(char *)), palloc(count * sizeof(Span))};
    JsonbIterator *iterator = JsonbIteratorInit(&object->root);
    JsonbValue item;
    for (JsonbIteratorToken token; (token = JsonbIteratorNext(&iterator, &item, true));) {
        if (token != WJB_KEY && token != WJB_VALUE)
            continue;
        Span text;
        if (item.type == jbvString)
            text = (Span){item.val.string.val, item.val.string.len};
        else if (item.type == jbvNumeric || item.type == jbvBool)
            text = span_of(JsonbToCString(NULL, &JsonbValueToJsonb(&item)->root, 0));
        else
            reject_pairs(argument, example);
        if (text.length > MAX_CONSTANT_BYTES)
            reject_size(psprintf("the length in bytes of an entry in %s", argument), text.length,
                        MAX_CONSTANT_BYTES);
        if (token == WJB_KEY)
            pairs.names[pairs.count] = tidy_name(to_utf8(text));
        else
            pairs.values[pairs.count++] = to_utf8(text);
    }
    return pairs;
}

static void check_new_name(const ImportColumns *columns, const char *name, const char *argument)
{
    if (!*name || is_taken(columns, name))
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("%s must give each column a name of its own, but \"%s\" is %s", argument,
                       name, *name ? "taken" : "empty"));
}

static void apply_renames(ImportColumns *columns, Pairs pairs)
{
    int *found = palloc(pairs.count * sizeof(int));
    for (int i = 0; i < pairs.count; i++)
        if ((found[i] = find_import_column(columns, pairs.names[i])) < 0)
            ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                    errmsg("rename names the column %s, but the file's columns are: %s",
                           quote_identifier(pairs.names[i]), list_import_columns(columns)));
    /* Two columns may swap their names. */
    for (int i = 0; i < pairs.count; i++)
        columns->items[found[i]].name = pstrdup("");
    for (int i = 0; i < pairs.count; i++) {
        char *name = tidy_name(pairs.values[i]);
        check_new_name(columns, name, "rename");
        columns->items[found[i]].name = name;
    }
}

static void add_constants(ImportColumns *columns, Pairs pairs)
{
    if (columns->count + pairs.count > MAX_CSV_COLUMNS)
        reject_size("the number of columns", columns->count + pairs.count, MAX_CSV_COLUMNS);
    for (int i = 0; i < pairs.count; i++) {
        check_new_name(columns, pairs.names[i], "constants");
        columns->items[columns->count++] =
            (ImportColumn){pairs.names[i], -1, {pairs.values[i], false}};
    }
}

ImportColumns *name_columns(const Table *table, Jsonb *rename, Jsonb *constants)
{
    ImportColumns *columns = palloc0(sizeof(ImportColumns));
    name_from_header(columns, table);
    if (rename)
        apply_renames(columns, read_pairs(rename, "rename", "{\"Tag\": \"asset_id\"}"));
    if (constants)
        add_constants(columns, read_pairs(constants, "constants", "{\"kind\": \"failure\"}"));
    return columns;
}
