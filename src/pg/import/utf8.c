#include "pg/import/utf8.h"

#include "catalog/pg_conversion.h"
#include "catalog/pg_namespace.h"
#include "mb/pg_wchar.h"

#define EXCERPT_BYTES 60

static bool needs_conversion(Span text)
{
    if (GetDatabaseEncoding() == PG_UTF8 || GetDatabaseEncoding() == PG_SQL_ASCII)
        return false;
    for (size_t i = 0; i < text.length; i++)
        if (IS_HIGHBIT_SET(text.bytes[i]))
            return true;
    return false;
}

static char *converted(Span text, int from, int to)
{
    Oid converter = FindDefaultConversion(PG_CATALOG_NAMESPACE, from, to);
    size_t room = MAX_CONVERSION_GROWTH * text.length + 1;
    char *out = palloc0(room);
    size_t length = 0;
    for (size_t done = 0; done < text.length;) {
        if (OidIsValid(converter))
            done += pg_do_encoding_conversion_buf(
                converter, from, to, (unsigned char *)text.bytes + done, (int)(text.length - done),
                (unsigned char *)out + length, (int)(room - length), true);
        length += strlen(out + length);
        if (done < text.length) {
            out[length++] = '?';
            done += pg_encoding_mblen(from, text.bytes + done);
        }
    }
    return out;
}

Span to_utf8(Span text)
{
    return needs_conversion(text) ? span_of(converted(text, GetDatabaseEncoding(), PG_UTF8)) : text;
}

char *from_utf8(Span text)
{
    return needs_conversion(text) ? converted(text, PG_UTF8, GetDatabaseEncoding())
                                  : pnstrdup(text.bytes, text.length);
}

char *excerpt(Span text)
{
    int length = pg_mbcliplen(text.bytes, (int)text.length, EXCERPT_BYTES);
    char *start = psprintf("%.*s%s", length, text.bytes, (size_t)length < text.length ? "..." : "");
    for (char *at = start; *at; at++)
        if ((unsigned char)*at < ' ')
            *at = ' ';
    return start;
}
