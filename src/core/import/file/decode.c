#include "core/import/file/decode.h"

#include <string.h>

#define HEAD_BYTES 4096
#define SPAN(literal)                                                                              \
    {                                                                                              \
        literal, sizeof(literal) - 1                                                               \
    }

typedef struct Signature {
    Span start;
    const char *meaning;
} Signature;

static const Signature marks[] = {
    {SPAN("\xef\xbb\xbf"), "UTF8"},
    {SPAN("\xff\xfe\0\0"), "UTF32LE"},
    {SPAN("\0\0\xfe\xff"), "UTF32BE"},
    {SPAN("\xff\xfe"), "UTF16LE"},
    {SPAN("\xfe\xff"), "UTF16BE"},
    {SPAN("\x84\x31\x95\x33"), "GB18030"},
    {{NULL, 0}, NULL},
};

static const Signature binary_formats[] = {
    {SPAN("PK\3\4"), "a workbook (.xlsx or .ods) or a zip archive"},
    {SPAN("\xd0\xcf\x11\xe0"), "an Excel workbook (.xls)"},
    {SPAN("\x1f\x8b"), "a gzip archive"},
    {SPAN("%PDF-"), "a PDF document"},
    {{NULL, 0}, NULL},
};

/* SAP and Maximo write the first four under the name .xls. */
static const Signature text_formats[] = {
    {SPAN("<?xml"), "an XML workbook or document"},
    {SPAN("<html"), "a web page, or a workbook saved as one"},
    {SPAN("<!doctype html"), "a web page, or a workbook saved as one"},
    {SPAN("mime-version:"), "a workbook saved as MHTML"},
    {SPAN("[{\""), "JSON"},
    {SPAN("{\""), "JSON"},
    {{NULL, 0}, NULL},
};

static const char *meaning_of(Span content, const Signature *signatures,
                              int (*compare)(const void *, const void *, size_t))
{
    for (; signatures->meaning; signatures++)
        if (content.length >= signatures->start.length &&
            compare(content.bytes, signatures->start.bytes, signatures->start.length) == 0)
            return signatures->meaning;
    return NULL;
}

static int compare_any_case(const void *left, const void *right, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (lower_case(((const unsigned char *)left)[i]) != ((const unsigned char *)right)[i])
            return 1;
    return 0;
}

/* Digits and separators leave a zero in every other byte, which padding with zeros does not. */
static const char *unmarked_utf16(Span content)
{
    size_t pairs = (content.length < HEAD_BYTES ? content.length : HEAD_BYTES) / 2;
    size_t little = 0, big = 0;
    for (size_t i = 0; i < pairs; i++) {
        little += content.bytes[2 * i] != 0 && content.bytes[2 * i + 1] == 0;
        big += content.bytes[2 * i] == 0 && content.bytes[2 * i + 1] != 0;
    }
    if (2 * little > pairs && little > 8 * big)
        return "UTF16LE";
    return 2 * big > pairs && big > 8 * little ? "UTF16BE" : NULL;
}

static bool looks_binary(Span content)
{
    size_t length = content.length < HEAD_BYTES ? content.length : HEAD_BYTES;
    size_t controls = 0;
    for (size_t i = 0; i < length; i++) {
        unsigned char byte = content.bytes[i];
        controls += byte < ' ' && !strchr("\t\n\f\r\x1a\x1b\x1f", byte);
    }
    return controls > 2 && 25 * controls > length;
}

static Span without_prefix(Span text, const char *prefix)
{
    size_t length = strlen(prefix);
    while (text.length >= length && memcmp(text.bytes, prefix, length) == 0)
        text = (Span){text.bytes + length, text.length - length};
    return text;
}

static Span tidy_ends(Span text)
{
    Span head = {text.bytes, text.length < HEAD_BYTES ? text.length : HEAD_BYTES};
    size_t marks_length = head.length - without_prefix(head, "\xef\xbb\xbf").length;
    text = (Span){text.bytes + marks_length, text.length - marks_length};
    /* DOS ends a file with Ctrl-Z. */
    text.length -= text.length > 0 && text.bytes[text.length - 1] == '\x1a';
    return text;
}

static const char *text_format(Span text)
{
    Span head = {text.bytes, text.length < HEAD_BYTES ? text.length : HEAD_BYTES};
    while (head.length > 0 && (unsigned char)*head.bytes <= ' ')
        head = (Span){head.bytes + 1, head.length - 1};
    return meaning_of(head, text_formats, compare_any_case);
}

static void convert(Span content, Decoded *decoded)
{
    Conversion outcome = convert_to_utf8(decoded->encoding, content, &decoded->text);
    decoded->fault = outcome == CONVERSION_DONE      ? DECODE_OK
                     : outcome == CONVERSION_INVALID ? DECODE_INVALID_BYTES
                                                     : DECODE_UNAVAILABLE;
}

static void convert_by_guess(Span content, Decoded *decoded)
{
    decoded->guess = guess_code_page(content);
    if (decoded->guess.is_certain) {
        decoded->encoding = decoded->guess.candidates[0];
        convert(content, decoded);
    } else {
        decoded->fault =
            decoded->guess.is_partly_utf8 ? DECODE_MIXED_ENCODINGS : DECODE_UNKNOWN_ENCODING;
    }
}

Decoded decode_file(Span content, const Encoding *encoding)
{
    Decoded decoded = {.format = meaning_of(content, binary_formats, memcmp)};
    const char *marked = meaning_of(content, marks, memcmp);
    if (!marked && !encoding)
        marked = unmarked_utf16(content);
    bool is_known = marked || encoding;
    if (!decoded.format && !is_known && looks_binary(content))
        decoded.format = "binary data";
    if (!decoded.format) {
        decoded.encoding =
            marked || !encoding ? encoding_named(marked ? marked : "UTF8") : encoding;
        convert(content, &decoded);
        if (decoded.fault != DECODE_OK && !is_known)
            convert_by_guess(content, &decoded);
        decoded.text = tidy_ends(decoded.text);
        decoded.format = text_format(decoded.text);
    }
    if (decoded.format)
        decoded.fault = DECODE_OTHER_FORMAT;
    else if (decoded.fault != DECODE_OK)
        decoded.line = line_at(decoded.text, decoded.text.length);
    return decoded;
}
