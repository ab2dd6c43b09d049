#include "pg/import/export.h"

#include "lib/stringinfo.h"

#define WORD_BYTES 40

static char *word_as(const Encoding *encoding, Span word)
{
    Span text;
    convert_to_utf8(encoding, (Span){word.bytes, Min(word.length, WORD_BYTES)}, &text);
    return excerpt(span_of(from_utf8(text)));
}

static void reject_unknown_encoding(const Decoded *decoded)
{
    const CodePageGuess *guess = &decoded->guess;
    StringInfoData readings;
    initStringInfo(&readings);
    for (int i = 0; i < guess->count; i++)
        appendStringInfo(&readings, "%s\"%s\" in %s", i == 0 ? " One word reads " : ", ",
                         word_as(guess->candidates[i], guess->word), guess->candidates[i]->name);
    ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("the encoding of content cannot be told"),
            errdetail("Line %zu is not UTF-8.%s%s", decoded->line, readings.data,
                      guess->count > 0 ? "." : ""),
            errhint("Name the right one, as in encoding => '%s', or save the file as CSV UTF-8.",
                    guess->count > 0 ? guess->candidates[0]->name : "WIN1252"));
}

static void check_decoded(const Decoded *decoded)
{
    if (decoded->fault == DECODE_OTHER_FORMAT)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("content must be a CSV file, but is %s", decoded->format),
                errhint("Open it, save the sheet as CSV UTF-8, and import that file."));
    if (decoded->fault == DECODE_UNKNOWN_ENCODING)
        reject_unknown_encoding(decoded);
    if (decoded->fault == DECODE_MIXED_ENCODINGS)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("content mixes encodings: some of it is UTF-8, but line %zu is not",
                       decoded->line),
                errhint("Retype the odd characters on that line, or export the file again as "
                        "CSV UTF-8."));
    if (decoded->fault == DECODE_INVALID_BYTES)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("line %zu of content is not valid in the encoding %s", decoded->line,
                       decoded->encoding->name),
                errhint("Name another encoding, or export the file again as CSV UTF-8."));
    if (decoded->fault == DECODE_UNAVAILABLE)
        ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
                errmsg("the server's C library cannot convert the encoding %s",
                       decoded->encoding->name),
                errhint("Save the file as CSV UTF-8."));
}

static void check_table(const Table *table)
{
    if (table->fault == CSV_OPEN_QUOTE)
        ereport(
            ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
            errmsg("a quote in the row on line %zu of content is never closed", table->fault_line),
            errhint("If the file was cut short, export it again. Otherwise remove the quote."));
    if (table->fault == CSV_TOO_WIDE)
        ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
                errmsg("line %zu of content has more cells than the limit of %d", table->fault_line,
                       MAX_CSV_COLUMNS));
    if (table->fault == CSV_TOO_LONG)
        ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
                errmsg("line %zu of content has more bytes than the limit of %zu",
                       table->fault_line, MAX_ROW_BYTES));
    if (table->column_count == 0)
        ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
                errmsg("content is empty: it has no header and no rows"),
                errhint("Check that the export succeeded, and the file's path."));
}

Export open_export(Span content, const Encoding *encoding, char delimiter)
{
    Export export = {.decoded = decode_file(content, encoding)};
    check_decoded(&export.decoded);
    export.table = open_table(export.decoded.text, delimiter);
    check_table(export.table);
    return export;
}

static const char *separator_words(const Table *table)
{
    char delimiter = table->reader.delimiter;
    if (table->column_count == 1 && table->header.count < 2)
        return "no separator";
    return delimiter == '\t'  ? "tabs"
           : delimiter == ';' ? "semicolons"
           : delimiter == ',' ? "commas"
           : delimiter == '|' ? "bars"
                              : psprintf("the separator '%c'", delimiter);
}

static char *quirk_text(const Table *table, Quirk quirk, const char *what)
{
    const struct QuirkCount *seen = &table->quirks[quirk];
    return seen->count == 1 ? psprintf("the row on line %zu %s", seen->first_line, what)
                            : psprintf("each of %zu rows, the first on line %zu, %s", seen->count,
                                       seen->first_line, what);
}

static void warn_of_damage(const Table *table)
{
    if (table->quirks[QUIRK_LONG_ROW].count > 0)
        ereport(WARNING,
                errmsg("%s", quirk_text(table, QUIRK_LONG_ROW, "has more cells than the header")),
                errdetail("The extra cells are kept in columns of their own."),
                errhint("A separator inside a cell that has no quotes shifts the cells after it."));
    if (table->quirks[QUIRK_SWALLOWED_ROWS].count > 0)
        ereport(WARNING,
                errmsg("%s", quirk_text(table, QUIRK_SWALLOWED_ROWS,
                                        "has a quoted cell that seems to hold other rows")),
                errhint("Look for a stray quote there."));
    if (table->layout.has_header && table->layout.header_is_doubtful)
        ereport(WARNING,
                errmsg("line %zu has only numbers, but is taken as the header", table->header_line),
                errhint("If it is data, export the file with a header."));
    if (table->row_count == 0)
        ereport(WARNING, errmsg("content has a header but no rows"));
}

void describe_export(const Export *export, const char *table_name, const char *column_list)
{
    static const char *const remarks[QUIRK_COUNT] = {
        [QUIRK_REPEATED_HEADER] = "repeats the header and is left out",
        [QUIRK_SHORT_ROW] = "ends early and is filled with NULL",
        [QUIRK_STRAY_QUOTE] = "has a stray quote, which is kept as text"};
    const Table *table = export->table;
    const Decoded *decoded = &export->decoded;
    StringInfoData detail;
    initStringInfo(&detail);
    appendStringInfo(&detail, "Columns: %s.", column_list);
    if (decoded->guess.is_certain)
        appendStringInfo(&detail, " The encoding was told from words such as \"%s\".",
                         word_as(decoded->encoding, decoded->guess.word));
    for (int quirk = 0; quirk < QUIRK_COUNT; quirk++)
        if (remarks[quirk] && table->quirks[quirk].count > 0) {
            char *remark = quirk_text(table, quirk, remarks[quirk]);
            appendStringInfo(&detail, " %c%s.", pg_ascii_toupper(*remark), remark + 1);
        }
    warn_of_damage(table);
    ereport(NOTICE,
            errmsg("imported %zu row%s into %s: %s, %s, %s line %zu", table->row_count,
                   table->row_count == 1 ? "" : "s", table_name, decoded->encoding->name,
                   separator_words(table),
                   table->layout.has_header ? "header on" : "no header, data from",
                   table->header_line),
            errdetail("%s", detail.data));
}
