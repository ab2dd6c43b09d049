#include "pg/support/xml_text.h"

#include "mb/pg_wchar.h"

/* XML has no way to write control characters, U+FFFE or U+FFFF. */
static bool is_forbidden(const char *character)
{
    return (unsigned char)*character < ' ' ||
           (GetDatabaseEncoding() == PG_UTF8 && (strncmp(character, "\xef\xbf\xbe", 3) == 0 ||
                                                 strncmp(character, "\xef\xbf\xbf", 3) == 0));
}

void append_xml_text(StringInfo page, const char *text, int max_width)
{
    for (int width = 0; *text && width < max_width;) {
        int length = (int)strnlen(text, pg_encoding_mblen(GetDatabaseEncoding(), text));
        if (strchr("<>&\"'", *text))
            appendStringInfo(page, "&#%d;", *text);
        else if (is_forbidden(text))
            appendStringInfoChar(page, ' ');
        else
            appendBinaryStringInfo(page, text, length);
        width += pg_dsplen(text) > 1 ? 2 : 1;
        text += length;
        /* SQL_ASCII knows only bytes, but what it holds is often UTF-8: keep a character whole. */
        if (GetDatabaseEncoding() == PG_SQL_ASCII)
            for (int extra = 0; extra < 3 && (*text & 0xc0) == 0x80; extra++)
                appendStringInfoChar(page, *text++);
    }
    if (*text)
        appendStringInfoString(page, "&#8230;");
}
