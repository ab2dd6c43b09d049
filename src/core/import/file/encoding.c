#include "core/import/file/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

#include "core/support/host.h"

#define STEP_BYTES ((size_t)1 << 20)
/* A byte of a code page becomes at most three of UTF-8. */
#define MAX_GROWTH 3

const Encoding encodings[] = {
    {"UTF8", NULL, "utf8 utf8bom utf8sig cp65001 ascii usascii "},
    {"UTF16LE", "UTF-16LE", "utf16le utf16 ucs2 "},
    {"UTF16BE", "UTF-16BE", "utf16be "},
    {"UTF32LE", "UTF-32LE", "utf32le utf32 "},
    {"UTF32BE", "UTF-32BE", "utf32be "},
    {"GB18030", "GB18030", "gb18030 gbk gb2312 euccn cp936 win936 windows936 "},
    {"BIG5", "CP950", "big5 cp950 win950 windows950 "},
    {"SJIS", "CP932", "sjis shiftjis cp932 win932 windows932 "},
    {"EUC_JP", "EUC-JP", "eucjp "},
    {"UHC", "CP949", "uhc euckr cp949 win949 windows949 "},
    {"WIN874", "CP874", "win874 cp874 windows874 "},
    {"WIN1250", "CP1250", "win1250 cp1250 windows1250 "},
    {"WIN1251", "CP1251", "win1251 cp1251 windows1251 "},
    {"WIN1252", "CP1252", "win1252 cp1252 windows1252 "},
    {"WIN1253", "CP1253", "win1253 cp1253 windows1253 "},
    {"WIN1254", "CP1254", "win1254 cp1254 windows1254 "},
    {"WIN1255", "CP1255", "win1255 cp1255 windows1255 "},
    {"WIN1256", "CP1256", "win1256 cp1256 windows1256 "},
    {"WIN1257", "CP1257", "win1257 cp1257 windows1257 "},
    {"WIN1258", "CP1258", "win1258 cp1258 windows1258 "},
    {"LATIN1", "ISO-8859-1", "latin1 iso88591 "},
    {"LATIN2", "ISO-8859-2", "latin2 iso88592 "},
    {"LATIN9", "ISO-8859-15", "latin9 iso885915 "},
    {"KOI8R", "KOI8-R", "koi8r koi8 "},
    {"CP437", "CP437", "cp437 ibm437 "},
    {"CP850", "CP850", "cp850 ibm850 "},
    {"WIN866", "CP866", "win866 cp866 ibm866 "},
    {"MACROMAN", "MACINTOSH", "macroman macintosh "},
    {NULL, NULL, NULL},
};

const Encoding *encoding_named(const char *name)
{
    char bare[16];
    size_t length = 0;
    for (; *name && length < sizeof bare; name++)
        if (!strchr(" \t-_", *name))
            bare[length++] = (char)(is_ascii_letter(*name) ? *name | 0x20 : *name);
    for (const Encoding *encoding = encodings; encoding->name; encoding++)
        if (is_listed((Span){bare, length}, encoding->aliases))
            return encoding;
    return NULL;
}

/* A converter holds malloc memory, so each lasts for one step, in which the host is not called. */
static Conversion convert_step(const Encoding *encoding, Span *rest, char *out, size_t *length)
{
    iconv_t converter = iconv_open("UTF-8", encoding->iconv_name);
    if (converter == (iconv_t)-1)
        return CONVERSION_UNAVAILABLE;
    bool is_last = rest->length <= STEP_BYTES;
    size_t left = is_last ? rest->length : STEP_BYTES;
    size_t room = MAX_GROWTH * left;
    char *from = (char *)rest->bytes;
    char *to = out + *length;
    bool is_valid =
        iconv(converter, &from, &left, &to, &room) != (size_t)-1 || (errno == EINVAL && !is_last);
    /* Some converters hold a letter back, in case an accent follows. */
    iconv(converter, NULL, NULL, &to, &room);
    iconv_close(converter);
    *rest = (Span){from, rest->length - (from - rest->bytes)};
    *length = to - out;
    return is_valid ? CONVERSION_DONE : CONVERSION_INVALID;
}

Conversion convert_to_utf8(const Encoding *encoding, Span content, Span *text)
{
    if (!encoding->iconv_name) {
        *text = (Span){content.bytes, valid_utf8_length(content)};
        return text->length == content.length ? CONVERSION_DONE : CONVERSION_INVALID;
    }
    /* Pages that stay untouched cost nothing. */
    char *out = host_resize(NULL, content.length + 1, MAX_GROWTH);
    Conversion outcome = CONVERSION_DONE;
    *text = (Span){out, 0};
    while (content.length > 0 && outcome == CONVERSION_DONE) {
        host_poll();
        outcome = convert_step(encoding, &content, out, &text->length);
    }
    return outcome;
}
